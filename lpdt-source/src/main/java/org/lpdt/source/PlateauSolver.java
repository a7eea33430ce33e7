package org.lpdt.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.internal.Require;

/**
 * Finds a {@link PlateauFit}. The rise is linear and has a closed form, which leaves a = ln T1 and
 * b = ln T2. Those are found by Newton's method with the exact Hessian, since the Gauss-Newton
 * matrix of the usual optimisers is singular at T1 = T2.
 */
final class PlateauSolver {
  private static final int MAX_STEPS = 200;
  private static final int MAX_STARTS = 4;
  private static final double GRID_STEP = 0.35;
  private static final double TOLERANCE = 1e-6;

  private final double start;
  private final double y0;
  // Times and values are measured from the first point, and the weights sum to 1.
  private final double[] t;
  private final double[] y;
  private final double[] w;
  private final boolean even;
  private final double sumOfSquares;
  private final double lowest;
  private final double highest;

  /** The misfit at (a, b) with the best rise, and its first and second derivatives. */
  private record Point(
      double a,
      double b,
      double rise,
      double cost,
      double da,
      double db,
      double daa,
      double dab,
      double dbb) {}

  private record Start(double a, double b, double gain) {}

  PlateauSolver(double[] times, double[] values, double[] weights, double longestInCurveLengths) {
    double total = validate(times, values, weights);
    int n = times.length;
    start = times[0];
    y0 = values[0];
    t = new double[n];
    y = new double[n];
    w = new double[n];
    double step = (times[n - 1] - start) / (n - 1);
    double squares = 0;
    boolean regular = true;
    for (int i = 0; i < n; i++) {
      t[i] = times[i] - start;
      y[i] = values[i] - y0;
      w[i] = weights[i] / total;
      squares += w[i] * y[i] * y[i];
      regular &= Math.abs(t[i] - i * step) < 1e-9 * step;
    }
    even = regular;
    sumOfSquares = squares;
    lowest = Math.log(t[1] / 5);
    highest = Math.log(longestInCurveLengths * t[n - 1]);
  }

  private static double validate(double[] times, double[] values, double[] weights) {
    if (times.length != values.length || times.length != weights.length) {
      throw new IllegalArgumentException(
          "there are "
              + times.length
              + " times, "
              + values.length
              + " values and "
              + weights.length
              + " weights; give as many of each");
    }
    Require.allFinite("timesSeconds", times);
    Require.allFinite("values", values);
    double total = 0;
    int weighted = 0;
    for (int i = 0; i < times.length; i++) {
      total += Require.nonNegative("a weight", weights[i]);
      if (i > 0 && times[i] <= times[i - 1]) {
        throw new IllegalArgumentException(
            "time " + times[i] + " s follows " + times[i - 1] + " s; times must increase");
      }
      weighted += i > 0 && weights[i] > 0 ? 1 : 0;
    }
    if (weighted < 3) {
      throw new IllegalArgumentException(
          weighted + " points after the first have weight; the fit needs at least 3");
    }
    return total;
  }

  /** Descends from each of the deepest hollows of a coarse grid, and keeps the best. */
  PlateauFit solve() {
    return starts().stream()
        .map(from -> descend(from.a(), from.b()))
        .min(Comparator.comparingDouble(PlateauFit::rmsResidual))
        .orElseThrow();
  }

  PlateauFit solveFrom(double t1, double t2) {
    return descend(Math.log(t1), Math.log(t2));
  }

  private List<Start> starts() {
    int size = (int) Math.ceil((highest - lowest) / GRID_STEP) + 1;
    double spacing = (highest - lowest) / (size - 1);
    double[][] gain = gains(size, spacing);
    List<Start> starts = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      for (int j = i; j < size; j++) {
        boolean best = true;
        for (int p = Math.max(0, i - 1); p <= Math.min(size - 1, i + 1); p++) {
          for (int q = Math.max(p, j - 1); q <= Math.min(size - 1, j + 1); q++) {
            best &= gain[p][q] <= gain[i][j];
          }
        }
        if (best) {
          starts.add(new Start(lowest + i * spacing, lowest + j * spacing, gain[i][j]));
        }
      }
    }
    starts.sort(Comparator.comparingDouble(Start::gain).reversed());
    return starts.subList(0, Math.min(MAX_STARTS, starts.size()));
  }

  /**
   * How much of the sum of squares each pair of time constants explains, on bins that widen with
   * time.
   */
  private double[][] gains(int size, double spacing) {
    double[][] cross = new double[size][size];
    double[] along = new double[size];
    double[] inverse = new double[size];
    Arrays.setAll(inverse, k -> Math.exp(-lowest - k * spacing));
    double[] shape = new double[size];
    int next = 1;
    while (next < t.length) {
      double end = 1.1 * t[next];
      double weight = 0;
      double time = 0;
      double value = 0;
      for (; next < t.length && t[next] <= end; next++) {
        weight += w[next];
        time += w[next] * t[next];
        value += w[next] * y[next];
      }
      for (int j = 0; j < size && weight > 0; j++) {
        shape[j] = 1 - Math.exp(-time / weight * inverse[j]);
        along[j] += value * shape[j];
        for (int i = 0; i <= j; i++) {
          cross[i][j] += weight * shape[i] * shape[j];
        }
      }
    }
    double[][] gain = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = i; j < size; j++) {
        gain[i][j] =
            (along[i] + along[j])
                * (along[i] + along[j])
                / (cross[i][i] + 2 * cross[i][j] + cross[j][j]);
      }
    }
    return gain;
  }

  private PlateauFit descend(double a, double b) {
    // On the line a = b the slope across it vanishes, so start beside it.
    double apart = Math.abs(b - a) < 0.1 ? 0.05 : 0;
    Point here = evaluate(a - apart, b + apart);
    for (int step = 0; step < MAX_STEPS; step++) {
      Point next = improve(here);
      if (next == null) {
        return result(here, true);
      }
      here = next;
    }
    return result(here, false);
  }

  /** A lower point along the Newton step, or null at a minimum. */
  private @Nullable Point improve(Point p) {
    boolean holdA = isHeld(p.a(), p.da());
    boolean holdB = isHeld(p.b(), p.db());
    double da = holdA ? 0 : p.da();
    double db = holdB ? 0 : p.db();
    // The Hessian's axes; a parameter held at a bound leaves the other to move alone.
    double angle = holdA || holdB ? 0 : Math.atan2(2 * p.dab(), p.daa() - p.dbb()) / 2;
    double c = Math.cos(angle);
    double s = Math.sin(angle);
    double first =
        holdA
            ? 0
            : stride(c * da + s * db, c * c * p.daa() + 2 * c * s * p.dab() + s * s * p.dbb());
    double second =
        holdB
            ? 0
            : stride(c * db - s * da, s * s * p.daa() - 2 * c * s * p.dab() + c * c * p.dbb());
    for (double scale = 1; scale * Math.hypot(first, second) > TOLERANCE; scale /= 3) {
      Point trial =
          evaluate(
              p.a() + scale * (c * first - s * second), p.b() + scale * (s * first + c * second));
      if (trial.cost() < p.cost()) {
        return trial;
      }
    }
    return null;
  }

  private boolean isHeld(double value, double slope) {
    return (value <= lowest && slope > 0) || (value >= highest && slope < 0);
  }

  /**
   * Newton's step along one axis, at most 1; where the misfit curves down, a firm step downhill.
   */
  private static double stride(double slope, double curvature) {
    return -Math.copySign(curvature > 0 ? Math.min(1, Math.abs(slope) / curvature) : 0.5, slope);
  }

  private Point evaluate(double first, double second) {
    double a = Math.max(lowest, Math.min(highest, Math.min(first, second)));
    double b = Math.max(lowest, Math.min(highest, Math.max(first, second)));
    double rateA = Math.exp(-a);
    double rateB = Math.exp(-b);
    double step = t[t.length - 1] / (t.length - 1);
    double decayA = Math.exp(-step * rateA);
    double decayB = Math.exp(-step * rateB);
    double ea = 0.5;
    double eb = 0.5;
    Sums sums = new Sums();
    for (int i = 1; i < t.length; i++) {
      double xa = t[i] * rateA;
      double xb = t[i] * rateB;
      // Stopping at e^−50 keeps slow subnormal numbers out.
      ea = xa > 50 ? 0 : even ? ea * decayA : Math.exp(-xa) / 2;
      eb = xb > 50 ? 0 : even ? eb * decayB : Math.exp(-xb) / 2;
      sums.add(w[i], y[i], 1 - ea - eb, -xa * ea, -xb * eb, xa * (1 - xa) * ea, xb * (1 - xb) * eb);
    }
    return sums.toPoint(a, b, sumOfSquares);
  }

  private PlateauFit result(Point p, boolean settled) {
    String problem = null;
    if (p.rise() <= 0) {
      problem = "the curve does not rise";
    } else if (p.b() >= highest - TOLERANCE) {
      problem = "the curve does not level off: T2 ran to its upper bound";
    } else if (p.b() <= lowest + TOLERANCE) {
      problem = "the curve levels off within its first step, too soon to time";
    } else if (!settled) {
      problem = "the search did not settle in " + MAX_STEPS + " steps";
    }
    return new PlateauFit(
        start,
        y0,
        p.rise(),
        Math.exp(p.a()),
        Math.exp(p.b()),
        Math.sqrt(Math.max(0, p.cost())),
        p.a() > lowest + TOLERANCE,
        problem);
  }

  /** Weighted sums of products of the data y, the shape g, and g's derivatives by a and b. */
  private static final class Sums {
    private double yg;
    private double ya;
    private double yb;
    private double yaa;
    private double ybb;
    private double gg;
    private double ga;
    private double gb;
    private double aa;
    private double ab;
    private double bb;

    void add(double w, double y, double g, double byA, double byB, double byAa, double byBb) {
      double wy = w * y;
      yg += wy * g;
      ya += wy * byA;
      yb += wy * byB;
      yaa += wy * byAa;
      ybb += wy * byBb;
      gg += w * g * g;
      ga += w * g * byA;
      gb += w * g * byB;
      aa += w * (byA * byA + g * byAa);
      ab += w * byA * byB;
      bb += w * (byB * byB + g * byBb);
    }

    /** The misfit is Σw·y² − (Σw·y·g)²/Σw·g². */
    Point toPoint(double a, double b, double sumOfSquares) {
      double rise = yg / gg;
      double pullA = ya - 2 * rise * ga;
      double pullB = yb - 2 * rise * gb;
      return new Point(
          a,
          b,
          rise,
          sumOfSquares - rise * yg,
          2 * rise * (rise * ga - ya),
          2 * rise * (rise * gb - yb),
          2 * (rise * (rise * aa - yaa) - pullA * pullA / gg),
          2 * (rise * rise * ab - pullA * pullB / gg),
          2 * (rise * (rise * bb - ybb) - pullB * pullB / gg));
    }
  }
}
