package org.lpdt.report;

import java.nio.file.Path;
import java.util.Objects;
import org.lpdt.study.CatalogStatistics;
import org.lpdt.study.EventSummary;

/**
 * A catalogue's table, figures and index page. The events are read as needed and never all kept.
 */
public final class CatalogReport {
  private final CatalogStatistics statistics;
  private final Iterable<EventSummary> events;

  private CatalogReport(CatalogStatistics statistics, Iterable<EventSummary> events) {
    this.statistics = Objects.requireNonNull(statistics);
    this.events = Objects.requireNonNull(events);
  }

  /** The report on some events and the statistics that were made from them. */
  public static CatalogReport of(CatalogStatistics statistics, Iterable<EventSummary> events) {
    return new CatalogReport(statistics, events);
  }

  /** Writes one row an event as CSV, in SI units. The file is replaced in one step. */
  public static void writeTable(Iterable<EventSummary> events, Path file) {
    CatalogTable.write(events, file);
  }

  /** Writes events.csv and statistics.json, each in one step. */
  public void write(Path folder) {
    writeTable(events, folder.resolve("events.csv"));
    Json.write(statistics.toMap(), folder.resolve("statistics.json"));
  }

  @Override
  public String toString() {
    return "report on the " + statistics;
  }
}
