package org.lpdt.source;

import java.util.Optional;
import java.util.OptionalDouble;
import org.lpdt.core.Layer;
import org.lpdt.core.MomentRateFunction;

/**
 * How a rupture releases its moment, and how its size follows from its duration. An implementation
 * must be immutable, and {@link SourceModels#check} tests the rest of the contract. To have it
 * found by name, give it a public constructor with no arguments and register it for {@link
 * java.util.ServiceLoader}.
 */
public interface SourceModel {
  /** A short name of lower-case letters, digits and hyphens, such as "sato-hirasawa". */
  String name();

  /**
   * The moment rate seen toward a direction in a wave of this speed. It is zero before time 0, when
   * the wave from the hypocentre arrives, is never negative, and integrates to the rupture's
   * moment.
   */
  MomentRateFunction momentRate(
      Rupture rupture, RayDirection direction, double waveSpeedMetersPerSecond);

  /**
   * The way back: the rupture that has this P-wave half-duration and moment, in this rock. It is
   * empty if the model has no such rupture.
   */
  Optional<RuptureSize> sizeFromHalfDuration(
      double halfDurationSeconds,
      double momentNewtonMeters,
      double ruptureVelocityMetersPerSecond,
      Layer rock);

  /**
   * The size that a rupture's moment and stress drop give it. Unless overridden, that of a circular
   * crack.
   */
  default RuptureSize size(Rupture rupture) {
    return RuptureSize.circular(rupture.crackRadiusMeters(), rupture.momentNewtonMeters());
  }

  /** The corner frequency of the S waves, if the model has a single one. */
  default OptionalDouble cornerFrequencyHz(Rupture rupture) {
    return OptionalDouble.empty();
  }
}
