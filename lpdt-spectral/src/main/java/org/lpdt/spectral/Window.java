package org.lpdt.spectral;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.lpdt.core.Phase;
import org.lpdt.core.Quantity;
import org.lpdt.core.Trace;
import org.lpdt.core.internal.Stats;
import org.lpdt.core.internal.Text;
import org.lpdt.core.internal.Times;
import org.lpdt.signal.Component;
import org.lpdt.signal.QualityChecks;

/**
 * A stretch of a sensor's record that is free of gaps.
 *
 * @param leadSeconds from the start to the arrival; its first half is tapered
 */
record Window(Instant start, double seconds, double leadSeconds) {
  /** What a point source needs for its direct and first scattered waves, and a 0.2 Hz spectrum. */
  private static final double BASE_SECONDS = 7;

  /** Directivity may double a source's duration, and the plateau lies at longer periods still. */
  private static final double DURATIONS = 4;

  private static final double SAFE_DURATIONS = 3;
  private static final double CYCLES = 2;

  /** The error of a predicted S arrival, as a share of S − P. */
  private static final double ARRIVAL_ERROR = 0.1;

  private static final double END_TAPER = 0.1;
  private static final double SHORTEST_SECONDS = 1;

  /** The noise ends this long before the pick, which may be late. */
  private static final double NOISE_GUARD_SECONDS = 0.5;

  private static final int FEWEST_NOISE_SAMPLES = 16;

  /** The window that a source of this duration needs, cut to what all the components hold. */
  static Window forWave(
      Settings settings, Instant p, Instant s, double sourceSeconds, List<Component> components)
      throws Unusable {
    double sMinusP = Times.secondsBetween(p, s);
    boolean shear = settings.phase == Phase.S;
    Instant arrival = shear ? s : p;
    double lead = (shear ? 1 + ARRIVAL_ERROR * sMinusP : 0.5) + 0.2 * sourceSeconds;
    double after = BASE_SECONDS + ARRIVAL_ERROR * sMinusP + DURATIONS * sourceSeconds;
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
    lead = Math.min(lead, recorded(components, arrival, false));
    after = Math.max(shortest, Math.min(after, recorded(components, arrival, true)));
    Window window = new Window(Times.plusSeconds(arrival, -lead), lead + after, lead);
    for (Component component : components) {
      Optional<String> problem = component.problem(window.start, window.end());
      if (problem.isPresent()) {
        throw new Unusable("in the " + settings.phase + " window, " + problem.get());
      }
    }
    return window;
  }

  /**
   * The noise for this signal window, and no longer than it: before P, or else, for a record that
   * was triggered late, at its very end, where what is left of the coda can only overstate it.
   */
  Optional<Window> noise(Instant p, double sampleRateHz, List<Component> components) {
    double shortest = Math.max(SHORTEST_SECONDS, FEWEST_NOISE_SAMPLES / sampleRateHz);
    Instant beforeP = Times.plusSeconds(p, -NOISE_GUARD_SECONDS);
    double before = recorded(components, beforeP, false);
    Optional<Window> early =
        before < shortest
            ? Optional.empty()
            : quiet(beforeP, Math.min(before, seconds), components);
    double left = recorded(components, end(), true);
    return early.isPresent() || left < 2 * seconds
        ? early
        : quiet(Times.plusSeconds(end(), left), seconds, components);
  }

  private static Optional<Window> quiet(Instant end, double seconds, List<Component> components) {
    Window window = new Window(Times.plusSeconds(end, -seconds), seconds, 2 * END_TAPER * seconds);
    // Padding is no measure of the noise.
    boolean padded =
        components.stream()
            .anyMatch(component -> QualityChecks.isDead(window.samples(window.trace(component))));
    return padded ? Optional.empty() : Optional.of(window);
  }

  /** For how long all the components run unbroken after, or before, this time. */
  private static double recorded(List<Component> components, Instant time, boolean after) {
    double seconds = Double.POSITIVE_INFINITY;
    for (Component component : components) {
      Trace trace = component.traceAt(time).orElse(null);
      if (trace == null) {
        return 0;
      }
      double span =
          after
              ? Times.secondsBetween(time, trace.end())
              : Times.secondsBetween(trace.start(), time);
      seconds = Math.min(seconds, span - 1 / trace.sampleRateHz());
    }
    return Math.max(0, seconds);
  }

  Instant end() {
    return Times.plusSeconds(start, seconds);
  }

  /**
   * Whether the window cuts off a source of this duration. A source that is cut off looks smaller
   * and shorter than it is, so a window of little more than that length must also see the shaking
   * fade.
   */
  boolean cutsOff(double sourceSeconds, List<Component> components) {
    double after = seconds - leadSeconds;
    if (after < sourceSeconds || after > SAFE_DURATIONS * sourceSeconds) {
      return after < sourceSeconds;
    }
    Instant arrival = Times.plusSeconds(start, leadSeconds);
    Instant lastQuarter = Times.plusSeconds(end(), -after / 4);
    double whole = 0;
    double last = 0;
    for (Component component : components) {
      whole += variance(trace(component), arrival);
      last += variance(trace(component), lastQuarter);
    }
    return last > whole / 2;
  }

  private double variance(Trace trace, Instant from) {
    return Math.pow(
        Stats.standardDeviation(trace.samples(trace.indexAt(from), trace.indexAt(end()))), 2);
  }

  /**
   * The lowest frequency to trust: two periods in the usual window, and one in a window cut short.
   */
  double lowestHz(double sourceSeconds) {
    return Math.max(
        1 / seconds,
        CYCLES / Math.max(seconds, leadSeconds + BASE_SECONDS + DURATIONS * sourceSeconds));
  }

  Trace trace(Component component) {
    return component.traceAt(start).orElseThrow();
  }

  /** The ground motion that a trace follows, in counts or not. */
  static Quantity motion(Component component, Trace trace) {
    return trace.quantity() == Quantity.COUNTS
        ? component.channel().response().orElseThrow().input()
        : trace.quantity();
  }

  /** The periodograms of this stretch; of velocity for a trace of displacement. */
  List<Periodogram> periodograms(List<Component> components) {
    return components.stream().map(this::periodogram).toList();
  }

  private double[] samples(Trace trace) {
    return trace.samples(trace.indexAt(start), trace.indexAt(end()));
  }

  private Periodogram periodogram(Component component) {
    Trace trace = trace(component);
    double[] samples = samples(trace);
    if (motion(component, trace) == Quantity.DISPLACEMENT) {
      // A displacement pulse has a mean of its own, which is the very level that is wanted.
      for (int i = samples.length - 1; i >= 0; i--) {
        samples[i] = (samples[i] - samples[Math.max(0, i - 1)]) * trace.sampleRateHz();
      }
    }
    return Periodogram.tapered(
        samples, trace.sampleRateHz(), Math.min(0.5, 0.5 * leadSeconds / seconds), END_TAPER);
  }
}
