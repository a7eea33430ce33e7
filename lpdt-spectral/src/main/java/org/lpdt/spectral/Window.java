package org.lpdt.spectral;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lpdt.core.Phase;
import org.lpdt.core.Quantity;
import org.lpdt.core.Trace;
import org.lpdt.core.internal.Text;
import org.lpdt.core.internal.Times;
import org.lpdt.signal.Component;
import org.lpdt.signal.Signals;

/**
 * The stretch of a sensor's record that holds the wave.
 *
 * @param leadSeconds from the start to the arrival
 */
record Window(Instant start, double seconds, double leadSeconds) {
  /** What a point source needs for its direct and first scattered waves, and a 0.2 Hz spectrum. */
  private static final double BASE_SECONDS = 9;

  /** The window holds this many source durations, as directivity may double the duration. */
  private static final double DURATIONS = 2;

  /** The error of a predicted S arrival, as a share of S − P. */
  private static final double ARRIVAL_ERROR = 0.1;

  private static final double END_TAPER = 0.1;
  private static final double SHORTEST_SECONDS = 1;

  /** The window that a source of this duration needs, cut to what all the components hold. */
  static Window of(
      Settings settings, Instant p, Instant s, double sourceSeconds, List<Component> components)
      throws Unusable {
    double sMinusP = Times.secondsBetween(p, s);
    boolean shear = settings.phase == Phase.S;
    Instant arrival = shear ? s : p;
    double lead = (shear ? 1 + ARRIVAL_ERROR * sMinusP : 0.5) + 0.2 * sourceSeconds;
    double after = BASE_SECONDS + DURATIONS * sourceSeconds;
    if (settings.leadSeconds != null) {
      lead = settings.leadSeconds;
    }
    if (settings.windowSeconds != null) {
      lead = settings.leadSeconds == null ? Math.min(lead, 0.2 * settings.windowSeconds) : lead;
      after = settings.windowSeconds - lead;
    }
    double shortest = Math.min(SHORTEST_SECONDS, after);
    if (!shear) {
      after = Math.min(after, (1 - ARRIVAL_ERROR) * sMinusP);
      if (after < shortest) {
        throw new Unusable("S follows P after only " + Text.number(sMinusP) + " s");
      }
    }
    double recorded = after;
    for (Component component : components) {
      Trace trace = component.traceAt(arrival).orElse(null);
      if (trace != null) {
        double margin = 1 / trace.sampleRateHz();
        lead = Math.max(0, Math.min(lead, Times.secondsBetween(trace.start(), arrival) - margin));
        recorded = Math.min(recorded, Times.secondsBetween(arrival, trace.end()) - margin);
      }
    }
    Window window =
        new Window(Times.plusSeconds(arrival, -lead), lead + Math.max(shortest, recorded), lead);
    for (Component component : components) {
      Optional<String> problem = component.problem(window.start, window.end());
      if (problem.isPresent()) {
        throw new Unusable(problem.get() + " for the " + settings.phase + " window");
      }
    }
    return window;
  }

  Instant end() {
    return Times.plusSeconds(start, seconds);
  }

  /** How long a pulse the window holds. */
  double secondsAfterArrival() {
    return seconds - leadSeconds;
  }

  /** The periodogram of this stretch, of velocity if the trace is of displacement. */
  Periodogram periodogram(Trace trace, Quantity motion) {
    double[] samples = trace.samples(trace.indexAt(start), trace.indexAt(end()));
    if (motion == Quantity.DISPLACEMENT) {
      // A displacement pulse has a mean of its own, which is the very level that is wanted.
      for (int i = samples.length - 1; i >= 0; i--) {
        samples[i] = (samples[i] - samples[Math.max(0, i - 1)]) * trace.sampleRateHz();
      }
    }
    double[] ones = new double[samples.length];
    Arrays.fill(ones, 1);
    double[] taper = Signals.taper(ones, Math.min(0.5, 0.5 * leadSeconds / seconds), END_TAPER);
    // The mean under the taper: any other leaves an offset, which leaks into low frequencies.
    double sum = 0;
    double weight = 0;
    for (int i = 0; i < samples.length; i++) {
      sum += taper[i] * samples[i];
      weight += taper[i];
    }
    for (int i = 0; i < samples.length; i++) {
      samples[i] = taper[i] * (samples[i] - sum / weight);
    }
    return new Periodogram(samples, trace.sampleRateHz());
  }
}
