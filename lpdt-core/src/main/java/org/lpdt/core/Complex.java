package org.lpdt.core;

import org.lpdt.core.internal.Text;

/**
 * A complex number, for poles, zeros and the values of a response.
 *
 * @param real the real part
 * @param imaginary the imaginary part
 */
public record Complex(double real, double imaginary) {
  /** The modulus. */
  public double abs() {
    return Math.sqrt(real * real + imaginary * imaginary);
  }

  /** The argument, from −π to π. */
  public double phaseRadians() {
    return Math.atan2(imaginary, real);
  }

  @Override
  public String toString() {
    return Text.number(real)
        + (imaginary < 0 ? " - " : " + ")
        + Text.number(Math.abs(imaginary))
        + "i";
  }
}
