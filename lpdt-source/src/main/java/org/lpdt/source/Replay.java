package org.lpdt.source;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.lpdt.core.Recording;
import org.lpdt.core.Trace;
import org.lpdt.core.internal.Require;
import org.lpdt.core.internal.Text;
import org.lpdt.core.internal.Times;

/**
 * Feeds a recording to an {@link LpdtTracker} in time order, as if it were arriving. The hypocentre
 * is known from the start, and a pick from the moment it marks.
 */
public final class Replay {
  /** By then the P windows of stations 200 km away have closed. */
  private static final double FOLLOW_SECONDS = 60;

  private final LpdtAnalysis analysis;
  private final double stepSeconds;

  private Replay(LpdtAnalysis analysis, double stepSeconds) {
    this.analysis = Objects.requireNonNull(analysis);
    this.stepSeconds = Require.inRange("stepSeconds", stepSeconds, 0.01, 60);
  }

  /** The default analysis, with an update each second. */
  public static Replay defaults() {
    return new Replay(LpdtAnalysis.defaults(), 1);
  }

  /** A copy that tracks with these settings. */
  public Replay withAnalysis(LpdtAnalysis newAnalysis) {
    return new Replay(newAnalysis, stepSeconds);
  }

  /** A copy with this much time in each packet and between updates, from 0.01 to 60 s. */
  public Replay withStepSeconds(double seconds) {
    return new Replay(analysis, seconds);
  }

  /** The updates, as {@link #run(Recording, Consumer)} gives them. */
  public List<LpdtUpdate> run(Recording recording) {
    List<LpdtUpdate> updates = new ArrayList<>();
    run(recording, updates::add);
    return List.copyOf(updates);
  }

  /**
   * Hands over the updates of the minute after the first usable P, and any later one whose estimate
   * has moved; if no station is ever usable, just the last. It does not wait between them: a
   * listener can pace itself by {@link LpdtUpdate#time()}.
   */
  public void run(Recording recording, Consumer<LpdtUpdate> listener) {
    LpdtTracker tracker = LpdtTracker.of(analysis, recording.stations(), recording.channels());
    tracker.locate(recording.event());
    List<Trace> waiting =
        new ArrayList<>(
            recording.traces().stream()
                .filter(trace -> recording.channel(trace.id()).isVertical())
                .toList());
    LpdtUpdate latest = tracker.update();
    boolean heard = false;
    Instant fedTo = Instant.MIN;
    while (!waiting.isEmpty()) {
      Instant earliest = Collections.min(waiting, Comparator.comparing(Trace::start)).start();
      Instant from = earliest.isAfter(fedTo) ? earliest : fedTo;
      Instant to = Times.plusSeconds(from, stepSeconds);
      waiting.forEach(trace -> tracker.accept(trace.slice(from, to)));
      waiting.removeIf(trace -> trace.indexAt(to) >= trace.size());
      recording.picks().stream().filter(pick -> pick.time().isBefore(to)).forEach(tracker::accept);
      fedTo = to;
      LpdtUpdate update = tracker.update();
      boolean moved =
          update.change() != LpdtUpdate.Change.NONE
              || !update.result().plateau().equals(latest.result().plateau());
      latest = update;
      if (moved || update.secondsAfterFirstP().orElse(Double.POSITIVE_INFINITY) <= FOLLOW_SECONDS) {
        listener.accept(update);
        heard = true;
      }
    }
    if (!heard) {
      listener.accept(latest);
    }
  }

  @Override
  public String toString() {
    return "Replay in steps of " + Text.number(stepSeconds) + " s; " + analysis;
  }
}
