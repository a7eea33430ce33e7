package org.lpdt.signal;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.Event;
import org.lpdt.core.internal.Text;
import org.lpdt.core.internal.Times;

/**
 * Decides which onset at each station is the earthquake's P wave, and how far the clocks can be
 * trusted.
 */
final class Association {
  /** Fewer stations cannot outvote each other. */
  private static final int FEWEST_TO_JUDGE = 6;

  private static final double STRONG_SIGNAL_TO_NOISE = 10;
  private static final double GREATEST_SCATTER_SECONDS = 1.2;

  /** Agencies' origin times for one earthquake differ by up to this much. */
  private static final double SAME_EVENT_SECONDS = 8;

  private final @Nullable MoveOut moveOut;
  private final boolean clocksUntrusted;
  private final @Nullable String warning;

  private Association(
      @Nullable MoveOut moveOut, boolean clocksUntrusted, @Nullable String warning) {
    this.moveOut = moveOut;
    this.clocksUntrusted = clocksUntrusted;
    this.warning = warning;
  }

  /** Onsets before this belong to an earlier earthquake, whatever the clocks say. */
  static Instant earliestOnset(Event event) {
    return event
        .originTime()
        .map(
            time ->
                Times.plusSeconds(time, -SAME_EVENT_SECONDS - event.originTimeUncertaintySeconds()))
        .orElse(Instant.MIN);
  }

  /** The second list holds the same stations with the travel times of S. */
  static Association of(List<Candidates> stations, Supplier<List<Candidates>> asS, Event event) {
    Instant given = event.originTime().orElse(null);
    MoveOut near = MoveOut.fit(stations, given, event.originTimeUncertaintySeconds()).orElse(null);
    List<Candidates> strong = strong(stations);
    if (strong.size() < Math.max(FEWEST_TO_JUDGE, stations.size() / 2)
        || (near != null && explains(near, strong))) {
      return new Association(near, false, null);
    }
    List<Candidates> shear = asS.get();
    if (MoveOut.fit(shear, given, event.originTimeUncertaintySeconds())
        .filter(fit -> explains(fit, strong(shear)))
        .isPresent()) {
      return new Association(
          given == null || event.originTimeUncertaintySeconds() > 0 ? null : near,
          false,
          "The clearest onsets move out as S waves do, so most records start after P or hide it in noise.");
    }
    MoveOut free = given == null ? null : MoveOut.fit(stations, null, 0).orElse(null);
    if (given == null || free == null || !explains(free, strong)) {
      return new Association(
          null,
          true,
          "The P onsets do not follow the move-out from this hypocentre, so each station was picked on its own. That is harmless if the records' start times are nominal; otherwise check the hypocentre and the station coordinates.");
    }
    double offset = Times.secondsBetween(given, free.originTime());
    String finding =
        "The clearest P onsets imply an origin time "
            + Text.fixed(Math.abs(offset), 1)
            + (offset < 0 ? " s before" : " s after")
            + " the one given";
    return Math.abs(offset) <= SAME_EVENT_SECONDS + event.originTimeUncertaintySeconds()
        ? new Association(free, false, finding + ", and were used.")
        : new Association(
            near,
            false,
            finding
                + ", and were taken for another earthquake's. Check the origin time and its time zone.");
  }

  private static List<Candidates> strong(List<Candidates> stations) {
    return stations.stream()
        .filter(station -> station.clearest() >= STRONG_SIGNAL_TO_NOISE)
        .toList();
  }

  private static boolean explains(MoveOut moveOut, List<Candidates> strong) {
    long fitting = strong.stream().filter(station -> moveOut.choose(station).isPresent()).count();
    return 2 * fitting >= strong.size() && moveOut.scatterSeconds() <= GREATEST_SCATTER_SECONDS;
  }

  Optional<Onset> choose(Candidates station) {
    return clocksUntrusted
        ? station.startOfLoudest()
        : moveOut == null ? Optional.empty() : moveOut.choose(station);
  }

  /** When P should reach the station, if the clocks can be trusted. */
  Optional<Instant> expected(Candidates station) {
    return Optional.ofNullable(moveOut).map(fit -> fit.arrival(station.travelSeconds()));
  }

  Optional<Instant> originTime() {
    return Optional.ofNullable(moveOut).map(MoveOut::originTime);
  }

  Optional<String> warning() {
    return Optional.ofNullable(warning);
  }
}
