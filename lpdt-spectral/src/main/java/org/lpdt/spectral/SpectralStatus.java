package org.lpdt.spectral;

/** Whether the spectra give an answer. */
public enum SpectralStatus {
  /**
   * There is a magnitude, though it may be only a {@linkplain SpectralResult#isLowerBound() lower
   * bound}.
   */
  OK,
  /** The records allow no answer; {@link SpectralResult#reason()} says why. */
  UNAVAILABLE
}
