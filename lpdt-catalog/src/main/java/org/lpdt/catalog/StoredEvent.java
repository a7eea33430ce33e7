package org.lpdt.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.lpdt.core.InputException;
import org.lpdt.core.Magnitude;
import org.lpdt.core.internal.MapReader;
import org.lpdt.core.internal.MapWriter;
import org.lpdt.report.Json;
import org.lpdt.study.EventSummary;
import org.lpdt.study.MagnitudeSource;

/**
 * An event's summary.json. It is removed before the event's other files change and written after
 * them, so that it vouches for them.
 *
 * @param settings stands for the settings of the analysis
 * @param inputs stands for the files that were read
 * @param files the size in bytes of each file beside it
 * @param tableMagnitude kept apart, so that another table needs no new analysis
 */
record StoredEvent(
    String settings,
    String inputs,
    SortedMap<String, Double> files,
    Optional<Magnitude> tableMagnitude,
    EventSummary summary) {
  static final String SUMMARY = "summary.json";
  static final String RESULT = "result.json";
  static final String REPORT = "report.html";

  /** The summary in a folder, unless it is missing or damaged. */
  static Optional<StoredEvent> read(Path folder) {
    try {
      MapReader in = new MapReader("", Json.read(folder.resolve(SUMMARY)));
      return Optional.of(
          new StoredEvent(
              in.text("settings"),
              in.text("inputs"),
              in.numbersByName("fileBytes"),
              in.optional("tableMagnitude", in::magnitude),
              EventSummary.fromMap(in.object("summary").toMap())));
    } catch (InputException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** The sizes of those of an event's files that exist. */
  static SortedMap<String, Double> filesIn(Path folder) {
    SortedMap<String, Double> sizes = new TreeMap<>();
    for (String name : List.of(RESULT, REPORT)) {
      Path file = folder.resolve(name);
      try {
        if (Files.exists(file)) {
          sizes.put(name, (double) Files.size(file));
        }
      } catch (IOException e) {
        throw Listing.unreadable(file, e);
      }
    }
    return sizes;
  }

  boolean isWhole(Path folder) {
    return filesIn(folder).equals(files);
  }

  /** The row for tables and statistics. */
  EventSummary row() {
    return tableMagnitude
        .map(magnitude -> summary.withMagnitude(MagnitudeSource.CATALOG, magnitude))
        .orElse(summary);
  }

  void write(Path folder) {
    MapWriter sizes = new MapWriter();
    files.forEach((name, bytes) -> sizes.put(name, bytes.longValue()));
    Json.write(
        new MapWriter()
            .put("settings", settings)
            .put("inputs", inputs)
            .put("fileBytes", sizes.build())
            .put("tableMagnitude", tableMagnitude)
            .put("summary", summary.toMap())
            .build(),
        folder.resolve(SUMMARY));
  }
}
