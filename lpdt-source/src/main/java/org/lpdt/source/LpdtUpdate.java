package org.lpdt.source;

import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.internal.MapWriter;
import org.lpdt.core.internal.Text;
import org.lpdt.core.internal.Times;

/** The state of an {@link LpdtTracker} at one moment. */
public final class LpdtUpdate {
  /** How the status has moved since the update before. */
  public enum Change {
    /** It has not. */
    NONE,
    /** There is a magnitude for the first time, or again. */
    FIRST_ESTIMATE,
    /** A lower bound has become an estimate. */
    PLATEAU_REACHED,
    /** What looked like a plateau was a pause, and the magnitude is a lower bound again. */
    RISING_AGAIN,
    /** There is no longer a magnitude, as may follow a revised hypocentre. */
    WITHDRAWN
  }

  private final @Nullable Instant time;
  private final LpdtResult result;
  private final Change change;

  LpdtUpdate(@Nullable Instant time, LpdtResult result, LpdtStatus previous) {
    this.time = time;
    this.result = result;
    this.change = change(previous, result.status());
  }

  private static Change change(LpdtStatus from, LpdtStatus to) {
    if (from == to) {
      return Change.NONE;
    }
    if (from == LpdtStatus.UNAVAILABLE) {
      return Change.FIRST_ESTIMATE;
    }
    return switch (to) {
      case PLATEAU -> Change.PLATEAU_REACHED;
      case LOWER_BOUND -> Change.RISING_AGAIN;
      case UNAVAILABLE -> Change.WITHDRAWN;
    };
  }

  /** The end of the latest sample received, if any has been. */
  public Optional<Instant> time() {
    return Optional.ofNullable(time);
  }

  /** The time since the earliest P pick, once a station is usable. */
  public OptionalDouble secondsAfterFirstP() {
    if (result.stations().stream().noneMatch(LpdtStation::used)) {
      return OptionalDouble.empty();
    }
    return result.stations().stream()
        .flatMap(station -> station.pPick().stream())
        .mapToDouble(pick -> Times.secondsBetween(pick.time(), time().orElseThrow()))
        .max();
  }

  /** The curve and estimates so far. */
  public LpdtResult result() {
    return result;
  }

  /** How the status has moved since the update before. */
  public Change change() {
    return change;
  }

  /** The answers as plain maps, lists, text and numbers, without the curves and settings. */
  public Map<String, Object> toMap() {
    return new MapWriter()
        .put("secondsAfterFirstP", secondsAfterFirstP())
        .put("time", time)
        .put("change", change)
        .put("lpdt", result.toBriefMap())
        .build();
  }

  @Override
  public String toString() {
    OptionalDouble seconds = secondsAfterFirstP();
    return (seconds.isPresent() ? Text.fixed(seconds.getAsDouble(), 1) + " s after P" : "before P")
        + ": "
        + result
        + (change == Change.NONE
            ? ""
            : " [" + change.name().toLowerCase(Locale.ROOT).replace('_', ' ') + "]");
  }
}
