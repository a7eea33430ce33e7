package org.lpdt.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How much each station reads above its events' means, in log10. */
final class StationTerms {
  private static final int FEWEST_EVENTS = 3;

  /**
   * Each term is shrunk as if this many more events had shown none, since radiation scatters single
   * readings.
   */
  private static final double PRIOR_EVENTS = 1;

  private static final int ROUNDS = 20;

  private StationTerms() {}

  /**
   * Alternates between event means and station terms, because events are recorded by different
   * stations.
   */
  static Map<String, Double> fit(List<Map<String, Double>> events) {
    Map<String, Double> terms = new TreeMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      Map<String, List<Double>> residuals = new TreeMap<>();
      for (Map<String, Double> event : events) {
        double mean =
            event.entrySet().stream()
                .mapToDouble(entry -> entry.getValue() - terms.getOrDefault(entry.getKey(), 0.0))
                .average()
                .orElse(0);
        event.forEach(
            (id, value) ->
                residuals.computeIfAbsent(id, key -> new ArrayList<>()).add(value - mean));
      }
      residuals.forEach(
          (id, own) -> {
            if (own.size() >= FEWEST_EVENTS) {
              terms.put(
                  id,
                  own.stream().mapToDouble(Double::doubleValue).sum()
                      / (own.size() + PRIOR_EVENTS));
            }
          });
    }
    return terms;
  }
}
