package org.lpdt.spectral;

import java.util.Arrays;

/**
 * A run of cells of equal width in log frequency. Cell k of any grid is centred on 10^(k/20) Hz.
 */
record LogGrid(int first, int size) {
  static final int CELLS_PER_DECADE = 20;

  /** A raised cosine 0.2 decades wide at half height, from its centre outward. */
  private static final double[] KERNEL = {1, 0.854, 0.5, 0.146};

  /** The cells that lie wholly between two frequencies. */
  static LogGrid within(double minHz, double maxHz) {
    int first = (int) Math.ceil(CELLS_PER_DECADE * Math.log10(minHz) + 0.5);
    int last = (int) Math.floor(CELLS_PER_DECADE * Math.log10(maxHz) - 0.5);
    return new LogGrid(first, Math.max(0, last - first + 1));
  }

  double frequencyHz(int cell) {
    return Math.pow(10, (first + cell) / (double) CELLS_PER_DECADE);
  }

  /** The lower edge of a cell. */
  double edgeHz(int cell) {
    return Math.pow(10, (first + cell - 0.5) / CELLS_PER_DECADE);
  }

  double[] frequenciesHz() {
    double[] frequencies = new double[size];
    Arrays.setAll(frequencies, this::frequencyHz);
    return frequencies;
  }

  /** A running mean that narrows toward the ends, so that a power law passes unchanged. */
  static double[] smooth(double[] values) {
    double[] smoothed = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      int reach = Math.min(KERNEL.length - 1, Math.min(i, values.length - 1 - i));
      double sum = 0;
      double weight = 0;
      for (int offset = -reach; offset <= reach; offset++) {
        sum += KERNEL[Math.abs(offset)] * values[i + offset];
        weight += KERNEL[Math.abs(offset)];
      }
      smoothed[i] = sum / weight;
    }
    return smoothed;
  }
}
