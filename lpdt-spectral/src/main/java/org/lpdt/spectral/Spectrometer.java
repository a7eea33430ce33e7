package org.lpdt.spectral;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.Event;
import org.lpdt.core.FocalMechanism;
import org.lpdt.core.Phase;
import org.lpdt.core.Quantity;
import org.lpdt.core.Trace;
import org.lpdt.core.internal.Text;
import org.lpdt.core.internal.Times;
import org.lpdt.signal.Component;
import org.lpdt.signal.Sensor;
import org.lpdt.signal.StationRecord;

/** Measures a station's source spectrum and its usable band. */
final class Spectrometer {
  /** Radiation coefficients averaged over the focal sphere, as root mean squares. */
  private static final double AVERAGE_S = 0.63;

  private static final double AVERAGE_P = 0.52;

  /** Anti-alias filters pass the frequencies up to this share of the sample rate. */
  private static final double PASS_BAND = 0.4;

  /** The window holds this many periods of the lowest frequency. */
  private static final double CYCLES = 1.5;

  private static final double NARROWEST_DECADES = 0.5;
  private static final double SHORTEST_NOISE_SECONDS = 0.5;

  /** The noise ends this long before the pick, which may be late. */
  private static final double NOISE_GUARD_SECONDS = 0.5;

  private final Settings settings;
  private final Event event;

  Spectrometer(Settings settings, Event event) {
    this.settings = settings;
    this.event = event;
  }

  /** The spectrum from the best sensor that gives one, for a source of this duration. */
  Measurement measure(StationRecord station, double sourceSeconds) throws Unusable {
    double distance = station.hypocentralDistanceMeters();
    if (settings.maxDistanceMeters != null && distance > settings.maxDistanceMeters) {
      throw new Unusable("beyond " + Text.number(settings.maxDistanceMeters / 1e3) + " km");
    }
    if (distance < 1) {
      throw new Unusable("at the hypocentre, where there is no far field");
    }
    if (station.pPick().isEmpty()) {
      throw new Unusable(station.reason().orElse("no P onset"));
    }
    Unusable first = null;
    for (Sensor sensor : station.sensors()) {
      List<Component> components = components(sensor);
      try {
        if (!components.isEmpty()) {
          return measure(station, components, sourceSeconds);
        }
      } catch (Unusable e) {
        first = first == null ? e : first;
      }
    }
    throw first != null
        ? first
        : new Unusable(
            settings.phase == Phase.S
                ? "no pair of horizontal components"
                : "no vertical component");
  }

  private List<Component> components(Sensor sensor) {
    List<Component> components = new ArrayList<>();
    if (sensor.horizontals().size() >= 2) {
      components.addAll(sensor.horizontals().subList(0, 2));
    }
    if (settings.phase == Phase.P) {
      sensor.vertical().ifPresentOrElse(components::add, components::clear);
    }
    return components;
  }

  private Measurement measure(
      StationRecord station, List<Component> components, double sourceSeconds) throws Unusable {
    Instant p = station.pPick().orElseThrow().time();
    Window window =
        Window.of(settings, p, station.sTime().orElseThrow(), sourceSeconds, components);
    double rate = Double.POSITIVE_INFINITY;
    for (Component component : components) {
      rate = Math.min(rate, component.traceAt(window.start()).orElseThrow().sampleRateHz());
    }
    LogGrid grid = LogGrid.within(0.9 / window.seconds(), PASS_BAND * rate);
    if (grid.size() <= NARROWEST_DECADES * LogGrid.CELLS_PER_DECADE) {
      throw new Unusable(
          "the window of " + Text.number(window.seconds()) + " s holds too few samples");
    }
    double[] frequencies = grid.frequenciesHz();
    double toMoment = momentPerLevel(station);
    List<double[]> factors = new ArrayList<>();
    for (Component component : components) {
      factors.add(
          powerFactors(
              component, component.traceAt(window.start()).orElseThrow(), frequencies, toMoment));
    }
    Cells signal = Cells.of(grid, periodograms(window, components), factors, 0);
    Cells noise = noise(grid, p, window, components, factors);
    Band band = band(frequencies, signal, noise, window, station);
    Spectrum smoothed = Spectrum.ofLogs(frequencies, signal.logAmplitude);
    return new Measurement(
        new StationSpectrum(
            components.stream().map(component -> component.channel().id().toString()).toList(),
            window.start(),
            window.seconds(),
            smoothed,
            noise == null ? null : Spectrum.ofLogs(frequencies, noise.logAmplitude),
            smoothed.band(band.frequenciesHz[0], band.frequenciesHz[band.size() - 1])),
        band,
        window);
  }

  /** The noise before P, scaled to the signal's length as stationary noise scales. */
  private static @Nullable Cells noise(
      LogGrid grid, Instant p, Window signal, List<Component> components, List<double[]> factors) {
    Instant end = Times.plusSeconds(p, -NOISE_GUARD_SECONDS);
    double seconds = signal.seconds();
    for (Component component : components) {
      Trace trace = component.traceAt(end).orElse(null);
      seconds =
          trace == null
              ? 0
              : Math.min(
                  seconds, Times.secondsBetween(trace.start(), end) - 1 / trace.sampleRateHz());
    }
    if (seconds < SHORTEST_NOISE_SECONDS || seconds * grid.edgeHz(grid.size()) < 4) {
      return null;
    }
    double stretch = signal.seconds() / seconds;
    Window window = new Window(Times.plusSeconds(end, -seconds), seconds, 0.2 * seconds);
    List<double[]> scaled =
        factors.stream().map(own -> Arrays.stream(own).map(f -> f * stretch).toArray()).toList();
    return Cells.of(grid, periodograms(window, components), scaled, 1 / seconds);
  }

  private static List<Periodogram> periodograms(Window window, List<Component> components) {
    List<Periodogram> periodograms = new ArrayList<>();
    for (Component component : components) {
      Trace trace = component.traceAt(window.start()).orElseThrow();
      periodograms.add(window.periodogram(trace, motion(component, trace)));
    }
    return periodograms;
  }

  private static Quantity motion(Component component, Trace trace) {
    return trace.quantity() == Quantity.COUNTS
        ? component.channel().response().orElseThrow().input()
        : trace.quantity();
  }

  /** What turns a periodogram of this trace into the squared source spectrum. */
  private static double[] powerFactors(
      Component component, Trace trace, double[] frequencies, double toMoment) throws Unusable {
    int order = motion(component, trace).derivativeOrder();
    double rate = trace.sampleRateHz();
    double[] factors = new double[frequencies.length];
    for (int i = 0; i < factors.length; i++) {
      double omega = 2 * Math.PI * frequencies[i];
      double gain =
          order == 0 ? 2 * rate * Math.sin(omega / (2 * rate)) : order == 1 ? omega : omega * omega;
      if (trace.quantity() == Quantity.COUNTS) {
        gain *= component.channel().response().orElseThrow().at(frequencies[i]).abs();
      }
      factors[i] = (toMoment / gain) * (toMoment / gain);
      if (!(factors[i] > 0 && Double.isFinite(factors[i]))) {
        throw new Unusable(
            "the response of "
                + trace.id().channel()
                + " vanishes at "
                + Text.number(frequencies[i])
                + " Hz");
      }
    }
    return factors;
  }

  private double momentPerLevel(StationRecord station) {
    double moment =
        SpectralFormulas.momentNewtonMeters(
            1,
            1 / settings.spreading.factorPerMeter(station.hypocentralDistanceMeters()),
            settings.freeSurface * radiation(station),
            settings.phase,
            settings.medium.layerAt(event.depthMeters()),
            settings.receiver == null ? settings.medium.layerAt(0) : settings.receiver);
    return moment / Math.pow(10, settings.stationTerms.getOrDefault(station.id(), 0.0));
  }

  private double radiation(StationRecord station) {
    FocalMechanism mechanism = event.mechanism().orElse(null);
    if (mechanism == null || settings.mechanismFloor == null) {
      double average = settings.phase == Phase.S ? AVERAGE_S : AVERAGE_P;
      return settings.radiation == null ? average : settings.radiation;
    }
    double takeoff =
        settings.medium.takeoffDegrees(
            settings.phase, event.depthMeters(), station.epicentralDistanceMeters());
    double azimuth = station.azimuthDegrees();
    return Math.max(
        settings.mechanismFloor,
        settings.phase == Phase.P
            ? Math.abs(mechanism.radiationP(takeoff, azimuth))
            : Math.hypot(
                mechanism.radiationSv(takeoff, azimuth), mechanism.radiationSh(takeoff, azimuth)));
  }

  /** The widest unbroken run of frequencies that stand clear of the noise. */
  private Band band(
      double[] frequencies,
      Cells signal,
      @Nullable Cells noise,
      Window window,
      StationRecord station)
      throws Unusable {
    double lowest =
        settings.minFrequencyHz == null ? CYCLES / window.seconds() : settings.minFrequencyHz;
    double highest =
        settings.maxFrequencyHz == null ? Double.POSITIVE_INFINITY : settings.maxFrequencyHz;
    double threshold = Math.log10(settings.minSignalToNoise);
    double[] clearance = new double[frequencies.length];
    double[] netPower = signal.power.clone();
    int from = 0;
    int to = 0;
    int runStart = 0;
    for (int i = 0; i < frequencies.length; i++) {
      clearance[i] =
          noise == null ? Double.POSITIVE_INFINITY : signal.logAmplitude[i] - noise.logAmplitude[i];
      netPower[i] = noise == null ? netPower[i] : Math.max(0, netPower[i] - noise.power[i]);
      if (frequencies[i] < lowest * 0.99
          || frequencies[i] > highest * 1.01
          || !(clearance[i] >= threshold)) {
        runStart = i + 1;
      } else if (i + 1 - runStart > to - from) {
        from = runStart;
        to = i + 1;
      }
    }
    if (to - from <= NARROWEST_DECADES * LogGrid.CELLS_PER_DECADE) {
      throw new Unusable(
          "less than half a decade of the band is "
              + Text.number(settings.minSignalToNoise)
              + " times above the noise");
    }
    boolean weighted = settings.noiseWeighting && noise != null;
    return new Band(
        Arrays.copyOfRange(frequencies, from, to),
        Arrays.copyOfRange(signal.logAmplitude, from, to),
        Arrays.stream(clearance, from, to)
            .map(value -> weighted ? Math.max(0.01, value) : 1)
            .toArray(),
        Arrays.copyOfRange(netPower, from, to),
        settings.medium.travelTimeSeconds(
            settings.phase, event.depthMeters(), station.epicentralDistanceMeters()));
  }
}
