package org.lpdt.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lpdt.io.Recordings;
import org.lpdt.source.SyntheticEarthquake;

/** Small synthetic catalogues, and a run that waits to be killed. */
final class Catalogs {
  static final CatalogRun QUICK = CatalogRun.defaults().withReports(false).withThreads(1);

  private Catalogs() {}

  static void writeEvent(Path folder, double magnitude) {
    Recordings.writeSac(
        SyntheticEarthquake.defaults()
            .withMagnitude(magnitude)
            .withStationCount(6)
            .withDistanceRangeMeters(20e3, 45e3)
            .withSampleRateHz(50)
            .recording(),
        folder);
  }

  /** Events a, b, d and e of Mw 3.8 to 5.0, and c, which cannot be read. */
  static void write(Path folder) throws IOException {
    writeEvent(folder.resolve("a"), 3.8);
    writeEvent(folder.resolve("b"), 4.2);
    writeEvent(folder.resolve("d"), 4.6);
    writeEvent(folder.resolve("e"), 5.0);
    Files.writeString(
        Files.createDirectories(folder.resolve("c")).resolve("notes.txt"), "no records");
  }

  /** Every file, hidden ones too, with a checksum. */
  static Map<String, Integer> contents(Path folder) throws IOException {
    Map<String, Integer> contents = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        contents.put(folder.relativize(file).toString(), Arrays.hashCode(Files.readAllBytes(file)));
      }
    }
    return contents;
  }

  /** Runs a catalogue until two events are done, says so, and waits. */
  public static void main(String[] args) {
    QUICK
        .withThreads(2)
        .withListener(
            progress -> {
              if (progress.done() == 2) {
                System.out.println("waiting");
                new java.util.Scanner(System.in, "UTF-8").nextLine();
              }
            })
        .run(CatalogFolder.of(Path.of(args[0])), Path.of(args[1]));
  }
}
