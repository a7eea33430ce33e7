package org.lpdt.core.internal;

import java.util.Arrays;

/** How well directions surround a source. */
public final class Azimuths {
  private Azimuths() {}

  /**
   * The widest angle between neighbouring azimuths, given in any order from 0 to 360; 360 if there
   * are none.
   */
  public static double widestGapDegrees(double[] azimuthsDegrees) {
    double[] sorted = azimuthsDegrees.clone();
    Arrays.sort(sorted);
    double gap = sorted.length == 0 ? 360 : sorted[0] + 360 - sorted[sorted.length - 1];
    for (int i = 1; i < sorted.length; i++) {
      gap = Math.max(gap, sorted[i] - sorted[i - 1]);
    }
    return gap;
  }
}
