package org.lpdt.study;

import java.util.Map;
import org.lpdt.core.Estimate;
import org.lpdt.core.internal.MapWriter;
import org.lpdt.core.internal.Text;

/** How values differ from a reference: in magnitude units, or in log10 of a ratio. */
public final class Misfit {
  /** Gathers the differences. */
  static final class Sums {
    final Moments signed = new Moments();
    private double absolute;
    private double largest;

    void add(double difference) {
      signed.add(difference, 1);
      absolute += Math.abs(difference);
      largest = Math.max(largest, Math.abs(difference));
    }

    Statistic<Misfit> result(String description, String having) {
      return Statistic.needing(
          Distribution.MIN_EVENTS, signed.count(), having, () -> new Misfit(description, this));
    }
  }

  private final String description;
  private final int count;
  private final Estimate bias;
  private final double meanAbsolute;
  private final double scatter;
  private final double largest;

  private Misfit(String description, Sums sums) {
    this.description = description;
    count = sums.signed.count();
    bias = Estimate.normal(sums.signed.mean(), sums.signed.meanError(), "");
    meanAbsolute = sums.absolute / count;
    scatter = sums.signed.standardDeviation();
    largest = sums.largest;
  }

  /** What was subtracted from what, with the magnitude scale. */
  public String description() {
    return description;
  }

  /** The number of events. */
  public int count() {
    return count;
  }

  /** The mean difference, with its 68% interval. */
  public Estimate bias() {
    return bias;
  }

  /** The mean of the absolute differences. */
  public double meanAbsolute() {
    return meanAbsolute;
  }

  /** The sample standard deviation of the differences. */
  public double scatter() {
    return scatter;
  }

  /** The largest absolute difference. */
  public double largest() {
    return largest;
  }

  Map<String, Object> toMap() {
    return new MapWriter()
        .put("description", description)
        .put("count", count)
        .put("bias", bias)
        .put("meanAbsolute", meanAbsolute)
        .put("scatter", scatter)
        .put("largest", largest)
        .build();
  }

  @Override
  public String toString() {
    return description
        + ", "
        + count
        + " events: mean absolute "
        + Text.fixed(meanAbsolute, 2)
        + ", bias "
        + Text.fixed(bias.value(), 2)
        + ", largest "
        + Text.fixed(largest, 2);
  }
}
