package org.lpdt.core;

import java.util.List;
import org.lpdt.core.internal.Require;
import org.lpdt.core.internal.Text;

/** How a channel turns ground motion into counts, at each frequency. */
public final class InstrumentResponse {
  private final Quantity input;
  private final double sensitivity;
  private final double sensitivityFrequencyHz;

  private InstrumentResponse(Quantity input, double sensitivity, double sensitivityFrequencyHz) {
    if (input == Quantity.COUNTS || Require.finite("sensitivity", sensitivity) == 0) {
      throw new IllegalArgumentException(
          "a response needs ground motion as its input and a sensitivity other than 0, not "
              + input
              + " and "
              + sensitivity);
    }
    this.input = input;
    this.sensitivity = sensitivity;
    this.sensitivityFrequencyHz = sensitivityFrequencyHz;
  }

  /** A response that is the same at every frequency, in counts per SI unit of the input. */
  public static InstrumentResponse flat(Quantity input, double sensitivity) {
    return new InstrumentResponse(input, sensitivity, 1);
  }

  /** The ground motion that the sensor takes in. */
  public Quantity input() {
    return input;
  }

  /** Counts per SI unit of the input in the pass band; negative if the channel inverts. */
  public double sensitivity() {
    return sensitivity;
  }

  /** The frequency at which the sensitivity holds. */
  public double sensitivityFrequencyHz() {
    return sensitivityFrequencyHz;
  }

  /** The poles of the analogue stages, in rad/s. */
  public List<Complex> poles() {
    return List.of();
  }

  /** The zeros of the analogue stages, in rad/s. */
  public List<Complex> zeros() {
    return List.of();
  }

  /**
   * The complete response, in counts per SI unit of the input, for a forward transform with
   * e^(−iωt).
   */
  public Complex at(double frequencyHz) {
    Require.nonNegative("frequencyHz", frequencyHz);
    return new Complex(sensitivity, 0);
  }

  @Override
  public String toString() {
    return Text.number(sensitivity) + " counts per " + input.unit();
  }
}
