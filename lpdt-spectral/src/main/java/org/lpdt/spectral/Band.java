package org.lpdt.spectral;

import java.util.Arrays;
import org.lpdt.core.internal.Require;

/** The usable part of one source spectrum, ready to fit. */
final class Band {
  /** Three unknowns, and two points to spare. */
  private static final int FEWEST_POINTS = 5;

  final double[] frequenciesHz;
  final double[] logFrequencies;
  final double[] logAmplitudes;
  final double[] weights;

  /** The mean square amplitude around each point, less that of the noise. */
  final double[] netPower;

  final double travelSeconds;

  Band(
      double[] frequenciesHz,
      double[] logAmplitudes,
      double[] weights,
      double[] netPower,
      double travelSeconds) {
    this.frequenciesHz = frequenciesHz;
    this.logFrequencies = Arrays.stream(frequenciesHz).map(Math::log10).toArray();
    this.logAmplitudes = logAmplitudes;
    this.weights = weights;
    this.netPower = netPower;
    this.travelSeconds = travelSeconds;
  }

  static Band of(Spectrum spectrum, double travelSeconds) {
    Require.inRange("the number of points", spectrum.size(), FEWEST_POINTS, Integer.MAX_VALUE);
    Require.positive("the lowest frequency", spectrum.frequenciesHz()[0]);
    double[] amplitudes = spectrum.amplitudes();
    return new Band(
        spectrum.frequenciesHz(),
        Arrays.stream(amplitudes).map(a -> Math.log10(Require.positive("amplitude", a))).toArray(),
        Arrays.stream(amplitudes).map(a -> 1).toArray(),
        Arrays.stream(amplitudes).map(a -> a * a).toArray(),
        travelSeconds);
  }

  Band times(double factor) {
    double shift = Math.log10(factor);
    return new Band(
        frequenciesHz,
        Arrays.stream(logAmplitudes).map(log -> log + shift).toArray(),
        weights,
        Arrays.stream(netPower).map(power -> power * factor * factor).toArray(),
        travelSeconds);
  }

  int size() {
    return frequenciesHz.length;
  }

  double logMin() {
    return logFrequencies[0];
  }

  double logMax() {
    return logFrequencies[size() - 1];
  }
}
