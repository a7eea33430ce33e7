package org.lpdt.io;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.Magnitude;

/** One row of a table of catalogue magnitudes. */
public final class EventMagnitude {
  private final String eventId;
  private final Magnitude magnitude;

  EventMagnitude(String eventId, Magnitude magnitude) {
    this.eventId = eventId;
    this.magnitude = magnitude;
  }

  /** The event's id, which is its folder's name. */
  public String eventId() {
    return eventId;
  }

  /**
   * The magnitude. Its type is Mw, ML or Ms in any letter case, M if there is none, or else as
   * written.
   */
  public Magnitude magnitude() {
    return magnitude;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EventMagnitude that
        && eventId.equals(that.eventId)
        && magnitude.equals(that.magnitude);
  }

  @Override
  public int hashCode() {
    return Objects.hash(eventId, magnitude);
  }

  @Override
  public String toString() {
    return eventId + ": " + magnitude;
  }
}
