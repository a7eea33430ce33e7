package org.lpdt.study;

import java.util.Arrays;
import org.lpdt.core.internal.Stats;

/**
 * The values of one parameter, in memory that does not grow with their number. Quantiles are exact
 * for a small sample, and to the nearest 0.002 in log10 (0.23%) for a large one.
 */
final class Sample {
  private static final int EXACT_UP_TO = 1024;
  private static final double CELLS_PER_DECADE = 500;

  final SourceParameter parameter;

  /** Of the logarithms. */
  final Moments moments = new Moments();

  double sum;
  double min = Double.POSITIVE_INFINITY;
  double max = Double.NEGATIVE_INFINITY;

  private double[] exact = new double[8];
  private int[] cells = new int[0];
  private int firstCell;

  Sample(SourceParameter parameter) {
    this.parameter = parameter;
  }

  void add(double value) {
    double scaled = parameter.toFitScale(value);
    int index = count();
    moments.add(scaled, 1);
    sum += value;
    min = Math.min(min, value);
    max = Math.max(max, value);
    if (index < EXACT_UP_TO) {
      exact = index < exact.length ? exact : Arrays.copyOf(exact, 2 * index);
      exact[index] = value;
      return;
    }
    if (index == EXACT_UP_TO) {
      Arrays.stream(exact).map(parameter::toFitScale).forEach(this::tally);
      exact = new double[0];
    }
    tally(scaled);
  }

  private void tally(double scaled) {
    int cell = (int) Math.round(scaled * CELLS_PER_DECADE);
    if (cells.length == 0) {
      firstCell = cell;
    }
    if (cell < firstCell || cell >= firstCell + cells.length) {
      int first = Math.min(cell, firstCell);
      int[] wider = new int[Math.max(cell + 1, firstCell + cells.length) - first];
      System.arraycopy(cells, 0, wider, firstCell - first, cells.length);
      cells = wider;
      firstCell = first;
    }
    cells[cell - firstCell]++;
  }

  int count() {
    return moments.count();
  }

  double quantile(double fraction) {
    if (count() <= EXACT_UP_TO) {
      return Stats.quantile(Arrays.copyOf(exact, count()), fraction);
    }
    double position = fraction * (count() - 1);
    int below = (int) position;
    double low = ranked(below);
    return low + (position - below) * (ranked(Math.min(below + 1, count() - 1)) - low);
  }

  private double ranked(int rank) {
    int cell = 0;
    for (int seen = cells[0]; seen <= rank; seen += cells[cell]) {
      cell++;
    }
    double value = parameter.fromFitScale((firstCell + cell) / CELLS_PER_DECADE);
    return Math.max(min, Math.min(max, value));
  }
}
