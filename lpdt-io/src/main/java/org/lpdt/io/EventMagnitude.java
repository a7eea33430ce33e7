package org.lpdt.io;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.Magnitude;

/** One row of a table of catalogue magnitudes. */
public final class EventMagnitude {
  private final String eventId;
  private final Magnitude magnitude;
  private final Map<String, String> cells;

  EventMagnitude(String eventId, Magnitude magnitude, Map<String, String> cells) {
    this.eventId = eventId;
    this.magnitude = magnitude;
    this.cells = Map.copyOf(cells);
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

  /** The cell in the column "region", if it is there and not empty. */
  public Optional<String> region() {
    return column("region");
  }

  /** The cell in the column with this heading, in any letter case, if it is there and not empty. */
  public Optional<String> column(String heading) {
    return Optional.ofNullable(cells.get(heading.toLowerCase(Locale.ROOT)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EventMagnitude that
        && eventId.equals(that.eventId)
        && magnitude.equals(that.magnitude)
        && cells.equals(that.cells);
  }

  @Override
  public int hashCode() {
    return Objects.hash(eventId, magnitude, cells);
  }

  @Override
  public String toString() {
    return eventId + ": " + magnitude + region().map(region -> ", " + region).orElse("");
  }
}
