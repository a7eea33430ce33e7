package org.lpdt.source;

import java.time.Instant;
import org.lpdt.core.Channel;
import org.lpdt.core.Quantity;
import org.lpdt.core.Trace;
import org.lpdt.signal.PeakDisplacement;

/** The Pd that a sensor's noise alone gives, step by step after an onset. */
final class PdNoise {
  /** The most noise before P that is looked at. */
  static final double SECONDS = 30;

  private static final int TRIALS = 3;

  private final double[] measured;
  private final double heldSteps;
  private final boolean accelerometer;

  /** Takes the median of a few trials before the onset, so that a foreshock does not count. */
  PdNoise(Trace whole, Channel channel, Instant onset, double windowSeconds, double highPassHz) {
    double rate = whole.sampleRateHz();
    // The tenth of a second before a pick may already hold signal.
    int end = whole.indexAt(onset) - (int) (0.1 * rate);
    int available = Math.min(end, (int) ((SECONDS - 1) * rate));
    int baseline = (int) (PdSeries.BASELINE_SECONDS * rate);
    int length = (int) Math.min(available / 2.0, Math.min(baseline, windowSeconds * rate));
    double[][] trials = new double[TRIALS][];
    for (int k = 0; k < TRIALS; k++) {
      int start = end - length - k * (available - length) / (TRIALS + 1);
      Trace trial = whole.slice(Math.max(end - available, start - baseline), start + length + 1);
      trials[k] =
          PeakDisplacement.series(
              PeakDisplacement.displacement(trial, channel, whole.timeAt(start), highPassHz)
                  .samples(),
              rate,
              PdSeries.STEP_SECONDS);
    }
    measured = new double[trials[0].length];
    for (int i = 0; i < measured.length; i++) {
      measured[i] =
          Math.max(
              Math.min(trials[0][i], trials[1][i]),
              Math.min(Math.max(trials[0][i], trials[1][i]), trials[2][i]));
    }
    heldSteps = 0.35 / highPassHz / PdSeries.STEP_SECONDS;
    accelerometer =
        (whole.quantity() == Quantity.COUNTS
                ? channel.response().orElseThrow().input()
                : whole.quantity())
            == Quantity.ACCELERATION;
  }

  /** Beyond the trials, a baseline error grows as t or t² until the high-pass filter holds it. */
  double meters(int step) {
    double growth = Math.max(1, Math.min(step + 1, heldSteps) / measured.length);
    return measured[Math.min(step, measured.length - 1)] * growth * (accelerometer ? growth : 1);
  }

  /**
   * How many steps Pd stands clear of the noise: to the last at which it is twice the least ratio,
   * and on until it sinks below that ratio. Drift that merely outruns its estimate seldom reaches
   * the double.
   */
  int clearLength(double[] pd, double ratio) {
    int end = pd.length;
    while (end > 0 && !(pd[end - 1] > 2 * ratio * meters(end - 1))) {
      end--;
    }
    while (end > 0 && end < pd.length && pd[end] >= ratio * meters(end)) {
      end++;
    }
    return end;
  }
}
