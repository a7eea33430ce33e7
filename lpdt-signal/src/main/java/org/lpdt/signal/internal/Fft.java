package org.lpdt.signal.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;
import org.lpdt.core.internal.Require;

/**
 * Real Fourier transforms of power-of-two length, on the calling thread. A spectrum holds the real
 * and imaginary parts of bins 0 to n/2 in turn, n + 2 numbers in all.
 */
public final class Fft {
  private static final int LONGEST_CACHED_PLAN = 1 << 18;
  private static final Map<Integer, DoubleFFT_1D> PLANS = new ConcurrentHashMap<>();

  static {
    // JTransforms' own workers would keep a JVM alive and compete with ours.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  private Fft() {}

  /** The least power of two that is at least this, and at least 4. */
  public static int lengthFor(int samples) {
    return Math.max(
        4,
        Integer.highestOneBit(Math.max(1, Require.inRange("samples", samples, 0, 1 << 29) - 1))
            << 1);
  }

  /** X[k] = Σ x[j]·e^(−2πi·jk/n), with the samples padded with zeros to length n. */
  public static double[] forward(double[] samples, int n) {
    Require.inRange("samples", samples.length, 0, n);
    double[] spectrum = Arrays.copyOf(samples, n + 2);
    plan(n).realForward(spectrum);
    spectrum[n] = spectrum[1];
    spectrum[1] = 0;
    return spectrum;
  }

  /** The n samples whose {@link #forward} transform this is. */
  public static double[] inverse(double[] spectrum) {
    int n = spectrum.length - 2;
    double[] samples = Arrays.copyOf(spectrum, n);
    samples[1] = spectrum[n];
    plan(n).realInverse(samples, true);
    return samples;
  }

  private static DoubleFFT_1D plan(int n) {
    if (n != lengthFor(n)) {
      throw new IllegalArgumentException("n is " + n + "; it must be a power of two, at least 4");
    }
    return n > LONGEST_CACHED_PLAN
        ? new DoubleFFT_1D(n)
        : PLANS.computeIfAbsent(n, DoubleFFT_1D::new);
  }
}
