package org.lpdt.spectral;

import org.lpdt.signal.internal.Fft;

/** The power of one stretch of ground motion, on the cells of a log grid. */
final class Periodogram {
  private final double[] power;
  private final double stepHz;

  Periodogram(double[] taperedSamples, double sampleRateHz) {
    power = power(taperedSamples, sampleRateHz);
    stepHz = sampleRateHz / (2 * (power.length - 1));
  }

  /** |X(f)|², with enough padding to interpolate between the frequencies. */
  static double[] power(double[] samples, double sampleRateHz) {
    double[] transform = Fft.forward(samples, Fft.lengthFor(2 * samples.length));
    double[] power = new double[transform.length / 2];
    double scale = 1 / (sampleRateHz * sampleRateHz);
    for (int i = 0; i < power.length; i++) {
      power[i] =
          scale
              * (transform[2 * i] * transform[2 * i] + transform[2 * i + 1] * transform[2 * i + 1]);
    }
    return power;
  }

  double stepHz() {
    return stepHz;
  }

  double at(double frequencyHz) {
    double position = frequencyHz / stepHz;
    int below = Math.min(power.length - 2, (int) position);
    return power[below] + (position - below) * (power[below + 1] - power[below]);
  }
}
