package org.lpdt.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lpdt.core.Channel;
import org.lpdt.core.Complex;
import org.lpdt.core.Quantity;
import org.lpdt.core.Recording;
import org.lpdt.core.Trace;

/** Public files, against what ObsPy, evalresp and the FDSN say that they hold. */
class RealFilesTest {
  private static final Path DATA = Path.of(System.getProperty("lpdt.data", "missing"));
  private static final Path FORMATS = DATA.resolve("formats");

  @BeforeEach
  void needsTheData() {
    assumeTrue(Files.isDirectory(FORMATS));
  }

  private static List<String[]> rows(String table) throws IOException {
    return Files.readAllLines(FORMATS.resolve(table)).stream()
        .skip(1)
        .map(line -> line.split(","))
        .toList();
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  @Test
  void waveformsMatchObsPy() throws IOException {
    Map<String, List<String[]>> byFile =
        rows("traces.csv").stream().collect(Collectors.groupingBy(row -> row[0]));
    byFile.forEach(
        (name, rows) -> {
          List<Trace> traces = Recordings.inspect(FORMATS.resolve(name)).get(0).traces();
          assertEquals(rows.size(), traces.size(), name);
          for (int i = 0; i < rows.size(); i++) {
            String[] row = rows.get(i);
            Trace trace = traces.get(i);
            assertEquals(row[1], trace.id().toString(), name);
            assertEquals(Instant.parse(row[2]), trace.start(), name);
            double[] values = {
              trace.sampleRateHz(),
              trace.size(),
              trace.sample(0),
              trace.sample(trace.size() - 1),
              Arrays.stream(trace.samples()).sum()
            };
            for (int k = 0; k < values.length; k++) {
              assertEquals(
                  Double.parseDouble(row[3 + k]), values[k], 1e-8 * Math.abs(values[k]), name);
            }
          }
        });
  }

  @Test
  void miniSeed3MatchesTheFdsnReference() throws IOException {
    for (Path json :
        list(FORMATS.resolve("miniseed3")).stream()
            .filter(file -> file.toString().endsWith(".json"))
            .toList()) {
      String text = Files.readString(json);
      Trace trace =
          Recordings.inspect(Path.of(json.toString().replace(".json", ".mseed3")))
              .get(0)
              .traces()
              .get(0);
      assertEquals(
          first("\"SID\": \"FDSN:(.*?)\"", text)
              .replaceFirst("_(\\w)_(\\w)$", "$1$2")
              .replace('_', '.'),
          trace.id().toString());
      assertEquals(Instant.parse(first("\"StartTime\": \"(.*?)\"", text)), trace.start());
      assertEquals(
          Double.parseDouble(first("\"SampleRate\": (.*?),", text)), trace.sampleRateHz(), 1e-12);
      double[] expected =
          Arrays.stream(first("(?s)\"Data\": \\[(.*?)]", text).split(","))
              .mapToDouble(Double::parseDouble)
              .toArray();
      assertArrayEquals(expected, trace.samples(), json.toString());
    }
  }

  private static String first(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().findFirst().orElseThrow().group(1);
  }

  @Test
  void responsesMatchEvalresp() throws IOException {
    for (String[] row : rows("responses.csv")) {
      Quantity input =
          row[3].contains("2")
              ? Quantity.ACCELERATION
              : row[3].contains("/") ? Quantity.VELOCITY : Quantity.DISPLACEMENT;
      Channel channel =
          Recordings.inspect(FORMATS.resolve(row[0])).get(0).channels().stream()
              .filter(c -> c.id().toString().equals(row[1]))
              .findFirst()
              .orElseThrow();
      Complex value =
          channel.response().orElseThrow().withInput(input).at(Double.parseDouble(row[4]));
      assertEquals(1, value.abs() / Double.parseDouble(row[5]), 0.01, String.join(",", row));
      assertEquals(
          0,
          Math.IEEEremainder(value.phaseRadians() - Double.parseDouble(row[6]), 2 * Math.PI),
          0.02,
          String.join(",", row));
    }
  }

  @Test
  void metadataLoadOrAreRefusedForCause() throws IOException {
    for (String kind : List.of("stationxml", "sacpz", "quakeml", "esm")) {
      for (Path file : list(FORMATS.resolve(kind))) {
        if (file.endsWith("SAC_PZs_NZ_HHZ_10")) {
          Samples.assertRefused("which channel", () -> Recordings.inspect(file));
        } else {
          String notes = Recordings.inspect(file).get(0).notes().toString();
          assertFalse(notes.contains("cannot be used"), notes);
          // evalresp, too, puts DK.BSD at 5.68e8 where its file states 6.36e8.
          assertEquals(
              Stream.of("SL.KOGS.xml", "UU.HRU.xml", "DK.BSD..BHZ.xml").anyMatch(file::endsWith),
              notes.contains("stated sensitivity"),
              file + notes);
        }
      }
    }
  }

  @Test
  void everyEarthquakeIsReadWithItsStationsAndResponses() throws IOException {
    for (Path folder : list(DATA.resolve("events"))) {
      ReadOptions options =
          folder.endsWith("ipoc-2007")
              ? ReadOptions.defaults().withUnits("m/s2")
              : ReadOptions.defaults();
      Recording recording = Recordings.read(options, List.of(folder));
      assertFalse(
          recording.warnings().toString().contains("left out"), recording.warnings()::toString);
      for (Trace trace : recording.traces()) {
        assertTrue(recording.station(trace.id().stationId()).isPresent(), trace::toString);
        assertEquals(
            trace.quantity() == Quantity.COUNTS,
            recording.channel(trace.id()).response().isPresent(),
            trace::toString);
      }
    }
  }
}
