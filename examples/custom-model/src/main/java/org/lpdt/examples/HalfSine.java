package org.lpdt.examples;

import java.util.Optional;
import org.lpdt.core.Layer;
import org.lpdt.core.MomentRateFunction;
import org.lpdt.source.RayDirection;
import org.lpdt.source.Rupture;
import org.lpdt.source.RuptureSize;
import org.lpdt.source.SourceModel;

/** A circular crack whose pulse is half a sine wave, and is longer toward the fault's plane. */
public final class HalfSine implements SourceModel {
  @Override
  public String name() {
    return "half-sine";
  }

  @Override
  public MomentRateFunction momentRate(Rupture rupture, RayDirection direction, double speed) {
    // The pulse ends when the wave from the far edge arrives: T = a/Vr + (a/c)·sin θ.
    double sine = Math.sin(Math.toRadians(direction.angleFromNormalDegrees()));
    double slowness = 1 / rupture.ruptureVelocityMetersPerSecond() + sine / speed;
    double duration = rupture.crackRadiusMeters() * slowness;
    double height = Math.PI * rupture.momentNewtonMeters() / (2 * duration);
    return MomentRateFunction.sample(t -> height * Math.sin(Math.PI * t / duration), 0, duration);
  }

  @Override
  public Optional<RuptureSize> sizeFromHalfDuration(
      double halfDuration, double moment, double ruptureVelocity, Layer rock) {
    // The mean of sin θ over 0° to 90° is 2/π.
    double slowness = 1 / ruptureVelocity + 2 / Math.PI / rock.vpMetersPerSecond();
    return Optional.of(RuptureSize.circular(2 * halfDuration / slowness, moment));
  }
}
