package org.lpdt.study;

import java.util.Map;
import java.util.function.DoubleFunction;
import org.lpdt.core.Estimate;
import org.lpdt.core.internal.MapWriter;
import org.lpdt.core.internal.Text;

/** A log-normal summary of one parameter over some events. Values are in its SI unit. */
public final class Distribution {
  static final int MIN_EVENTS = 3;

  private final int count;
  private final double median;
  private final double lowerPercentile;
  private final double upperPercentile;
  private final Estimate geometricMean;
  private final double sigmaLog10;
  private final double mean;
  private final double min;
  private final double max;

  private Distribution(Sample sample) {
    SourceParameter parameter = sample.parameter;
    double center = sample.moments.mean();
    double error = sample.moments.meanError();
    count = sample.count();
    median = sample.quantile(0.5);
    lowerPercentile = sample.quantile(0.16);
    upperPercentile = sample.quantile(0.84);
    geometricMean =
        parameter.isLogNormal()
            ? Estimate.logNormal(Math.pow(10, center), error, parameter.unit())
            : Estimate.normal(center, error, parameter.unit());
    sigmaLog10 = sample.moments.standardDeviation();
    mean = sample.sum / count;
    min = sample.min;
    max = sample.max;
  }

  static Statistic<Distribution> of(Sample sample) {
    return Statistic.needing(
        MIN_EVENTS, sample.count(), "this value", () -> new Distribution(sample));
  }

  /** The number of events. */
  public int count() {
    return count;
  }

  /** The median. Beyond 1024 events, it and the percentiles are good to 0.25%. */
  public double median() {
    return median;
  }

  /** The 16th percentile of the events. */
  public double lowerPercentile() {
    return lowerPercentile;
  }

  /** The 84th percentile of the events. */
  public double upperPercentile() {
    return upperPercentile;
  }

  /** 10 to the mean of log10, with that mean's 68% interval. For the plateau, its plain mean. */
  public Estimate geometricMean() {
    return geometricMean;
  }

  /** The sample standard deviation of log10; for the plateau, of the value itself. */
  public double sigmaLog10() {
    return sigmaLog10;
  }

  /** The arithmetic mean, which the papers quote. A few large values rule it. */
  public double mean() {
    return mean;
  }

  /** The least value. */
  public double min() {
    return min;
  }

  /** The greatest value. */
  public double max() {
    return max;
  }

  Map<String, Object> toMap() {
    return new MapWriter()
        .put("count", count)
        .put("median", median)
        .put("lowerPercentile", lowerPercentile)
        .put("upperPercentile", upperPercentile)
        .put("geometricMean", geometricMean)
        .put("sigmaLog10", sigmaLog10)
        .put("mean", mean)
        .put("min", min)
        .put("max", max)
        .build();
  }

  @Override
  public String toString() {
    String unit = geometricMean.unit();
    DoubleFunction<String> print =
        value ->
            unit.equals("Pa")
                ? Text.number(value / 1e6) + " MPa"
                : (Text.number(value) + " " + unit).strip();
    return count
        + " events: median "
        + print.apply(median)
        + ", mean "
        + print.apply(mean)
        + ", geometric mean "
        + geometricMean
        + ", σ "
        + Text.fixed(sigmaLog10, 2)
        + " in log10";
  }
}
