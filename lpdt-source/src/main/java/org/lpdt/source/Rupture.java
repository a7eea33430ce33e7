package org.lpdt.source;

import org.lpdt.core.Layer;
import org.lpdt.core.Medium;
import org.lpdt.core.internal.Require;
import org.lpdt.core.internal.Text;

/**
 * What a {@link SourceModel} is told about an earthquake: moment, stress drop, rupture velocity and
 * the rock around it.
 */
public final class Rupture {
  /** The rupture velocity over Vs that Wang et al. (2021) assume. */
  static final double DEFAULT_VELOCITY_RATIO = 0.9;

  private final double moment;
  private final double stressDrop;
  private final double velocity;
  private final Layer rock;

  private Rupture(double moment, double stressDrop, double velocity, Layer rock) {
    this.moment = Require.positive("momentNewtonMeters", moment);
    this.stressDrop = Require.positive("stressDropPascals", stressDrop);
    this.velocity = requireVelocity(velocity, rock);
    this.rock = rock;
  }

  /** A rupture at 0.9 Vs in the rock of {@link Medium#defaults()}. */
  public static Rupture of(double momentNewtonMeters, double stressDropPascals) {
    Layer rock = Medium.defaults().layerAt(0);
    return of(
        momentNewtonMeters,
        stressDropPascals,
        DEFAULT_VELOCITY_RATIO * rock.vsMetersPerSecond(),
        rock);
  }

  /** A rupture whose front is slower than the rock's P waves. */
  public static Rupture of(
      double momentNewtonMeters,
      double stressDropPascals,
      double ruptureVelocityMetersPerSecond,
      Layer rock) {
    return new Rupture(momentNewtonMeters, stressDropPascals, ruptureVelocityMetersPerSecond, rock);
  }

  static double requireVelocity(double velocity, Layer rock) {
    if (!(velocity > 0 && velocity < rock.vpMetersPerSecond())) {
      throw new IllegalArgumentException(
          "ruptureVelocityMetersPerSecond is "
              + velocity
              + "; it must be above 0 and below Vp, "
              + rock.vpMetersPerSecond());
    }
    return velocity;
  }

  /** The seismic moment M0. */
  public double momentNewtonMeters() {
    return moment;
  }

  /** The static stress drop Δσ. */
  public double stressDropPascals() {
    return stressDrop;
  }

  /** The speed of the rupture front, Vr. */
  public double ruptureVelocityMetersPerSecond() {
    return velocity;
  }

  /** The rock at the source. */
  public Layer rock() {
    return rock;
  }

  /**
   * The radius of the circular crack with this moment and stress drop: a = (7·M0/(16·Δσ))^(1/3)
   * (Eshelby 1957).
   */
  public double crackRadiusMeters() {
    return Math.cbrt(7 * moment / (16 * stressDrop));
  }

  @Override
  public String toString() {
    return Text.number(moment)
        + " N·m, stress drop "
        + Text.number(stressDrop / 1e6)
        + " MPa, rupturing at "
        + Text.number(velocity)
        + " m/s";
  }
}
