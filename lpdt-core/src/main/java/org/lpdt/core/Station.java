package org.lpdt.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.internal.Require;
import org.lpdt.core.internal.Text;

/** A recording site. */
public final class Station {
  private final String id;
  private final Position position;
  private final double elevationMeters;

  private Station(String id, Position position, double elevationMeters) {
    this.id = Objects.requireNonNull(id);
    this.position = Objects.requireNonNull(position);
    this.elevationMeters = Require.finite("elevationMeters", elevationMeters);
  }

  /** A station at sea level, whose id is "NET.STA". */
  public static Station of(String id, Position position) {
    return new Station(id, position, 0);
  }

  /** A copy at this height above sea level. */
  public Station withElevationMeters(double meters) {
    return new Station(id, position, meters);
  }

  /** "NET.STA". */
  public String id() {
    return id;
  }

  /** Where it stands. */
  public Position position() {
    return position;
  }

  /** The height of the ground above sea level. */
  public double elevationMeters() {
    return elevationMeters;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Station that
        && id.equals(that.id)
        && position.equals(that.position)
        && Double.compare(elevationMeters, that.elevationMeters) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, position, elevationMeters);
  }

  @Override
  public String toString() {
    return id + " at " + position + ", " + Text.number(elevationMeters) + " m";
  }
}
