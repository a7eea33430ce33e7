package org.lpdt.signal;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.Pick;

/** The stations of a recording with their arrivals. */
public final class ScreeningResult {
  private final List<StationRecord> stations;
  private final List<String> unlocatedStationIds;
  private final @Nullable Instant originTime;
  private final List<String> warnings;

  ScreeningResult(
      List<StationRecord> stations,
      List<String> unlocatedStationIds,
      @Nullable Instant originTime,
      List<String> warnings) {
    this.stations = List.copyOf(stations);
    this.unlocatedStationIds = List.copyOf(unlocatedStationIds);
    this.originTime = originTime;
    this.warnings = List.copyOf(warnings);
  }

  /** Every station that has traces and coordinates, by id. */
  public List<StationRecord> stations() {
    return stations;
  }

  /** The stations that have traces but no coordinates. */
  public List<String> unlocatedStationIds() {
    return unlocatedStationIds;
  }

  /** The P picks of the stations that have one. */
  public List<Pick> picks() {
    return stations.stream().flatMap(station -> station.pPick().stream()).toList();
  }

  /** The origin time that the picks imply, if they share a move-out. */
  public Optional<Instant> originTime() {
    return Optional.ofNullable(originTime);
  }

  /** Doubts about the timing or the hypocentre. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return "P picks at "
        + picks().size()
        + " of "
        + (stations.size() + unlocatedStationIds.size())
        + " stations"
        + (originTime == null ? "" : ", origin " + originTime);
  }
}
