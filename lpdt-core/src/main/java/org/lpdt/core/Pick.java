package org.lpdt.core;

import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The arrival time of a phase at a station. */
public final class Pick {
  private final String stationId;
  private final Phase phase;
  private final Instant time;
  private final @Nullable Polarity polarity;

  private Pick(String stationId, Phase phase, Instant time, @Nullable Polarity polarity) {
    this.stationId = Objects.requireNonNull(stationId);
    this.phase = Objects.requireNonNull(phase);
    this.time = Objects.requireNonNull(time);
    this.polarity = polarity;
  }

  /** A pick at the station "NET.STA". */
  public static Pick of(String stationId, Phase phase, Instant time) {
    return new Pick(stationId, phase, time, null);
  }

  /** A copy with this first motion. */
  public Pick withPolarity(Polarity firstMotion) {
    return new Pick(stationId, phase, time, Objects.requireNonNull(firstMotion));
  }

  /** "NET.STA". */
  public String stationId() {
    return stationId;
  }

  /** The wave that arrives. */
  public Phase phase() {
    return phase;
  }

  /** When it arrives. */
  public Instant time() {
    return time;
  }

  /** The first motion, if it was read. */
  public Optional<Polarity> polarity() {
    return Optional.ofNullable(polarity);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pick that
        && stationId.equals(that.stationId)
        && phase == that.phase
        && time.equals(that.time)
        && polarity == that.polarity;
  }

  @Override
  public int hashCode() {
    return Objects.hash(stationId, phase, time, polarity);
  }

  @Override
  public String toString() {
    return stationId + " " + phase + " at " + time + (polarity == null ? "" : ", " + polarity);
  }
}
