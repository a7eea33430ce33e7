package org.lpdt.source;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.Complex;
import org.lpdt.core.InstrumentResponse;
import org.lpdt.core.MomentRateFunction;
import org.lpdt.core.Quantity;
import org.lpdt.signal.internal.Fft;

/**
 * Turns a moment rate into samples, as the path and the recorder would: attenuation, sensor and
 * anti-alias filter act at twice the sample rate. Nothing comes before an onset, unless the
 * sensor's own digital filters put it there. Not thread-safe.
 */
final class PulseShaper {
  private static final int OVERSAMPLING = 2;
  private static final int ANTI_ALIAS_POLES = 10;
  private static final double ANTI_ALIAS_CORNER_OVER_RATE = 0.4;
  private static final double LONGEST_RINGING_SECONDS = 1200;

  /**
   * The constant-Q impulse response is a Landau curve, which is below 1e-4 of its peak this many
   * t*÷π before its origin.
   */
  private static final double LANDAU_ONSET = 3.5;

  private final double sampleRate;
  private final int derivatives;
  private final @Nullable InstrumentResponse response;
  private final double ringingSeconds;
  private final int leadSamples;
  private final Map<Integer, double[]> recorders = new HashMap<>();
  private final Map<Integer, double[]> sensors = new HashMap<>();

  PulseShaper(double sampleRate, Quantity motion, @Nullable InstrumentResponse response) {
    this.sampleRate = sampleRate;
    this.response = response;
    derivatives = motion.derivativeOrder();
    boolean flat =
        response == null || response.at(0.45 * sampleRate).equals(response.at(0.05 * sampleRate));
    leadSamples = flat ? 0 : (int) Math.min(100, 20 * sampleRate);
    List<Complex> poles = response == null ? List.of() : response.poles();
    ringingSeconds =
        poles.stream()
            .filter(pole -> pole.real() < 0)
            .mapToDouble(pole -> Math.min(LONGEST_RINGING_SECONDS, -8 / pole.real()))
            .max()
            .orElse(0);
  }

  /**
   * How many samples to leave before an onset, for the ringing of zero-phase filters in the sensor.
   */
  int leadSamples() {
    return leadSamples;
  }

  /** The recorded pulse, which starts this long after the first sample. */
  double[] shape(MomentRateFunction pulse, double delaySeconds, double tStar) {
    double fineRate = OVERSAMPLING * sampleRate;
    // The tail of attenuation falls as 1/t², and what wraps round must be small beside the pulse.
    double seconds =
        delaySeconds + 1.5 * pulse.endSeconds() + 200 * tStar + 100 / sampleRate + ringingSeconds;
    int n = Fft.lengthFor((int) Math.ceil(seconds * fineRate));
    double[] fine = new double[(int) Math.ceil((pulse.endSeconds() + delaySeconds) * fineRate) + 2];
    double released = 0;
    for (int i = 0; i < fine.length; i++) {
      // The mean over each step keeps the moment of a pulse however brief.
      double next = pulse.momentReleasedBy((i + 0.5) / fineRate - delaySeconds);
      fine[i] = (next - released) * fineRate;
      released = next;
    }
    double[] spectrum = Fft.forward(fine, n);
    multiply(spectrum, recorders.computeIfAbsent(n, this::recorder));
    attenuate(spectrum, fineRate / n, tStar);
    double[] shaped = Fft.inverse(spectrum);
    double[] samples = new double[n / OVERSAMPLING];
    Arrays.setAll(samples, i -> shaped[OVERSAMPLING * i]);
    return samples;
  }

  /** Steady ground noise as the sensor puts it out. */
  double[] throughSensor(double[] motion) {
    if (response == null) {
      return motion;
    }
    int n = Fft.lengthFor(motion.length);
    double[] spectrum = Fft.forward(motion, n);
    multiply(spectrum, sensors.computeIfAbsent(n, length -> sensor(length, sampleRate)));
    return Arrays.copyOf(Fft.inverse(spectrum), motion.length);
  }

  /**
   * Multiplies by e^(−π·f·t*), with the dispersion that causality demands of a constant Q
   * (Futterman 1962).
   */
  private static void attenuate(double[] spectrum, double stepHz, double tStar) {
    for (int k = 1; 2 * k < spectrum.length && tStar > 0; k++) {
      double x = 2 * k * stepHz * tStar;
      double gain = Math.exp(-Math.PI * x / 2);
      double phase = x * (Math.log(x) - LANDAU_ONSET);
      multiply(spectrum, k, gain * Math.cos(phase), gain * Math.sin(phase));
    }
  }

  private double[] sensor(int n, double rate) {
    double[] transfer = new double[n + 2];
    for (int k = 0; k <= n / 2; k++) {
      Complex value = response == null ? new Complex(1, 0) : response.at(k * rate / n);
      transfer[2 * k] = value.real();
      transfer[2 * k + 1] = value.imaginary();
    }
    return transfer;
  }

  /** From displacement to the recorded quantity, through an analogue Butterworth low-pass. */
  private double[] recorder(int n) {
    double fineRate = OVERSAMPLING * sampleRate;
    double[] transfer = sensor(n, fineRate);
    for (int pair = 0; pair < ANTI_ALIAS_POLES / 2; pair++) {
      double damping = 2 * Math.sin(Math.PI * (2 * pair + 1) / (2 * ANTI_ALIAS_POLES));
      for (int k = 1; k <= n / 2; k++) {
        double x = k * fineRate / n / (ANTI_ALIAS_CORNER_OVER_RATE * sampleRate);
        double size = (1 - x * x) * (1 - x * x) + damping * x * damping * x;
        multiply(transfer, k, (1 - x * x) / size, -damping * x / size);
      }
    }
    for (int k = 1; k <= n / 2; k++) {
      // Undo the droop that taking the mean over each step causes.
      multiply(transfer, k, Math.PI * k / n / Math.sin(Math.PI * k / n), 0);
    }
    for (int order = 0; order < derivatives; order++) {
      for (int k = 0; k <= n / 2; k++) {
        multiply(transfer, k, 0, 2 * Math.PI * k * fineRate / n);
      }
    }
    return transfer;
  }

  private static void multiply(double[] spectrum, double[] transfer) {
    for (int k = 0; 2 * k < spectrum.length; k++) {
      multiply(spectrum, k, transfer[2 * k], transfer[2 * k + 1]);
    }
  }

  private static void multiply(double[] spectrum, int k, double real, double imaginary) {
    double product = spectrum[2 * k] * real - spectrum[2 * k + 1] * imaginary;
    spectrum[2 * k + 1] = spectrum[2 * k] * imaginary + spectrum[2 * k + 1] * real;
    spectrum[2 * k] = product;
  }
}
