package org.lpdt.spectral;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.lpdt.core.Quantity;
import org.lpdt.core.Trace;

/**
 * Finds the high-pass filter that processed records have often been through. It took the noise with
 * it, and leakage fills the hole in a short window, so only the whole record shows it.
 */
final class HighPass {
  /** No source, and hardly any site, rises tenfold within 7 cells; a filter of 4 poles does. */
  private static final double RISE_LOG10 = 1;

  private static final int CELLS = 7;
  private static final double HIGHEST_HZ = 1;
  private static final double WORKING_RATE_HZ = 5;
  private static final double TAPER = 0.1;

  private final IdentityHashMap<Trace, Double> known = new IdentityHashMap<>();

  /**
   * The frequency from which this trace is unfiltered; 0 if it shows no filter, or is raw counts.
   */
  double passesFromHz(Trace trace) {
    return trace.quantity() == Quantity.COUNTS ? 0 : known.computeIfAbsent(trace, HighPass::find);
  }

  private static double find(Trace trace) {
    int step = Math.max(1, (int) (trace.sampleRateHz() / WORKING_RATE_HZ));
    double rate = trace.sampleRateHz() / step;
    double[] slow = decimate(trace, step);
    LogGrid grid =
        LogGrid.within(2 * rate / Math.max(1, slow.length), Math.min(HIGHEST_HZ, rate / 4));
    if (grid.size() <= CELLS) {
      return 0;
    }
    int order = trace.quantity().derivativeOrder();
    double[] toDisplacement =
        Arrays.stream(grid.frequenciesHz()).map(f -> Math.pow(f, -2 * order)).toArray();
    Periodogram whole = Periodogram.tapered(slow, rate, TAPER, TAPER);
    double[] logs = Cells.of(grid, List.of(whole), List.of(toDisplacement), 0).logAmplitude;
    for (int top = logs.length - 1; top >= CELLS; top--) {
      // Below a hole that two pulses make, the spectrum comes back up. Below a filter it does not.
      double below = Math.max(logs[top - CELLS], logs[Math.max(0, top - 2 * CELLS)]);
      if (logs[top] - below > RISE_LOG10) {
        return grid.frequencyHz(top);
      }
    }
    return 0;
  }

  /**
   * Triangular means, whose nulls lie just where frequencies would fold down to the lowest ones.
   */
  private static double[] decimate(Trace trace, int step) {
    double[] slow = new double[Math.max(0, trace.size() / step - 1)];
    for (int i = 0; i < slow.length; i++) {
      for (int offset = 1 - step; offset < step; offset++) {
        slow[i] += (step - Math.abs(offset)) * trace.sample((i + 1) * step + offset);
      }
    }
    return slow;
  }
}
