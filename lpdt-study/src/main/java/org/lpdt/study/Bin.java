package org.lpdt.study;

import java.util.Map;
import org.lpdt.core.internal.MapWriter;
import org.lpdt.core.internal.Text;

/** The events in one interval of magnitude, or of a histogram, and the median of a parameter. */
public final class Bin {
  private static final int PER_UNIT = 5;

  /** Keeps 4.6, which is stored as 4.5999…, in the bin that starts there. */
  private static final double EDGE_TOLERANCE = 1e-9;

  private final int index;
  private final int count;
  private final Statistic<Distribution> distribution;

  Bin(int index, Sample sample) {
    this.index = index;
    this.count = sample.count();
    this.distribution = Distribution.of(sample);
  }

  static int indexOf(double position) {
    return (int) Math.floor(position * PER_UNIT + EDGE_TOLERANCE);
  }

  /** Where it starts, a multiple of 0.2: a magnitude, or in a histogram log10 of the SI value. */
  public double from() {
    return (double) index / PER_UNIT;
  }

  /** Where the next one starts. */
  public double to() {
    return (index + 1.0) / PER_UNIT;
  }

  /** The number of events, at least 1. */
  public int count() {
    return count;
  }

  /** The median and spread of its events, if there are at least 3. */
  public Statistic<Distribution> distribution() {
    return distribution;
  }

  MapWriter extent() {
    return new MapWriter().put("from", from()).put("to", to()).put("count", count);
  }

  Map<String, Object> toMap() {
    MapWriter out = extent();
    distribution.toMap(Distribution::toMap).forEach(out::put);
    return out.build();
  }

  @Override
  public String toString() {
    return Text.fixed(from(), 1)
        + " to "
        + Text.fixed(to(), 1)
        + ": "
        + distribution
            .value()
            .map(Distribution::toString)
            .orElse(count + (count == 1 ? " event" : " events"));
  }
}
