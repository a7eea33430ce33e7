package org.lpdt.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lpdt.report.Json;
import org.lpdt.study.MagnitudeSource;

/**
 * A folder of results in format version 1 must open in every later release, so the stored one must
 * never change.
 */
class Version1Test {
  private static final Path FOLDER = Path.of("src/test/resources/version-1");

  @Test
  void aStoredRunOpensWithItsRowsAndResults() {
    CatalogResult stored = CatalogResult.read(FOLDER);
    Map<?, ?> written =
        (Map<?, ?>)
            ((Map<?, ?>) Json.read(FOLDER.resolve("events/a/result.json")).get("lpdt"))
                .get("magnitude");
    assertTrue(stored.isWhole());
    assertEquals(1, stored.statistics().eventCount());
    assertEquals(
        written.get("value"),
        stored.events().iterator().next().magnitude(MagnitudeSource.LPDT).orElseThrow().value());
    assertEquals(
        written.get("upper"),
        stored.result("a").orElseThrow().lpdt().orElseThrow().magnitude().upper());
  }
}
