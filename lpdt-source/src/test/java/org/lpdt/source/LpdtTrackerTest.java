package org.lpdt.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.lpdt.core.Phase;
import org.lpdt.core.Pick;
import org.lpdt.core.Recording;
import org.lpdt.core.Trace;
import org.lpdt.source.LpdtUpdate.Change;

class LpdtTrackerTest {
  private static final SyntheticEarthquake QUAKE =
      SyntheticEarthquake.defaults()
          .withMagnitude(5)
          .withStationCount(8)
          .withDistanceRangeMeters(40e3, 70e3);
  private static final Recording RECORDS = verticals(QUAKE.recording());
  private static final Instant ORIGIN = RECORDS.event().originTime().orElseThrow();
  private static final LpdtResult WHOLE = feed(RECORDS.traces()).update().result();

  private static Recording verticals(Recording recording) {
    return recording.withTraces(
        recording.traces().stream().filter(trace -> trace.id().channel().endsWith("Z")).toList());
  }

  private static Recording rewritten(
      Recording recording, BiFunction<Trace, Integer, Double> sample) {
    return recording.withTraces(
        recording.traces().stream()
            .map(
                trace ->
                    trace.withSamples(
                        trace.quantity(),
                        IntStream.range(0, trace.size())
                            .mapToDouble(i -> sample.apply(trace, i))
                            .toArray()))
            .toList());
  }

  private static LpdtTracker tracker() {
    return LpdtTracker.of(LpdtAnalysis.defaults(), RECORDS.stations(), RECORDS.channels());
  }

  private static LpdtTracker feed(List<Trace> packets) {
    LpdtTracker tracker = tracker();
    packets.forEach(tracker::accept);
    tracker.locate(RECORDS.event());
    return tracker;
  }

  private static List<Trace> packets(Random random, int longest) {
    List<Trace> packets = new ArrayList<>();
    for (Trace trace : RECORDS.traces()) {
      int from = 0;
      while (from < trace.size()) {
        int to = Math.min(trace.size(), from + 1 + random.nextInt(longest));
        packets.add(trace.slice(from, to));
        if (random.nextInt(10) == 0) {
          packets.add(trace.slice(random.nextInt(from + 1), to));
        }
        from = to;
      }
    }
    return packets;
  }

  @Test
  void theFinalStateIsTheBatchResult() {
    LpdtResult batch = LpdtAnalysis.defaults().run(RECORDS);
    assertEquals(LpdtStatus.PLATEAU, WHOLE.status());
    assertEquals(batch.magnitude().value(), WHOLE.magnitude().value(), 1e-4);
    assertEquals(
        batch.ruptureLengthMeters().orElseThrow().value(),
        WHOLE.ruptureLengthMeters().orElseThrow().value(),
        1);
  }

  @Property(seed = "1", tries = 20)
  void anyCuttingOrderAndRepetitionGivesTheSameState(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 2000) int longest,
      @ForAll boolean shuffled) {
    Random random = new Random(seed);
    List<Trace> packets = packets(random, longest);
    if (shuffled) {
      Collections.shuffle(packets, random);
    }
    LpdtTracker tracker = tracker();
    tracker.locate(RECORDS.event());
    for (int i = 0; i < packets.size(); i++) {
      tracker.accept(packets.get(i));
      if (i % (1 + packets.size() / 4) == 0) {
        tracker.update();
      }
    }
    assertEquals(WHOLE, tracker.update().result());
  }

  @Test
  void manyThreadsGiveTheSameState() throws InterruptedException {
    List<Trace> packets = packets(new Random(1), 200);
    LpdtTracker tracker = feed(List.of());
    List<Thread> threads =
        IntStream.range(0, 4)
            .mapToObj(
                k ->
                    new Thread(
                        () ->
                            IntStream.iterate(k, i -> i < packets.size(), i -> i + 4)
                                .forEach(i -> tracker.accept(packets.get(i)))))
            .toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      tracker.update();
      thread.join();
    }
    assertEquals(WHOLE, tracker.update().result());
  }

  @Property(seed = "2", tries = 4)
  void laterSamplesNeverChangeAnEarlierUpdate(
      @ForAll @IntRange(min = 9, max = 16) int secondsAfterOrigin) {
    Instant cut = ORIGIN.plusSeconds(secondsAfterOrigin);
    Recording changed =
        rewritten(RECORDS, (trace, i) -> trace.sample(i) * (i < trace.indexAt(cut) ? 1 : 50));
    Function<Recording, List<LpdtResult>> before =
        recording ->
            Replay.defaults().run(recording).stream()
                .filter(update -> !update.time().orElseThrow().isAfter(cut))
                .map(LpdtUpdate::result)
                .toList();
    assertFalse(before.apply(RECORDS).isEmpty());
    assertEquals(before.apply(RECORDS), before.apply(changed));
  }

  @Test
  void aSecondLargerSubeventReopensThePlateau() {
    Recording quiet = verticals(QUAKE.withNoiseMetersPerSecond(0).recording());
    Recording twice =
        rewritten(
            quiet, (trace, i) -> trace.sample(i) + (i < 220 ? 0 : 10 * trace.sample(i - 220)));
    List<Change> changes =
        Replay.defaults().withStepSeconds(0.25).run(twice).stream()
            .map(LpdtUpdate::change)
            .filter(change -> change != Change.NONE)
            .toList();
    assertEquals(
        List.of(Change.FIRST_ESTIMATE, Change.PLATEAU_REACHED, Change.RISING_AGAIN),
        changes.subList(0, 3));
  }

  @Test
  void aRevisedHypocentreReplacesTheFirst() {
    LpdtTracker tracker = tracker();
    RECORDS.traces().forEach(tracker::accept);
    assertEquals(Optional.of("there is no hypocentre yet"), tracker.update().result().reason());
    tracker.locate(
        RECORDS.event().withHypocenter(RECORDS.event().epicenter().toward(0, 5e3), 20e3));
    assertNotEquals(WHOLE.magnitude(), tracker.update().result().magnitude());
    tracker.locate(RECORDS.event());
    assertEquals(WHOLE, tracker.update().result());
  }

  @Test
  void anEarlierEarthquakesPicksAreSetAside() {
    LpdtTracker tracker = feed(RECORDS.traces());
    QUAKE
        .truth()
        .arrivals()
        .forEach(
            pick ->
                tracker.accept(
                    Pick.of(pick.stationId(), pick.phase(), pick.time().minusSeconds(30))));
    assertEquals(WHOLE, tracker.update().result());
  }

  @Test
  void givenPicksWinAndAResetForgetsEverything() {
    LpdtTracker tracker = feed(RECORDS.traces());
    Pick given = QUAKE.truth().arrivals().get(0);
    assertTrue(tracker.accept(given));
    assertFalse(tracker.accept(Pick.of("XX.NONE", Phase.P, ORIGIN)));
    assertEquals(Optional.of(given), tracker.update().result().stations().get(0).pPick());
    tracker.reset();
    assertEquals(0, tracker.storedSamples());
    RECORDS.traces().forEach(tracker::accept);
    tracker.locate(RECORDS.event());
    assertEquals(WHOLE, tracker.update().result());
  }

  @Test
  void memoryStaysBoundedAndTheEarthquakeIsKeptThroughDaysOfQuiet() {
    LpdtTracker tracker = feed(RECORDS.traces());
    Trace trace = RECORDS.traces().get(0);
    long others = tracker.storedSamples();
    Random random = new Random(1);
    double[] hour =
        DoubleStream.generate(() -> 1e-7 * random.nextGaussian()).limit(360_000).toArray();
    for (int hours = 0; hours < 48; hours++) {
      // A gap each hour starts a new run, which must be forgotten too.
      tracker.accept(
          Trace.of(
              trace.id(), trace.end().plusSeconds(1 + 3601L * hours), 100, trace.quantity(), hour));
    }
    assertTrue(tracker.storedSamples() - others < 650 * 100, tracker.storedSamples() + " samples");
    assertEquals(WHOLE, tracker.update().result());
  }
}
