package org.lpdt.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpdt.core.Recording;
import org.lpdt.io.Recordings;

class FileFormatsAgreeTest {
  @Test
  void oneEarthquakeGivesOneMagnitudeInEveryFormat(@TempDir Path folder) {
    Recording records =
        SyntheticEarthquake.defaults().withMagnitude(4.5).withStationCount(8).recording();
    double expected = LpdtAnalysis.defaults().run(records).magnitude().value();
    Recordings.writeSac(records, folder.resolve("sac"));
    Recordings.writeMiniSeed(records, folder.resolve("miniseed"));
    Recordings.writeColumns(records, folder.resolve("columns"));
    for (String format : List.of("sac", "miniseed", "columns")) {
      assertEquals(
          expected,
          LpdtAnalysis.defaults().run(Recordings.read(folder.resolve(format))).magnitude().value(),
          0.01,
          format);
    }
  }
}
