package org.lpdt.spectral;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lpdt.core.Event;
import org.lpdt.core.internal.Stats;
import org.lpdt.signal.ScreeningResult;
import org.lpdt.signal.StationRecord;

/** One analysis of one earthquake: it measures and fits until the window suits the source. */
final class EventRun {
  private static final int MOST_PASSES = 5;

  private final SpectralAnalysis analysis;
  private final Settings settings;
  private final Event event;
  private final ScreeningResult arrivals;
  private final Fitter fitter;
  private final Derivation derivation;
  private final Map<String, Measurement> measurements = new LinkedHashMap<>();
  private final Map<String, String> reasons = new HashMap<>();

  EventRun(SpectralAnalysis analysis, Settings settings, Event event, ScreeningResult arrivals) {
    this.analysis = analysis;
    this.settings = settings;
    this.event = event;
    this.arrivals = arrivals;
    fitter = new Fitter(settings);
    derivation = new Derivation(settings, settings.medium.layerAt(event.depthMeters()));
  }

  SpectralResult result() {
    double sourceSeconds = 0.5;
    Map<String, SpectralFit> own;
    for (int pass = 1; ; pass++) {
      measure(sourceSeconds);
      if (measurements.size() < settings.minStations) {
        return new SpectralResult(
            analysis, shortage(), EventValues.NONE, stations(Map.of()), arrivals.warnings());
      }
      own = fit(false);
      double needed = sourceSeconds(own.values());
      if (pass == MOST_PASSES || needed < 1.2 * sourceSeconds + 0.5) {
        break;
      }
      sourceSeconds = needed;
    }
    if (settings.averaging == Averaging.ROBUST) {
      reasons.putAll(Outliers.among(own));
    }
    Map<String, SpectralFit> fits = new LinkedHashMap<>(own);
    measurements.keySet().stream().filter(reasons::containsKey).forEach(own::remove);
    if (settings.jointFit) {
      fits.putAll(fit(true));
    }
    List<SpectralFit> used = own.keySet().stream().map(fits::get).toList();
    EventValues values =
        new Aggregation(settings, used, List.copyOf(own.values()))
            .values(
                derivation,
                2 * used.stream().filter(SpectralFit::cornerBelowBand).count() >= used.size());
    return new SpectralResult(analysis, null, values, stations(fits), arrivals.warnings());
  }

  private void measure(double sourceSeconds) {
    Spectrometer spectrometer = new Spectrometer(settings, event);
    measurements.clear();
    reasons.clear();
    for (StationRecord station : arrivals.stations()) {
      try {
        measurements.put(station.id(), spectrometer.measure(station, sourceSeconds));
      } catch (Unusable e) {
        reasons.put(station.id(), e.reason());
      }
    }
  }

  private Map<String, SpectralFit> fit(boolean joint) {
    List<String> ids =
        measurements.keySet().stream().filter(id -> !reasons.containsKey(id)).toList();
    List<Band> bands = ids.stream().map(measurements::get).map(Measurement::band).toList();
    List<Fitter.Solution> solutions =
        joint
            ? fitter.fit(bands)
            : bands.stream().map(band -> fitter.fit(List.of(band)).get(0)).toList();
    Map<String, SpectralFit> fits = new LinkedHashMap<>();
    for (int i = 0; i < ids.size(); i++) {
      fits.put(ids.get(i), derivation.fit(bands.get(i), solutions.get(i)));
    }
    return fits;
  }

  /** The longer of the duration that the corner implies and that which is usual for the moment. */
  private static double sourceSeconds(Collection<SpectralFit> fits) {
    double logMoment =
        Stats.median(fits.stream().mapToDouble(fit -> fit.curve().logMoment()).toArray());
    double logCorner =
        Stats.median(fits.stream().mapToDouble(fit -> fit.curve().logCorner()).toArray());
    double usual = 2 * 1.05e-8 * Math.pow(10, (logMoment + 7) / 3);
    return Math.max(usual, SpectralFormulas.durationSeconds(Math.pow(10, logCorner)));
  }

  private String shortage() {
    return measurements.size()
        + " stations give a usable spectrum, and "
        + settings.minStations
        + " are needed";
  }

  private List<SpectralStation> stations(Map<String, SpectralFit> fits) {
    List<SpectralStation> stations = new ArrayList<>();
    for (StationRecord station : arrivals.stations()) {
      Measurement measurement = measurements.get(station.id());
      SpectralFit fit = fits.get(station.id());
      stations.add(
          new SpectralStation(
              station.id(),
              station.hypocentralDistanceMeters(),
              station.azimuthDegrees(),
              reasons.getOrDefault(
                  station.id(), fit == null ? "too few other stations are usable" : null),
              measurement == null ? null : measurement.spectrum(),
              fit));
    }
    return stations;
  }
}
