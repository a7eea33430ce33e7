package org.lpdt.spectral;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.lpdt.core.Event;
import org.lpdt.core.internal.Stats;
import org.lpdt.core.internal.UsualRupture;
import org.lpdt.signal.ScreeningResult;
import org.lpdt.signal.StationRecord;

/** One analysis of one earthquake: it measures and fits until the window suits the source. */
final class EventRun {
  /** The first pass assumes about Mw 4; each later one takes the size that the last one found. */
  private static final double FIRST_SOURCE_SECONDS = 0.5;

  private static final int MOST_PASSES = 6;
  private static final double LONG_PLATEAU_DECADES = 0.6;

  /** No earthquake on record lasted longer, so wrong units cannot ask for an endless window. */
  private static final double LONGEST_SOURCE_SECONDS = 600;

  private final SpectralAnalysis analysis;
  private final Settings settings;
  private final Event event;
  private final ScreeningResult arrivals;
  private final Fitter fitter;
  private final Derivation derivation;

  EventRun(SpectralAnalysis analysis, Settings settings, Event event, ScreeningResult arrivals) {
    this.analysis = analysis;
    this.settings = settings;
    this.event = event;
    this.arrivals = arrivals;
    fitter = new Fitter(settings);
    derivation = new Derivation(settings, settings.medium.layerAt(event.depthMeters()));
  }

  SpectralResult result() {
    Timing timing = new Timing(settings.medium, event, arrivals);
    HighPass highPass = new HighPass();
    double sourceSeconds = FIRST_SOURCE_SECONDS;
    for (int pass = 1; ; pass++) {
      Network network =
          new Network(
              new Spectrometer(settings, event, timing, highPass, sourceSeconds),
              arrivals.stations(),
              settings.minStations);
      if (network.kept.size() < settings.minStations) {
        return new SpectralResult(
            analysis,
            Doubts.shortage(network, arrivals, settings.minStations),
            EventValues.NONE,
            stations(network, Map.of()),
            Doubts.ofArrivals(arrivals));
      }
      Map<String, Fitter.Solution> solutions = new HashMap<>();
      network.kept.forEach(
          (id, measurement) -> solutions.put(id, fitter.fit(List.of(measurement.band())).get(0)));
      double logCorner = logLowestCorner(solutions);
      network.preferWithout(
          Weakness.NO_PLATEAU,
          measurement -> !Derivation.reachesBelow(measurement.band(), logCorner));
      solutions.keySet().retainAll(network.kept.keySet());
      double needed = sourceSeconds(solutions);
      if (pass == MOST_PASSES || needed < 1.15 * sourceSeconds + 0.25) {
        return conclude(network, solutions, sourceSeconds);
      }
      sourceSeconds = needed;
    }
  }

  /**
   * A band that starts above the corner shows a false one near its own edge. So the band must also
   * reach the corner that is usual for the moment, unless it shows a long plateau.
   */
  private static double logLowestCorner(Map<String, Fitter.Solution> solutions) {
    double lowest = Math.log10(SpectralFormulas.durationSeconds(1) / sourceSeconds(solutions));
    return Math.max(lowest, median(solutions, SpectralFit.Curve::logCorner) - LONG_PLATEAU_DECADES);
  }

  /** The longer of the duration that the corner implies and that which is usual for the moment. */
  private static double sourceSeconds(Map<String, Fitter.Solution> solutions) {
    double usual =
        2
            * UsualRupture.halfDurationSeconds(
                Math.pow(10, median(solutions, SpectralFit.Curve::logMoment)));
    double measured =
        SpectralFormulas.durationSeconds(
            Math.pow(10, median(solutions, SpectralFit.Curve::logCorner)));
    return Math.min(LONGEST_SOURCE_SECONDS, Math.max(usual, measured));
  }

  private static double median(
      Map<String, Fitter.Solution> solutions, ToDoubleFunction<SpectralFit.Curve> value) {
    return Stats.median(
        solutions.values().stream().map(Fitter.Solution::curve).mapToDouble(value).toArray());
  }

  private SpectralResult conclude(
      Network network, Map<String, Fitter.Solution> solutions, double sourceSeconds) {
    boolean lowerBound =
        network.mostly(Weakness.SHORT_WINDOW) || network.mostly(Weakness.NO_PLATEAU);
    Map<String, SpectralFit> separate = new LinkedHashMap<>();
    network.kept.forEach(
        (id, measurement) ->
            separate.put(
                id, derivation.fit(measurement.band(), Objects.requireNonNull(solutions.get(id)))));
    Map<String, String> outliers =
        settings.averaging == Averaging.ROBUST
            ? Outliers.among(separate, settings.minStations)
            : Map.of();
    outliers.forEach(network::setAside);

    Radiation radiation = new Radiation(settings, event);
    List<SpectralFit> inliers = network.kept.keySet().stream().map(separate::get).toList();
    double slack =
        Stats.median(
            solutions.values().stream().mapToDouble(Fitter.Solution::cornerSlack).toArray());
    double factor = radiation.averagingFactor(Aggregation.logs(inliers, Parameter.MOMENT));
    network.scale(factor);
    solutions.replaceAll((id, solution) -> solution.times(factor));
    if (settings.jointFit) {
      Iterator<Fitter.Solution> joint =
          fitter.fit(network.kept.values().stream().map(Measurement::band).toList()).iterator();
      network.kept.keySet().forEach(id -> solutions.put(id, joint.next()));
    }
    Map<String, SpectralFit> fits = new HashMap<>();
    solutions.forEach(
        (id, solution) ->
            fits.put(
                id,
                derivation.fit(Objects.requireNonNull(network.measurement(id)).band(), solution)));

    List<SpectralFit> used = network.kept.keySet().stream().map(fits::get).toList();
    Uncertainty uncertainty =
        new Uncertainty(settings, inliers, slack, network, radiation.followsMechanism());
    EventValues values = new Aggregation(settings, used, uncertainty).values(lowerBound);
    List<String> warnings = new ArrayList<>(Doubts.ofArrivals(arrivals));
    warnings.addAll(new Doubts(settings, network, used, values).list(event, sourceSeconds));
    return new SpectralResult(analysis, null, values, stations(network, fits), warnings);
  }

  private List<SpectralStation> stations(Network network, Map<String, SpectralFit> fits) {
    List<SpectralStation> stations = new ArrayList<>();
    for (StationRecord station : arrivals.stations()) {
      Measurement measurement = network.measurement(station.id());
      SpectralFit fit = fits.get(station.id());
      stations.add(
          new SpectralStation(
              station.id(),
              station.hypocentralDistanceMeters(),
              station.azimuthDegrees(),
              network.reasons.getOrDefault(
                  station.id(), fit == null ? "too few other stations are usable" : null),
              measurement == null ? null : measurement.spectrum(),
              fit));
    }
    return stations;
  }
}
