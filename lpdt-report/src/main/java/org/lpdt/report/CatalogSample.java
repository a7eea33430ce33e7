package org.lpdt.report;

import java.util.List;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.lpdt.report.internal.OutputFiles;
import org.lpdt.study.CatalogStatistics;
import org.lpdt.study.EventSummary;

/**
 * The events that figures draw. A large catalogue is thinned to a few in each magnitude bin, which
 * keeps its rare large earthquakes.
 */
record CatalogSample(List<EventSummary> events, boolean isThinned) {
  private static final int WHOLE_UP_TO = 1000;
  private static final int PER_BIN = 50;

  static CatalogSample of(CatalogStatistics statistics, Iterable<EventSummary> all) {
    int most = statistics.eventCount() <= WHOLE_UP_TO ? WHOLE_UP_TO : PER_BIN;
    SortedMap<Integer, NavigableMap<String, EventSummary>> bins = new TreeMap<>();
    int index = 0;
    boolean thinned = false;
    for (EventSummary event : all) {
      if (event.failure().isEmpty()) {
        int bin =
            statistics
                .axis()
                .magnitude(event)
                .map(each -> (int) Math.floor(each.value() * 5 + 1e-9))
                .orElse(Integer.MIN_VALUE);
        NavigableMap<String, EventSummary> kept = bins.computeIfAbsent(bin, key -> new TreeMap<>());
        // A hash picks as a lottery would, and the same way every time.
        kept.put(OutputFiles.hash(index++ + " " + event.name()), event);
        if (kept.size() > most) {
          kept.pollLastEntry();
          thinned = true;
        }
      }
    }
    return new CatalogSample(
        bins.values().stream().flatMap(bin -> bin.values().stream()).toList(), thinned);
  }

  /** A sentence for captions, or nothing. */
  String remark() {
    return isThinned
        ? " At most "
            + PER_BIN
            + " events are drawn from each 0.2 of magnitude; lines and medians use them all."
        : "";
  }
}
