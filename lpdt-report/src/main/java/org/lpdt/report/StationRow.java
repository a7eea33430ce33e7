package org.lpdt.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.lpdt.source.LpdtResult;
import org.lpdt.source.LpdtStation;
import org.lpdt.spectral.SpectralResult;
import org.lpdt.spectral.SpectralStation;
import org.lpdt.study.EventResult;

/** One station with its part in each method. */
record StationRow(String id, Optional<LpdtStation> lpdt, Optional<SpectralStation> spectral) {
  static List<StationRow> of(EventResult result) {
    return of(
        result.lpdt().map(LpdtResult::stations).orElse(List.of()),
        result.spectral().map(SpectralResult::stations).orElse(List.of()));
  }

  /** Nearest first, and those with no coordinates last. */
  static List<StationRow> of(List<LpdtStation> lpdt, List<SpectralStation> spectral) {
    Map<String, StationRow> rows = new TreeMap<>();
    for (LpdtStation station : lpdt) {
      rows.put(station.id(), new StationRow(station.id(), Optional.of(station), Optional.empty()));
    }
    for (SpectralStation station : spectral) {
      Optional<LpdtStation> other =
          Optional.ofNullable(rows.get(station.id())).flatMap(StationRow::lpdt);
      rows.put(station.id(), new StationRow(station.id(), other, Optional.of(station)));
    }
    return rows.values().stream()
        .sorted(Comparator.comparingDouble(row -> row.distanceMeters().orElse(Double.MAX_VALUE)))
        .toList();
  }

  boolean usedByLpdt() {
    return lpdt.filter(LpdtStation::used).isPresent();
  }

  boolean usedBySpectra() {
    return spectral.filter(SpectralStation::used).isPresent();
  }

  boolean used() {
    return usedByLpdt() || usedBySpectra();
  }

  /** From the hypocentre. */
  OptionalDouble distanceMeters() {
    return lpdt.isPresent()
        ? lpdt.get().hypocentralDistanceMeters()
        : spectralOnly(SpectralStation::distanceMeters);
  }

  OptionalDouble azimuthDegrees() {
    return lpdt.isPresent()
        ? lpdt.get().azimuthDegrees()
        : spectralOnly(SpectralStation::azimuthDegrees);
  }

  /** The widest range of azimuths that holds none of these stations. */
  static double gapDegrees(Stream<StationRow> rows) {
    double[] azimuths =
        rows.flatMapToDouble(row -> row.azimuthDegrees().stream()).sorted().toArray();
    double gap = azimuths.length == 0 ? 360 : azimuths[0] + 360 - azimuths[azimuths.length - 1];
    for (int i = 1; i < azimuths.length; i++) {
      gap = Math.max(gap, azimuths[i] - azimuths[i - 1]);
    }
    return gap;
  }

  private OptionalDouble spectralOnly(ToDoubleFunction<SpectralStation> value) {
    return spectral.stream().mapToDouble(value).findFirst();
  }
}
