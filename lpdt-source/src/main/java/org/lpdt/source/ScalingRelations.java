package org.lpdt.source;

import org.lpdt.core.internal.Require;

/** Published regressions between the size of an earthquake and its dimensions. */
public final class ScalingRelations {
  private ScalingRelations() {}

  /**
   * The rise time τ of slip: log10 τ = −5.323 + 0.293·log10 M0, in s and N·m (Wang et al. 2021, Eq.
   * 8).
   */
  public static double riseTimeSeconds(double momentNewtonMeters) {
    return Math.pow(
        10,
        -5.323 + 0.293 * Math.log10(Require.positive("momentNewtonMeters", momentNewtonMeters)));
  }

  /**
   * The subsurface length L of a strike-slip rupture, from M = 4.33 + 1.49·log10 L(km) (Wells and
   * Coppersmith 1994), which was fitted to magnitudes 4.8 to 8.1.
   */
  public static double wellsCoppersmithLengthMeters(double magnitude) {
    return 1e3 * Math.pow(10, (Require.finite("magnitude", magnitude) - 4.33) / 1.49);
  }

  /**
   * The magnitude for a subsurface length: the inverse of {@link #wellsCoppersmithLengthMeters}.
   */
  public static double wellsCoppersmithMagnitude(double lengthMeters) {
    return 4.33 + 1.49 * Math.log10(Require.positive("lengthMeters", lengthMeters) / 1e3);
  }
}
