package org.lpdt.study;

import java.util.Map;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.lpdt.core.Estimate;
import org.lpdt.core.internal.MapWriter;
import org.lpdt.core.internal.Require;
import org.lpdt.core.internal.Text;

/**
 * A straight line y = intercept + slope·x by ordinary least squares. A magnitude and the plateau
 * enter as they are, and any other parameter as log10 of its SI value.
 */
public final class Trend {
  private static final int MIN_EVENTS = 5;

  private final int count;
  private final Estimate slope;
  private final Estimate intercept;
  private final double correlation;
  private final double scatter;

  private Trend(SimpleRegression line) {
    count = (int) line.getN();
    double student = Moments.student(count - 2);
    slope = Estimate.normal(line.getSlope(), student * line.getSlopeStdErr(), "");
    intercept = Estimate.normal(line.getIntercept(), student * line.getInterceptStdErr(), "");
    correlation = Double.isNaN(line.getR()) ? 0 : line.getR();
    scatter = Math.sqrt(line.getMeanSquareError());
  }

  static Statistic<Trend> of(SimpleRegression line, String having) {
    int count = (int) line.getN();
    if (count >= MIN_EVENTS && Double.isNaN(line.getSlope())) {
      return Statistic.absent("all " + count + " events lie at one place on the horizontal axis");
    }
    return Statistic.needing(MIN_EVENTS, count, having, () -> new Trend(line));
  }

  /** The number of events. */
  public int count() {
    return count;
  }

  /** The slope, with its 68% interval. */
  public Estimate slope() {
    return slope;
  }

  /** The value at x = 0, with its 68% interval. */
  public Estimate intercept() {
    return intercept;
  }

  /** Pearson's correlation coefficient; 0 if y does not vary. */
  public double correlation() {
    return correlation;
  }

  /** The standard deviation of y about the line. */
  public double scatter() {
    return scatter;
  }

  /** The line's y at this x. */
  public double at(double x) {
    return intercept.value() + slope.value() * Require.finite("x", x);
  }

  Map<String, Object> toMap() {
    return new MapWriter()
        .put("count", count)
        .put("slope", slope)
        .put("intercept", intercept)
        .put("correlation", correlation)
        .put("scatter", scatter)
        .build();
  }

  @Override
  public String toString() {
    return count
        + " events: slope "
        + slope
        + ", intercept "
        + Text.number(intercept.value())
        + ", r "
        + Text.fixed(correlation, 2)
        + ", scatter "
        + Text.fixed(scatter, 2);
  }
}
