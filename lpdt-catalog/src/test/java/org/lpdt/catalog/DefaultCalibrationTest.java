package org.lpdt.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.lpdt.io.Recordings;
import org.lpdt.report.Json;
import org.lpdt.source.Calibration;
import org.lpdt.source.PdRelation;
import org.lpdt.study.CalibrationResult;
import org.lpdt.study.Calibrator;

class DefaultCalibrationTest {
  private static final Path DATA = Path.of(System.getProperty("lpdt.data", "missing"));

  @Test
  void theCodeHoldsWhatTheCommandWrote() {
    assertEquals(
        Json.readCalibration(Path.of("../docs/default-calibration.json")), Calibration.defaults());
  }

  @Test
  void itIsStillWhatTheRealEarthquakesGive() {
    assumeTrue(Files.isDirectory(DATA), "no real earthquakes at " + DATA);
    CatalogFolder events =
        CatalogFolder.of(DATA.resolve("events"))
            .withMagnitudes(Recordings.readMagnitudes(DATA.resolve("reference/catalog.csv")));
    CalibrationResult refit =
        Calibrator.defaults().run(events.recordings((event, unreadable) -> {}));
    PdRelation stored = Calibration.defaults().plateauRelation();
    assertEquals(stored.a(), refit.calibration().plateauRelation().a(), 0.01);
    assertEquals(stored.b(), refit.calibration().plateauRelation().b(), 0.002);
    assertTrue(refit.leaveOneOutError().orElseThrow() <= 0.15);
    assertTrue(
        refit.residuals().stream()
            .allMatch(event -> Math.abs(event.leaveOneOutError().orElseThrow()) <= 0.5));
  }
}
