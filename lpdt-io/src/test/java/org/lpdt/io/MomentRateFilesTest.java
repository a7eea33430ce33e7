package org.lpdt.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpdt.core.InputException;
import org.lpdt.core.Magnitudes;
import org.lpdt.core.MomentRateFunction;

class MomentRateFilesTest {
  private static final String SCARDEC_HEADER =
      "2020 01 01 00 00 00.0 10.0 20.0\n15. 2.000E+18 6.134 10 45 90 190 45 90\n";
  private static final String USGS_HEADER = "dt: 2\nTime[s]     Moment_Rate [Nm]\n";
  private static final String TRIANGLE = "  -1.0  0.0\n 1.0\t\t1.0E+18\n 3.0 0.0\n";

  @TempDir Path folder;

  private MomentRateFunction read(String text, String encoding) throws IOException {
    return MomentRateFiles.read(
        Files.write(folder.resolve("pulse"), text.getBytes(Charset.forName(encoding))));
  }

  @Test
  void bothLayoutsReadInAnyEncoding() throws IOException {
    MomentRateFunction expected =
        MomentRateFunction.of(new double[] {-1, 1, 3}, new double[] {0, 1e18, 0});
    for (String header : List.of(SCARDEC_HEADER, USGS_HEADER)) {
      assertEquals(expected, read(header + TRIANGLE, "UTF-8"));
      for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
        assertEquals(
            expected, read("\uFEFF" + (header + TRIANGLE + "\n").replace("\n", "\r\n"), encoding));
      }
    }
    assertEquals(
        2e11,
        read(USGS_HEADER.replace("Nm", "dyne-cm") + TRIANGLE, "UTF-8").momentNewtonMeters(),
        1);
  }

  @Test
  void damageIsRefusedWithTheFileAndTheCause() {
    assertRefused("neither", "");
    assertRefused("neither", TRIANGLE);
    assertRefused("at least 2", USGS_HEADER);
    assertRefused("line 4", USGS_HEADER + TRIANGLE.replace("1.0E+18", "NaN"));
    assertRefused("line 6", USGS_HEADER + TRIANGLE + "4.0");
    assertRefused("must not decrease", USGS_HEADER + TRIANGLE + TRIANGLE);
    assertRefused("unit", USGS_HEADER.replace("[Nm]", "[kNm]") + TRIANGLE);
    assertRefused("cut short", SCARDEC_HEADER + "-1 0\n1 1e18\n");
    assertThrows(InputException.class, () -> MomentRateFiles.read(folder.resolve("absent")));
    assertThrows(InputException.class, () -> MomentRateFiles.read(folder));
  }

  private void assertRefused(String words, String text) {
    String message = assertThrows(InputException.class, () -> read(text, "UTF-8")).getMessage();
    assertTrue(message.contains("pulse: ") && message.contains(words), message);
  }

  /** The expected values came with the files, from first differences in another program. */
  @Test
  void reefOfSixGreatEarthquakesIsWithinTwoPercent() throws IOException {
    Path data = Path.of(System.getProperty("lpdt.data", ""), "moment-rate");
    assumeTrue(Files.isDirectory(data));
    double[] reef = {12.8, 22.3, 2.6, 5.6, 8.0, 6.9};
    try (Stream<Path> files = Files.list(data)) {
      List<Path> byDate =
          files
              .filter(file -> file.getFileName().toString().startsWith("fctmoy"))
              .sorted()
              .toList();
      assertEquals(reef.length, byDate.size());
      for (int i = 0; i < reef.length; i++) {
        assertEquals(
            1,
            MomentRateFiles.read(byDate.get(i)).reef() / reef[i],
            0.02,
            byDate.get(i).toString());
      }
    }
    assertEquals(
        7.4,
        Magnitudes.momentMagnitude(
            MomentRateFiles.read(data.resolve("hualien-2024.mr")).momentNewtonMeters()),
        0.1);
  }
}
