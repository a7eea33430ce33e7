package org.lpdt.source;

import org.lpdt.core.FocalMechanism;
import org.lpdt.core.internal.Require;
import org.lpdt.core.internal.Text;

/**
 * The direction in which a ray leaves a fault, in the fault's own frame.
 *
 * @param angleFromNormalDegrees from the normal that points into the hanging wall, 0 to 180
 * @param azimuthInPlaneDegrees of the ray's shadow on the fault, from the strike toward up-dip as a
 *     rake is measured
 */
public record RayDirection(double angleFromNormalDegrees, double azimuthInPlaneDegrees) {
  /** Checks the ranges. */
  public RayDirection {
    Require.inRange("angleFromNormalDegrees", angleFromNormalDegrees, 0, 180);
    Require.inRange("azimuthInPlaneDegrees", azimuthInPlaneDegrees, -360, 360);
  }

  /** The direction at this angle from the normal, 0° to 180°, leaning toward the strike. */
  public static RayDirection fromNormal(double degrees) {
    return new RayDirection(degrees, 0);
  }

  /** The direction at this angle from the strike, 0° to 180°, leaning toward the normal. */
  public static RayDirection fromStrike(double degrees) {
    Require.inRange("degrees", degrees, 0, 180);
    return new RayDirection(Math.abs(90 - degrees), degrees <= 90 ? 0 : 180);
  }

  /**
   * The direction of a ray with this takeoff angle (0 is down) and azimuth, from the mechanism's
   * given plane.
   */
  public static RayDirection of(
      FocalMechanism fault, double takeoffDegrees, double azimuthDegrees) {
    double takeoff = Math.toRadians(Require.finite("takeoffDegrees", takeoffDegrees));
    double bearing =
        Math.toRadians(Require.finite("azimuthDegrees", azimuthDegrees) - fault.strikeDegrees());
    double dip = Math.toRadians(fault.dipDegrees());
    double along = Math.sin(takeoff) * Math.cos(bearing);
    double across = Math.sin(takeoff) * Math.sin(bearing);
    double upDip = -across * Math.cos(dip) - Math.cos(takeoff) * Math.sin(dip);
    double normal = across * Math.sin(dip) - Math.cos(takeoff) * Math.cos(dip);
    return new RayDirection(
        Math.toDegrees(Math.atan2(Math.hypot(along, upDip), normal)),
        Math.toDegrees(Math.atan2(upDip, along)));
  }

  /** The angle between the ray and the strike, along which a one-sided rupture runs: 0 to 180. */
  public double angleFromStrikeDegrees() {
    return Math.toDegrees(
        Math.acos(
            Math.sin(Math.toRadians(angleFromNormalDegrees))
                * Math.cos(Math.toRadians(azimuthInPlaneDegrees))));
  }

  @Override
  public String toString() {
    return Text.number(angleFromNormalDegrees)
        + "° from the normal, "
        + Text.number(angleFromStrikeDegrees())
        + "° from the strike";
  }
}
