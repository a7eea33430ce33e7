package org.lpdt.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.internal.Require;
import org.lpdt.core.internal.Text;

/** A double couple, by the strike, dip and rake of one nodal plane (Aki and Richards 2002). */
public final class FocalMechanism {
  private final double strikeDegrees;
  private final double dipDegrees;
  private final double rakeDegrees;
  // Unit vectors in north, east, down.
  private final double[] normal;
  private final double[] slip;

  private FocalMechanism(double strikeDegrees, double dipDegrees, double rakeDegrees) {
    this.strikeDegrees = Require.inRange("strikeDegrees", strikeDegrees, -360, 360);
    this.dipDegrees = Require.inRange("dipDegrees", dipDegrees, 0, 90);
    this.rakeDegrees = Require.inRange("rakeDegrees", rakeDegrees, -360, 360);
    double s = Math.toRadians(strikeDegrees);
    double d = Math.toRadians(dipDegrees);
    double r = Math.toRadians(rakeDegrees);
    normal = new double[] {-Math.sin(d) * Math.sin(s), Math.sin(d) * Math.cos(s), -Math.cos(d)};
    slip =
        new double[] {
          Math.cos(r) * Math.cos(s) + Math.cos(d) * Math.sin(r) * Math.sin(s),
          Math.cos(r) * Math.sin(s) - Math.cos(d) * Math.sin(r) * Math.cos(s),
          -Math.sin(r) * Math.sin(d)
        };
  }

  /** The fault dips to the right of its strike; a rake of 90 is a thrust, and 0 left-lateral. */
  public static FocalMechanism of(double strikeDegrees, double dipDegrees, double rakeDegrees) {
    return new FocalMechanism(strikeDegrees, dipDegrees, rakeDegrees);
  }

  /** Clockwise from north. */
  public double strikeDegrees() {
    return strikeDegrees;
  }

  /** Down from horizontal. */
  public double dipDegrees() {
    return dipDegrees;
  }

  /** The direction of the hanging wall's slip, anticlockwise from the strike. */
  public double rakeDegrees() {
    return rakeDegrees;
  }

  /**
   * The far-field P coefficient 2(γ·n)(γ·d), from −1 to 1, for ray γ, normal n and slip d (Aki and
   * Richards 2002, Eq. 4.84). Positive is a compression. A takeoff of 0 is down.
   */
  public double radiationP(double takeoffDegrees, double azimuthDegrees) {
    return radiation(direction(takeoffDegrees, azimuthDegrees), takeoffDegrees, azimuthDegrees);
  }

  /** The SV coefficient (γ·n)(d·p) + (γ·d)(n·p), with p pointing toward a greater takeoff angle. */
  public double radiationSv(double takeoffDegrees, double azimuthDegrees) {
    return radiation(
        direction(takeoffDegrees + 90, azimuthDegrees), takeoffDegrees, azimuthDegrees);
  }

  /** The SH coefficient (γ·n)(d·φ) + (γ·d)(n·φ), with φ pointing toward a greater azimuth. */
  public double radiationSh(double takeoffDegrees, double azimuthDegrees) {
    return radiation(direction(90, azimuthDegrees + 90), takeoffDegrees, azimuthDegrees);
  }

  private double radiation(double[] motion, double takeoffDegrees, double azimuthDegrees) {
    double[] ray = direction(takeoffDegrees, azimuthDegrees);
    return dot(ray, normal) * dot(slip, motion) + dot(ray, slip) * dot(normal, motion);
  }

  private static double[] direction(double takeoffDegrees, double azimuthDegrees) {
    double i = Math.toRadians(Require.finite("takeoffDegrees", takeoffDegrees));
    double a = Math.toRadians(Require.finite("azimuthDegrees", azimuthDegrees));
    return new double[] {Math.sin(i) * Math.cos(a), Math.sin(i) * Math.sin(a), Math.cos(i)};
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FocalMechanism that
        && Double.compare(strikeDegrees, that.strikeDegrees) == 0
        && Double.compare(dipDegrees, that.dipDegrees) == 0
        && Double.compare(rakeDegrees, that.rakeDegrees) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(strikeDegrees, dipDegrees, rakeDegrees);
  }

  @Override
  public String toString() {
    return "strike "
        + Text.number(strikeDegrees)
        + "°, dip "
        + Text.number(dipDegrees)
        + "°, rake "
        + Text.number(rakeDegrees)
        + "°";
  }
}
