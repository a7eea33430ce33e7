package org.lpdt.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lpdt.core.Channel;
import org.lpdt.core.ChannelId;
import org.lpdt.core.Event;
import org.lpdt.core.Phase;
import org.lpdt.core.Pick;
import org.lpdt.core.Polarity;
import org.lpdt.core.Position;
import org.lpdt.core.Recording;
import org.lpdt.core.Station;
import org.lpdt.core.Trace;

class ScreeningTest {
  private static final Event EVENT = Event.of(Position.of(0, 0), 0);
  private static final double ORIGIN = 30;
  private static final int STATIONS = 10;

  private static double distance(int station) {
    return 10e3 * (station + 1);
  }

  private static double arrival(int station) {
    return ORIGIN + distance(station) / 6200;
  }

  private static Recording network(Event event, Function<Integer, double[]> onsets) {
    return Recording.of(
        event,
        IntStream.range(0, STATIONS)
            .mapToObj(i -> Station.of("XX.S" + i, EVENT.epicenter().toward(37 * i, distance(i))))
            .toList(),
        IntStream.range(0, STATIONS)
            .mapToObj(i -> TestTraces.quake("XX.S" + i + "..HHZ", i, 100, onsets.apply(i)))
            .toList());
  }

  private static void assertPicked(ScreeningResult result, DoubleUnaryOperator expected) {
    assertEquals(STATIONS, result.picks().size(), result.stations().toString());
    for (int i = 0; i < STATIONS; i++) {
      assertEquals(
          expected.applyAsDouble(i), TestTraces.seconds(result.picks().get(i).time()), 0.03);
    }
  }

  @Test
  void theOriginTimeMayBeExactRoughOrMissing() {
    for (Event event :
        List.of(
            EVENT,
            EVENT.withOriginTime(TestTraces.at(ORIGIN)),
            EVENT.withOriginTime(TestTraces.at(0), 60))) {
      ScreeningResult result =
          Screening.defaults().run(network(event, i -> new double[] {arrival(i)}));
      assertPicked(result, i -> arrival((int) i));
      assertEquals(ORIGIN, TestTraces.seconds(result.originTime().orElseThrow()), 0.05);
      assertEquals(List.of(), result.warnings());
      assertTrue(
          result.picks().stream()
              .allMatch(pick -> pick.polarity().equals(Optional.of(Polarity.UP))));
    }
  }

  @Test
  void theOriginTimeChoosesAmongEarthquakes() {
    assertPicked(
        Screening.defaults()
            .run(
                network(
                    EVENT.withOriginTime(TestTraces.at(ORIGIN + 35)),
                    i -> new double[] {arrival(i), arrival(i) + 35})),
        i -> arrival((int) i) + 35);
  }

  @Test
  void anOnsetAtOddsWithTheOthersIsRefused() {
    ScreeningResult result =
        Screening.defaults().run(network(EVENT, i -> new double[] {arrival(i) + (i == 4 ? 3 : 0)}));
    assertEquals(STATIONS - 1, result.picks().size());
    assertEquals(
        "the onset is at odds with the other stations' move-out, by 3.0 s",
        result.stations().get(4).reason().orElseThrow());
  }

  @Test
  void aGivenPickWins() {
    Recording recording =
        network(EVENT, i -> new double[] {arrival(i)})
            .withPicks(List.of(Pick.of("XX.S4", Phase.P, TestTraces.at(50))));
    assertPicked(Screening.defaults().run(recording), i -> i == 4 ? 50 : arrival((int) i));
  }

  @Test
  void nominalStartTimesArePickedOneByOneWithAWarning() {
    ScreeningResult result = Screening.defaults().run(network(EVENT, i -> new double[] {10}));
    assertPicked(result, i -> 10);
    assertTrue(result.warnings().get(0).contains("do not follow the move-out"));
  }

  @Test
  void shearWavesDoNotPassForP() {
    ScreeningResult result =
        Screening.defaults().run(network(EVENT, i -> new double[] {ORIGIN + distance(i) / 3400}));
    assertEquals(List.of(), result.picks());
    assertTrue(result.warnings().get(0).contains("as S waves do"));
  }

  @Test
  void aLateOriginTimeDoesNotTurnShearWavesIntoP() {
    Function<Integer, double[]> both =
        i -> new double[] {arrival(i), ORIGIN + distance(i) / 3400 + 1};
    for (double late : new double[] {5, 7, 12}) {
      Recording recording = network(EVENT.withOriginTime(TestTraces.at(ORIGIN + late)), both);
      ScreeningResult result = Screening.defaults().run(recording);
      assertTrue(
          result.warnings().get(0).contains("s before the one given"),
          result.warnings().toString());
      if (late < 8) {
        assertPicked(result, i -> arrival((int) i));
      } else {
        assertEquals(List.of(), result.picks());
      }
    }
  }

  @Test
  void roundedPicksArePointedOut() {
    Recording recording = network(EVENT, i -> new double[] {arrival(i)});
    Function<DoubleUnaryOperator, List<String>> warnings =
        change ->
            Screening.defaults()
                .run(
                    recording.withPicks(
                        IntStream.range(0, STATIONS)
                            .mapToObj(
                                i ->
                                    Pick.of(
                                        "XX.S" + i,
                                        Phase.P,
                                        TestTraces.at(change.applyAsDouble(arrival(i)))))
                            .toList()))
                .warnings();
    assertEquals(List.of(), warnings.apply(time -> time));
    assertTrue(warnings.apply(Math::floor).get(0).contains("not rounded"));
  }

  @Test
  void aWrongOriginTimeIsPointedOut() {
    ScreeningResult result =
        Screening.defaults()
            .run(
                network(
                    EVENT.withOriginTime(TestTraces.at(ORIGIN - 25)),
                    i -> new double[] {arrival(i)}));
    assertEquals(List.of(), result.picks());
    assertTrue(result.warnings().get(0).contains("25.0 s after"), result.warnings().get(0));
  }

  @Test
  void surfaceComesBeforeBoreholeAndAReversedVerticalFlipsThePolarity() {
    Recording recording =
        Recording.of(
                EVENT,
                List.of(Station.of("XX.A", Position.of(0.1, 0))),
                List.of(
                    TestTraces.quake("XX.A.00.HHZ", 1, 100, 20),
                    TestTraces.quake("XX.A.10.HNZ", 2, 100, 20),
                    TestTraces.quake("XX.B..HHZ", 3, 100, 20)))
            .withChannels(
                List.of(
                    Channel.of(ChannelId.of("XX.A.00.HHZ")).withDepthMeters(100),
                    Channel.of(ChannelId.of("XX.A.10.HNZ")).withDipDegrees(90)));
    ScreeningResult result = Screening.defaults().run(recording);
    assertEquals(
        List.of("XX.A.10.HN", "XX.A.00.HH"),
        result.stations().get(0).sensors().stream().map(Sensor::id).toList());
    assertEquals(Optional.of(Polarity.DOWN), result.picks().get(0).polarity());
    assertEquals(List.of("XX.B"), result.unlocatedStationIds());
  }

  @Test
  void aComponentNamesItsGap() {
    Trace whole = TestTraces.quake("XX.A..HHZ", 1, 100, 20);
    Component broken =
        new Component(
            Channel.of(whole.id()), List.of(whole.slice(0, 2100), whole.slice(2200, 9000)));
    assertEquals(
        Optional.of("HHZ has a gap"), broken.problem(TestTraces.at(19), TestTraces.at(25)));
    assertEquals(
        Optional.of("HHZ ends too early"), broken.problem(TestTraces.at(80), TestTraces.at(95)));
    assertEquals(Optional.empty(), broken.problem(TestTraces.at(23), TestTraces.at(30)));
  }
}
