package org.lpdt.source;

import java.util.OptionalDouble;
import org.lpdt.core.internal.Require;
import org.lpdt.core.internal.Text;

/** The dimensions and static stress drop of a rupture. */
public final class RuptureSize {
  private final OptionalDouble radius;
  private final double length;
  private final double stressDrop;

  private RuptureSize(OptionalDouble radius, double length, double stressDrop) {
    this.radius = radius;
    this.length = Require.positive("lengthMeters", length);
    this.stressDrop = Require.positive("stressDropPascals", stressDrop);
  }

  /** A circular crack of radius a: its length is 2a, and Δσ = (7/16)·M0/a³ (Eshelby 1957). */
  public static RuptureSize circular(double radiusMeters, double momentNewtonMeters) {
    Require.positive("radiusMeters", radiusMeters);
    Require.positive("momentNewtonMeters", momentNewtonMeters);
    return new RuptureSize(
        OptionalDouble.of(radiusMeters),
        2 * radiusMeters,
        7 * momentNewtonMeters / (16 * Math.pow(radiusMeters, 3)));
  }

  /** A rupture of another shape, which has no radius. */
  public static RuptureSize of(double lengthMeters, double stressDropPascals) {
    return new RuptureSize(OptionalDouble.empty(), lengthMeters, stressDropPascals);
  }

  /** The radius, if the rupture is circular. */
  public OptionalDouble radiusMeters() {
    return radius;
  }

  /** The length from end to end: twice the radius of a circle. */
  public double lengthMeters() {
    return length;
  }

  /** The static stress drop. */
  public double stressDropPascals() {
    return stressDrop;
  }

  @Override
  public String toString() {
    return (radius.isPresent() ? "radius " : "length ")
        + Text.number(radius.orElse(length) / 1e3)
        + " km, stress drop "
        + Text.number(stressDrop / 1e6)
        + " MPa";
  }
}
