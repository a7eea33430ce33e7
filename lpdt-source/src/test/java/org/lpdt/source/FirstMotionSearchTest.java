package org.lpdt.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lpdt.core.FocalMechanism;
import org.lpdt.core.Medium;
import org.lpdt.core.Phase;
import org.lpdt.core.Pick;
import org.lpdt.core.Polarity;
import org.lpdt.core.Position;
import org.lpdt.core.Recording;
import org.lpdt.core.Station;

class FirstMotionSearchTest {
  private static final FirstMotionSearch SEARCH = FirstMotionSearch.defaults();
  private static final SyntheticEarthquake WELL_COVERED =
      SyntheticEarthquake.defaults()
          .withModel(SourceModels.triangle())
          .withMagnitude(3.5)
          .withStationCount(60)
          .withDepthMeters(15e3)
          .withDistanceRangeMeters(2e3, 60e3);

  private static FocalMechanism anyOrientation(Random random) {
    return FocalMechanism.of(
        360 * random.nextDouble(),
        Math.toDegrees(Math.acos(random.nextDouble())),
        360 * random.nextDouble() - 180);
  }

  private static FirstMotionResult fromArrivals(
      SyntheticEarthquake quake, UnaryOperator<List<Pick>> change) {
    Recording recording = quake.withSampleRateHz(1).withNoiseMetersPerSecond(0).recording();
    return SEARCH.run(
        recording.event(), recording.stations(), change.apply(quake.truth().arrivals()));
  }

  @Test
  void itFindsTheClassOfNineInTenWellCoveredEvents() {
    Random random = new Random(1);
    int right = 0;
    int within = 0;
    for (int seed = 0; seed < 300; seed++) {
      FocalMechanism truth = anyOrientation(random);
      FirstMotionResult result =
          fromArrivals(WELL_COVERED.withMechanism(truth).withSeed(seed), picks -> picks);
      right += result.faultingStyle().orElseThrow() == truth.faultingStyle() ? 1 : 0;
      within +=
          result.mechanism().orElseThrow().rotationDegreesTo(truth)
                  <= result.uncertaintyDegrees().orElseThrow()
              ? 1
              : 0;
    }
    assertTrue(right >= 0.9 * 300, right + " of 300 classes");
    assertTrue(within >= 0.68 * 300, within + " of 300 within their uncertainty");
  }

  @Test
  void itReadsTheMechanismFromWaveforms() {
    for (FocalMechanism truth :
        List.of(
            FocalMechanism.of(20, 50, -85),
            FocalMechanism.of(140, 85, 175),
            FocalMechanism.of(250, 35, 100))) {
      FirstMotionResult result = SEARCH.run(WELL_COVERED.withMechanism(truth).recording());
      assertEquals(Optional.of(truth.faultingStyle()), result.faultingStyle());
      assertTrue(result.mechanism().orElseThrow().rotationDegreesTo(truth) < 15, result.toString());
      assertTrue(result.styleProbability().orElseThrow() > 0.9);
    }
  }

  @Test
  void aFewReversedSensorsDoLittleHarm() {
    FirstMotionResult result =
        fromArrivals(
            WELL_COVERED,
            picks ->
                picks.stream()
                    .map(pick -> pick.stationId().matches(".*[135]7") ? reversed(pick) : pick)
                    .toList());
    assertTrue(
        result.mechanism().orElseThrow().rotationDegreesTo(WELL_COVERED.truth().mechanism()) < 15,
        result.toString());
  }

  private static Pick reversed(Pick pick) {
    return pick.withPolarity(
        pick.polarity().equals(Optional.of(Polarity.UP)) ? Polarity.DOWN : Polarity.UP);
  }

  @Test
  void itDeclinesWithAReason() {
    assertDeclined("there are 0", fromArrivals(WELL_COVERED, picks -> List.of()));
    assertDeclined("there are 7", fromArrivals(WELL_COVERED.withStationCount(7), picks -> picks));
    Random random = new Random(3);
    assertDeclined(
        "contradict",
        fromArrivals(
            WELL_COVERED,
            picks ->
                picks.stream().map(pick -> random.nextBoolean() ? reversed(pick) : pick).toList()));
    assertDeclined(
        "uncertain", fromArrivals(WELL_COVERED.withDistanceRangeMeters(100, 500), picks -> picks));
    Position epicenter = Position.of(30, 103);
    List<Station> oneSide =
        IntStream.range(0, 20)
            .mapToObj(i -> Station.of("XX.S" + i, epicenter.toward(5 * i, 30e3)))
            .toList();
    assertDeclined("gap of 265°", fromArrivals(WELL_COVERED.withStations(oneSide), picks -> picks));
  }

  private static void assertDeclined(String words, FirstMotionResult result) {
    assertTrue(
        result.mechanism().isEmpty() && result.reason().orElseThrow().contains(words),
        result.toString());
    assertEquals(result.toMap(), FirstMotionResult.fromMap(result.toMap()).toMap());
  }

  @Test
  void theResultIgnoresOrderNamesStrayPicksAndRoundTrips() {
    Pick stray = Pick.of("XX.LOST", Phase.P, Instant.EPOCH).withPolarity(Polarity.UP);
    FirstMotionResult result =
        fromArrivals(
            WELL_COVERED,
            picks -> {
              List<Pick> shuffled = new ArrayList<>(picks);
              shuffled.add(stray);
              Collections.shuffle(shuffled, new Random(1));
              return shuffled;
            });
    assertEquals(fromArrivals(WELL_COVERED, picks -> picks).mechanism(), result.mechanism());
    assertEquals(List.of("XX.LOST"), result.unlocatedStationIds());
    assertEquals(result.toMap(), FirstMotionResult.fromMap(result.toMap()).toMap());
    FirstMotionSearch changed =
        SEARCH
            .withMedium(Medium.defaults())
            .withMinPolarities(9)
            .withMaxGapDegrees(90)
            .withMaxUncertaintyDegrees(20)
            .withRayErrorDegrees(8)
            .withMisreadShare(0.1);
    assertEquals(changed.toMap(), FirstMotionSearch.fromMap(changed.toMap()).toMap());
    assertThrows(
        IllegalArgumentException.class, () -> FirstMotionSearch.fromMap(Map.of("maxGap", 90)));
  }
}
