package org.lpdt.core.internal;

/** What is usual for an earthquake of a given size. */
public final class UsualRupture {
  private UsualRupture() {}

  /** T = 1.05e-8·M0^(1/3) s, with M0 in dyne·cm: the scaling of the Global CMT project. */
  public static double halfDurationSeconds(double momentNewtonMeters) {
    return 1.05e-8 * Math.cbrt(1e7 * momentNewtonMeters);
  }
}
