package org.lpdt.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lpdt.core.Recording;
import org.lpdt.io.ReadOptions;
import org.lpdt.io.Recordings;

/** The real earthquakes and reference tables under the system property lpdt.data. */
final class Data {
  static final Path ROOT = Path.of(System.getProperty("lpdt.data"));

  private Data() {}

  static List<String[]> rows(String table) {
    try {
      return Files.readAllLines(ROOT.resolve("reference").resolve(table)).stream()
          .skip(1)
          .map(line -> line.split(","))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The IPOC files state no unit. */
  static Recording read(String event) {
    ReadOptions options =
        event.startsWith("ipoc")
            ? ReadOptions.defaults().withUnits("m/s2")
            : ReadOptions.defaults();
    return Recordings.read(options, List.of(ROOT.resolve("events").resolve(event)));
  }
}
