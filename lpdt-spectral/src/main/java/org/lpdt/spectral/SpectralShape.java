package org.lpdt.spectral;

/**
 * The shape of a source's displacement spectrum.
 *
 * <p>Settings store a shape by its name. To have your own found again by {@link
 * SpectralAnalysis#fromMap}, list it as a {@link java.util.ServiceLoader} provider of this
 * interface. An implementation must be a pure function that any thread may call.
 */
public interface SpectralShape {
  /** 1/(1 + xⁿ): the ω² model of Brune (1970) when n is 2. */
  static SpectralShape brune() {
    return Shapes.BRUNE;
  }

  /** 1/√(1 + x²ⁿ): the sharper corner of Boatwright (1980). */
  static SpectralShape boatwright() {
    return Shapes.BOATWRIGHT;
  }

  /** The name under which settings store this shape. */
  String name();

  /**
   * The spectrum over the moment: above 0 everywhere, and 1 at low frequencies.
   *
   * @param ratio x, the frequency over the corner frequency
   * @param fallOff n, the power of frequency by which the spectrum decays; a shape may ignore it
   */
  double amplitude(double ratio, double fallOff);
}
