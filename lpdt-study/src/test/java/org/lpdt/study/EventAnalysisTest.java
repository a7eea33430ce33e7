package org.lpdt.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lpdt.core.Recording;
import org.lpdt.source.Calibration;
import org.lpdt.source.PdRelation;
import org.lpdt.source.SyntheticEarthquake;

class EventAnalysisTest {
  private static final Recording RECORDS =
      SyntheticEarthquake.defaults().withMagnitude(4.5).withStationCount(12).recording();

  @Test
  void aDisagreementIsTheFirstWarning() {
    assertEquals(Optional.empty(), EventAnalysis.defaults().run(RECORDS).disagreement());
    PdRelation usual = Calibration.defaults().plateauRelation();
    Calibration high =
        Calibration.of("high", "Mw", PdRelation.of(usual.a() - 1, usual.b(), usual.c()), 0, 9);
    assertTrue(
        EventAnalysis.defaults()
            .withCalibration(high)
            .run(RECORDS)
            .warnings()
            .get(0)
            .startsWith("The two magnitudes disagree"));
  }

  @Test
  void aLowerBoundBelowTheSpectralMagnitudeIsNoDisagreement() {
    EventResult result =
        EventAnalysis.defaults()
            .run(
                SyntheticEarthquake.defaults()
                    .withMagnitude(7)
                    .withStationCount(8)
                    .withDistanceRangeMeters(10e3, 30e3)
                    .recording());
    assertTrue(
        result.lpdt().orElseThrow().magnitude().upper()
            < result.spectral().orElseThrow().magnitude().lower());
    assertEquals(Optional.empty(), result.disagreement());
  }

  @Test
  void storedSettingsRepeatTheRun() {
    for (EventAnalysis analysis :
        List.of(
            EventAnalysis.paper(),
            EventAnalysis.defaults().withoutSpectral(),
            EventAnalysis.defaults().withoutLpdt())) {
      EventResult result = analysis.run(RECORDS);
      assertEquals(
          result,
          EventAnalysis.fromMap(EventResult.fromMap(result.toMap()).settings().toMap())
              .run(RECORDS));
    }
  }
}
