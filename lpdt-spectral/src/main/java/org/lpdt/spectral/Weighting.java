package org.lpdt.spectral;

/** How much each frequency counts in a fit, on top of their even spacing in log frequency. */
public enum Weighting {
  /**
   * Equally up to about six times the corner, and as 1/f beyond. Real sources stray from any simple
   * shape there, and would otherwise pull the moment down and the corner up.
   */
  PLATEAU_AND_CORNER,
  /** Equally. */
  EQUAL,
  /** By log(signal/noise), as in SourceSpec. */
  SIGNAL_TO_NOISE
}
