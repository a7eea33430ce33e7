package org.lpdt.signal;

import org.lpdt.core.Pick;
import org.lpdt.core.Polarity;
import org.lpdt.core.Quantity;
import org.lpdt.core.Trace;
import org.lpdt.core.internal.Stats;

/** Reads the direction of the first swing after an onset. */
final class FirstMotion {
  private static final double NOISE_SECONDS = 0.5;
  private static final double SEARCH_SECONDS = 0.15;
  private static final double CLEAR_SIGMAS = 5;

  private FirstMotion() {}

  /** The pick, with a polarity if the ground leaves the noise clearly and soon. */
  static Pick read(Pick pick, Component vertical) {
    Trace trace = vertical.traceAt(pick.time()).orElse(null);
    if (trace == null || pick.polarity().isPresent()) {
      return pick;
    }
    // A pick may be a sample or two late.
    int onset = trace.indexAt(pick.time()) - 2;
    int noise = (int) Math.max(8, NOISE_SECONDS * trace.sampleRateHz());
    if (onset < noise) {
      return pick;
    }
    double[] before = trace.samples(onset - noise, onset);
    double[] detrended = Signals.removeTrend(before);
    double baseline = before[noise - 1] - detrended[noise - 1];
    double clear = CLEAR_SIGMAS * Stats.standardDeviation(detrended);
    double upward = -Math.signum(vertical.channel().dipDegrees().orElse(-90));
    if (trace.quantity() == Quantity.COUNTS) {
      upward *=
          vertical
              .channel()
              .response()
              .map(response -> Math.signum(response.sensitivity()))
              .orElse(1.0);
    }
    int end = Math.min(trace.size(), onset + 3 + (int) (SEARCH_SECONDS * trace.sampleRateHz()));
    double largest = 0;
    for (int i = onset; i < end; i++) {
      largest = Math.max(largest, Math.abs(trace.sample(i) - baseline));
    }
    for (int i = onset; i < end; i++) {
      double swing = trace.sample(i) - baseline;
      // Anti-alias filters ring ahead of a sharp onset, at a few percent of its size.
      if (Math.abs(swing) > Math.max(clear, 0.08 * largest)) {
        return pick.withPolarity(swing * upward > 0 ? Polarity.UP : Polarity.DOWN);
      }
    }
    return pick;
  }
}
