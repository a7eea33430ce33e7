package org.lpdt.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.lpdt.core.internal.Azimuths;
import org.lpdt.source.LpdtResult;
import org.lpdt.source.LpdtStation;
import org.lpdt.spectral.SpectralResult;
import org.lpdt.spectral.SpectralStation;
import org.lpdt.study.EventResult;

/** One station with its part in each method. A method that gave no magnitude used no station. */
record StationRow(
    String id,
    Optional<LpdtStation> lpdt,
    Optional<SpectralStation> spectral,
    boolean usedByLpdt,
    boolean usedBySpectra) {
  static List<StationRow> of(EventResult result) {
    return of(result.lpdt(), result.spectral());
  }

  /** Nearest first, and those with no coordinates last. */
  static List<StationRow> of(Optional<LpdtResult> lpdt, Optional<SpectralResult> spectral) {
    Map<String, LpdtStation> timed = new HashMap<>();
    Map<String, SpectralStation> fitted = new HashMap<>();
    lpdt.ifPresent(result -> result.stations().forEach(each -> timed.put(each.id(), each)));
    spectral.ifPresent(result -> result.stations().forEach(each -> fitted.put(each.id(), each)));
    boolean lpdtAnswered = lpdt.flatMap(Answer::of).isPresent();
    boolean spectraAnswered = spectral.flatMap(Answer::of).isPresent();
    List<StationRow> rows = new ArrayList<>();
    for (String id :
        Stream.concat(timed.keySet().stream(), fitted.keySet().stream())
            .distinct()
            .sorted()
            .toList()) {
      Optional<LpdtStation> time = Optional.ofNullable(timed.get(id));
      Optional<SpectralStation> frequency = Optional.ofNullable(fitted.get(id));
      rows.add(
          new StationRow(
              id,
              time,
              frequency,
              lpdtAnswered && time.filter(LpdtStation::used).isPresent(),
              spectraAnswered && frequency.filter(SpectralStation::used).isPresent()));
    }
    rows.sort(Comparator.comparingDouble(row -> row.distanceMeters().orElse(Double.MAX_VALUE)));
    return rows;
  }

  boolean used() {
    return usedByLpdt() || usedBySpectra();
  }

  /** From the hypocentre. */
  OptionalDouble distanceMeters() {
    return lpdt.isPresent()
        ? lpdt.get().hypocentralDistanceMeters()
        : spectralOnly(SpectralStation::hypocentralDistanceMeters);
  }

  OptionalDouble azimuthDegrees() {
    return lpdt.isPresent()
        ? lpdt.get().azimuthDegrees()
        : spectralOnly(SpectralStation::azimuthDegrees);
  }

  /** The widest range of azimuths that holds none of these stations. */
  static double gapDegrees(Stream<StationRow> rows) {
    double[] azimuths = rows.flatMapToDouble(row -> row.azimuthDegrees().stream()).toArray();
    return Azimuths.widestGapDegrees(azimuths);
  }

  private OptionalDouble spectralOnly(ToDoubleFunction<SpectralStation> value) {
    return spectral.stream().mapToDouble(value).findFirst();
  }
}
