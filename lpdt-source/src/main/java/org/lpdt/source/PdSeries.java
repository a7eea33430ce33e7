package org.lpdt.source;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.Channel;
import org.lpdt.core.Quantity;
import org.lpdt.core.Trace;
import org.lpdt.core.internal.Text;
import org.lpdt.signal.PeakDisplacement;
import org.lpdt.signal.QualityChecks;

/** One sensor's log10 Pd in cm, every 0.01 s from the P onset for as long as it can be trusted. */
final class PdSeries {
  static final double STEP_SECONDS = 0.01;

  /** The noise before an onset whose mean is the baseline. */
  static final double BASELINE_SECONDS = 10;

  private static final double LEAST_NOISE_SECONDS = 1;
  private static final double LEAST_SECONDS = 0.2;
  private static final double LOWEST_RATE_HZ = 19;

  /** Keeps the logarithm finite while a noise-free record is still at rest. */
  private static final double LEAST_PD_METERS = 1e-14;

  private final double[] logPd;
  private final int watchedLength;
  private final double sampleRateHz;
  private final boolean cutShort;
  private final boolean drifts;
  private final @Nullable String problem;

  private PdSeries(
      double[] logPd,
      int watchedLength,
      double sampleRateHz,
      boolean cutShort,
      boolean drifts,
      @Nullable String problem) {
    this.logPd = logPd;
    this.watchedLength = watchedLength;
    this.sampleRateHz = sampleRateHz;
    this.cutShort = cutShort;
    this.drifts = drifts;
    this.problem = problem;
  }

  static PdSeries rejected(String problem) {
    return new PdSeries(new double[0], 0, 0, false, false, problem);
  }

  /** Measures a gap-free trace that holds the onset. Nothing after the P window is looked at. */
  static PdSeries measure(
      Trace whole,
      Channel channel,
      Instant onset,
      double windowSeconds,
      double highPassHz,
      LpdtSettings settings) {
    return measure(
        whole,
        channel,
        onset,
        windowSeconds,
        highPassHz,
        settings,
        () -> new PdNoise(whole, channel, onset, windowSeconds, highPassHz));
  }

  /** The same, with noise that a caller may have measured already. */
  static PdSeries measure(
      Trace whole,
      Channel channel,
      Instant onset,
      double windowSeconds,
      double highPassHz,
      LpdtSettings settings,
      Supplier<PdNoise> noiseBefore) {
    double rate = whole.sampleRateHz();
    if (whole.quantity() == Quantity.COUNTS && channel.response().isEmpty()) {
      return rejected("it is in counts and has no instrument response");
    }
    if (rate < LOWEST_RATE_HZ) {
      return rejected(
          "its sample rate, "
              + Text.number(rate)
              + " Hz, is below "
              + Text.number(LOWEST_RATE_HZ)
              + " Hz");
    }
    int first = whole.indexAt(onset);
    if (first < LEAST_NOISE_SECONDS * rate) {
      return rejected(
          "too little noise before P: "
              + Text.fixed(first / rate, 1)
              + " s after the record's start or a gap");
    }
    int from = Math.max(0, first - (int) (BASELINE_SECONDS * rate));
    int end = Math.min(whole.size(), first + (int) (windowSeconds * rate) + 1);
    if (end - first <= LEAST_SECONDS * rate) {
      return rejected(
          windowSeconds <= 2 * LEAST_SECONDS
              ? "S follows P too closely"
              : "the record ends or has a gap just after P");
    }
    if (QualityChecks.isDead(whole.samples(first, Math.min(end, first + (int) rate)))) {
      return rejected("the channel is dead");
    }
    OptionalInt padding =
        QualityChecks.firstPadded(whole.samples(first, end), whole.samples(from, first), rate);
    end = first + padding.orElse(end - first);
    if (end - first <= LEAST_SECONDS * rate) {
      return rejected("it is clipped, or has a gap filled with a constant, just after P");
    }
    OptionalInt clip = QualityChecks.firstClipped(whole.samples(from, end), whole.quantity());
    end = clip.isPresent() ? from + clip.getAsInt() : end;
    if (end - first <= LEAST_SECONDS * rate) {
      return rejected("it is clipped");
    }
    double[] displacement =
        PeakDisplacement.displacement(whole.slice(from, end), channel, onset, highPassHz).samples();
    double[] pd = PeakDisplacement.series(displacement, rate, STEP_SECONDS);
    PdNoise noise = noiseBefore.get();
    // As published, a station is in or out for its whole window.
    int clear =
        !settings.published
            ? noise.clearLength(pd, settings.minSignalToNoise)
            : pd[pd.length - 1] > settings.minSignalToNoise * noise.meters(pd.length - 1)
                ? pd.length
                : 0;
    if (clear * STEP_SECONDS < LEAST_SECONDS) {
      return rejected("low signal-to-noise: Pd is not clear of the noise and drift before P");
    }
    return new PdSeries(
        logCentimeters(pd, clear),
        pd.length,
        rate,
        padding.isPresent() || clip.isPresent(),
        clear == pd.length && QualityChecks.drifts(displacement, rate, highPassHz),
        null);
  }

  private static double[] logCentimeters(double[] pd, int length) {
    double[] logs = new double[length];
    for (int i = 0; i < length; i++) {
      logs[i] =
          i > 0 && pd[i] == pd[i - 1]
              ? logs[i - 1]
              : Math.log10(100 * Math.max(LEAST_PD_METERS, pd[i]));
    }
    return logs;
  }

  /** The time of a step: the first is one step after the onset. */
  static double seconds(int step) {
    return (step + 1) / (1 / STEP_SECONDS);
  }

  int length() {
    return logPd.length;
  }

  double logPd(int step) {
    return logPd[step];
  }

  /**
   * For how many steps the sensor would have shown further growth, even after its Pd sank into the
   * noise.
   */
  int watchedLength() {
    return watchedLength;
  }

  double sampleRateHz() {
    return sampleRateHz;
  }

  /** Whether clipping or padding ended it, so that another sensor may last longer. */
  boolean cutShort() {
    return cutShort;
  }

  boolean drifts() {
    return drifts;
  }

  Optional<String> problem() {
    return Optional.ofNullable(problem);
  }
}
