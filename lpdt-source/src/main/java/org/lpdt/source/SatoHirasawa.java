package org.lpdt.source;

import java.util.Optional;
import org.lpdt.core.Layer;
import org.lpdt.core.MomentRateFunction;
import org.lpdt.core.internal.Require;

/**
 * The circular crack of Sato and Hirasawa (1973), which grows at a steady speed and stops
 * everywhere at once.
 */
final class SatoHirasawa implements SourceModel {
  @Override
  public String name() {
    return "sato-hirasawa";
  }

  @Override
  public MomentRateFunction momentRate(
      Rupture rupture, RayDirection direction, double waveSpeedMetersPerSecond) {
    double velocity = rupture.ruptureVelocityMetersPerSecond();
    if (!(waveSpeedMetersPerSecond > velocity)) {
      throw new IllegalArgumentException(
          "waveSpeedMetersPerSecond is "
              + waveSpeedMetersPerSecond
              + "; it must be above the rupture velocity, "
              + velocity);
    }
    double growthSeconds = rupture.crackRadiusMeters() / velocity;
    // (48/7)·Δσ·Vr·a², written with M0 = (16/7)·Δσ·a³.
    double scale = 3 * rupture.momentNewtonMeters() / growthSeconds;
    double exact =
        velocity
            / waveSpeedMetersPerSecond
            * Math.sin(Math.toRadians(direction.angleFromNormalDegrees()));
    // Toward the normal the falling limb shrinks to a jump, and its formula to 0/0.
    double k = exact < 1e-9 ? 0 : exact;
    double peak = (1 - k) * growthSeconds;
    double end = (1 + k) * growthSeconds;
    double height = scale / ((1 + k) * (1 + k));
    return MomentRateFunction.sample(
        t ->
            t < peak
                ? height * t * t / (peak * peak)
                : height * (end - t) * (end + t) / ((end - peak) * (end + peak)),
        0,
        peak,
        end);
  }

  @Override
  public Optional<RuptureSize> sizeFromHalfDuration(
      double halfDurationSeconds,
      double momentNewtonMeters,
      double ruptureVelocityMetersPerSecond,
      Layer rock) {
    double velocity = Rupture.requireVelocity(ruptureVelocityMetersPerSecond, rock);
    double radius =
        Require.positive("halfDurationSeconds", halfDurationSeconds)
            * velocity
            / (1 - 2 / Math.PI * velocity / rock.vpMetersPerSecond());
    return Optional.of(RuptureSize.circular(radius, momentNewtonMeters));
  }

  @Override
  public String toString() {
    return name();
  }
}
