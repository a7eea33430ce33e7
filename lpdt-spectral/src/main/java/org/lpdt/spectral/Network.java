package org.lpdt.spectral;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.lpdt.signal.StationRecord;

/** The stations as measured for one source duration: those that count, and why the rest do not. */
final class Network {
  /**
   * With this many sound stations, those with a weakness add more bias than they remove scatter.
   */
  private static final int ENOUGH_STATIONS = 3;

  /**
   * Fewer sound stations than one in this many may be sound only by a fluke, such as a bad pick.
   */
  private static final int FLUKE_ONE_IN = 4;

  /** By id, in the recording's order. */
  final Map<String, Measurement> kept = new LinkedHashMap<>();

  private final Map<String, Measurement> setAside = new HashMap<>();
  final Map<String, String> reasons = new HashMap<>();

  private final Map<Weakness, List<String>> tolerated = new EnumMap<>(Weakness.class);

  private final int enough;

  Network(Spectrometer spectrometer, List<StationRecord> stations, int minStations) {
    enough = Math.max(ENOUGH_STATIONS, minStations);
    for (StationRecord station : stations) {
      try {
        kept.put(station.id(), spectrometer.measure(station));
      } catch (Unusable e) {
        reasons.put(station.id(), e.reason());
      }
    }
    for (Weakness weakness : Weakness.values()) {
      preferWithout(weakness, measurement -> measurement.weaknesses().contains(weakness));
    }
  }

  /** Sets aside the stations that have this weakness, if enough others remain. */
  void preferWithout(Weakness weakness, Predicate<Measurement> has) {
    List<String> weak = kept.values().stream().filter(has).map(m -> m.station().id()).toList();
    if (kept.size() - weak.size() >= Math.max(enough, kept.size() / FLUKE_ONE_IN)) {
      weak.forEach(id -> setAside(id, weakness.text));
    } else {
      tolerated.put(weakness, weak);
    }
  }

  void setAside(String id, String reason) {
    setAside.put(id, Objects.requireNonNull(kept.remove(id)));
    reasons.put(id, reason);
  }

  /** How many stations count in spite of this weakness, as there are too few others. */
  long keptDespite(Weakness weakness) {
    return tolerated.getOrDefault(weakness, List.of()).stream().filter(kept::containsKey).count();
  }

  /** Whether half or more of the stations that count have this weakness. */
  boolean mostly(Weakness weakness) {
    return 2 * keptDespite(weakness) >= kept.size();
  }

  /** Multiplies every spectrum by a factor. */
  void scale(double factor) {
    kept.replaceAll((id, measurement) -> measurement.times(factor));
    setAside.replaceAll((id, measurement) -> measurement.times(factor));
  }

  @Nullable Measurement measurement(String id) {
    return kept.containsKey(id) ? kept.get(id) : setAside.get(id);
  }

  double[] each(ToDoubleFunction<Measurement> value) {
    return kept.values().stream().mapToDouble(value).toArray();
  }
}
