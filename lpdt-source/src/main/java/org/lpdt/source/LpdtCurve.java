package org.lpdt.source;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.lpdt.core.internal.MapReader;
import org.lpdt.core.internal.MapWriter;
import org.lpdt.core.internal.Require;
import org.lpdt.core.internal.Text;

/**
 * The station average of log10 Pd − C·log10 R, with Pd in cm and R in km, every 0.01 s after the P
 * onset. Values are kept to four decimals.
 */
public final class LpdtCurve {
  private final double[] values;
  private final double[] scatter;
  private final int[] counts;

  LpdtCurve(double[] values, double[] scatter, int[] counts) {
    Require.inRange("the number of values", values.length, 1, Integer.MAX_VALUE);
    Require.inRange("the number of scatters", scatter.length, values.length, values.length);
    Require.inRange("the number of station counts", counts.length, values.length, values.length);
    this.values = Arrays.stream(values).map(LpdtCurve::rounded).toArray();
    this.scatter = Arrays.stream(scatter).map(LpdtCurve::rounded).toArray();
    this.counts = counts.clone();
  }

  static double rounded(double value) {
    return Math.round(value * 1e4) / 1e4;
  }

  /** The times after the P onset. */
  public double[] timesSeconds() {
    return IntStream.range(0, values.length).mapToDouble(PdSeries::seconds).toArray();
  }

  /** The curve at those times. */
  public double[] values() {
    return values.clone();
  }

  /** The standard deviation across the stations at those times. */
  public double[] scatter() {
    return scatter.clone();
  }

  /** The number of stations at those times. */
  public int[] stationCounts() {
    return counts.clone();
  }

  /** The last time. */
  public double endSeconds() {
    return PdSeries.seconds(values.length - 1);
  }

  Map<String, Object> toMap() {
    return new MapWriter()
        .put("stepS", PdSeries.STEP_SECONDS)
        .put("values", values)
        .put("scatter", scatter)
        .put("stationCounts", counts)
        .build();
  }

  static LpdtCurve read(MapReader in) {
    return new LpdtCurve(
        in.numbers("values"),
        in.numbers("scatter"),
        Arrays.stream(in.numbers("stationCounts")).mapToInt(count -> (int) count).toArray());
  }

  @Override
  public String toString() {
    return "LPDT curve of "
        + counts[0]
        + " stations, reaching "
        + Text.fixed(values[values.length - 1], 2)
        + " at "
        + Text.number(endSeconds())
        + " s";
  }
}
