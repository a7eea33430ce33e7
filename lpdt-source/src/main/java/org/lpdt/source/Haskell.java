package org.lpdt.source;

import java.util.Optional;
import org.lpdt.core.Layer;
import org.lpdt.core.MomentRateFunction;
import org.lpdt.core.internal.Require;
import org.lpdt.core.internal.Text;

/**
 * The one-sided rectangular rupture of Haskell (1964), as Wang et al. (2021) use it in their Eqs. 7
 * to 10.
 */
record Haskell(double widthMeters) implements SourceModel {
  static final double PUBLISHED_WIDTH_METERS = 20e3;

  Haskell {
    Require.positive("widthMeters", widthMeters);
  }

  @Override
  public String name() {
    return "haskell";
  }

  @Override
  public MomentRateFunction momentRate(
      Rupture rupture, RayDirection direction, double waveSpeedMetersPerSecond) {
    double slowness =
        1 / rupture.ruptureVelocityMetersPerSecond()
            - Math.cos(Math.toRadians(direction.angleFromStrikeDegrees()))
                / Require.positive("waveSpeedMetersPerSecond", waveSpeedMetersPerSecond);
    if (slowness < 0) {
      throw new IllegalArgumentException(
          "the rupture outruns a wave of "
              + waveSpeedMetersPerSecond
              + " m/s toward "
              + direction
              + "; it must be slower");
    }
    double passage = size(rupture).lengthMeters() * slowness;
    double rise = ScalingRelations.riseTimeSeconds(rupture.momentNewtonMeters());
    double longer = Math.max(rise, passage);
    double height = rupture.momentNewtonMeters() / longer;
    return MomentRateFunction.of(
        new double[] {0, Math.min(rise, passage), longer, rise + passage},
        new double[] {0, height, height, 0});
  }

  @Override
  public RuptureSize size(Rupture rupture) {
    double volume = 2 / Math.PI * rupture.momentNewtonMeters() / rupture.stressDropPascals();
    return RuptureSize.of(
        Math.max(volume / (widthMeters * widthMeters), Math.cbrt(volume)),
        rupture.stressDropPascals());
  }

  @Override
  public Optional<RuptureSize> sizeFromHalfDuration(
      double halfDurationSeconds,
      double momentNewtonMeters,
      double ruptureVelocityMetersPerSecond,
      Layer rock) {
    double slowness =
        1 / Rupture.requireVelocity(ruptureVelocityMetersPerSecond, rock)
            - 1 / rock.vpMetersPerSecond();
    double passage =
        2 * Require.positive("halfDurationSeconds", halfDurationSeconds)
            - ScalingRelations.riseTimeSeconds(momentNewtonMeters);
    if (passage <= 0) {
      return Optional.empty();
    }
    double length = passage / slowness;
    double width = Math.min(widthMeters, length);
    return Optional.of(
        RuptureSize.of(length, 2 / Math.PI * momentNewtonMeters / (width * width * length)));
  }

  @Override
  public String toString() {
    return name() + ", up to " + Text.number(widthMeters / 1e3) + " km wide";
  }
}
