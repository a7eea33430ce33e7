package org.lpdt.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class PlateauFitTest {
  private static double[] grid(int points) {
    return IntStream.range(0, points).mapToDouble(i -> 0.01 * (i + 1)).toArray();
  }

  private static double[] curve(double[] times, double y0, double rise, double t1, double t2) {
    return Arrays.stream(times)
        .map(t -> t - times[0])
        .map(t -> y0 + rise * (1 - 0.5 * Math.exp(-t / t1) - 0.5 * Math.exp(-t / t2)))
        .toArray();
  }

  @Property(seed = "1", tries = 300)
  void knownParametersAreRecovered(
      @ForAll @DoubleRange(min = -5, max = 2) double y0,
      @ForAll @DoubleRange(min = 0.1, max = 5) double rise,
      @ForAll @DoubleRange(min = 0.01, max = 3) double t1,
      @ForAll @DoubleRange(min = 0.01, max = 3) double t2,
      @ForAll boolean even) {
    double[] times = Arrays.stream(grid(600)).map(t -> even ? t : t + t * t / 6).toArray();
    double[] values = curve(times, y0, rise, t1, t2);
    PlateauFit fit = PlateauFit.of(times, values);
    assertTrue(fit.converged(), fit.toString());
    assertEquals(y0 + rise, fit.plateau(), 1e-4);
    assertEquals(1, fit.t1Seconds() / Math.min(t1, t2), 0.005);
    assertEquals(1, fit.t2Seconds() / Math.max(t1, t2), 0.005);
    assertEquals(values[50], fit.valueAt(times[50]), 1e-4);
  }

  @Property(seed = "2", tries = 100)
  void itConvergesWhenTheTimeConstantsMeet(
      @ForAll @DoubleRange(min = 0.05, max = 1) double t1,
      @ForAll @DoubleRange(min = 1, max = 1.05) double ratio,
      @ForAll long seed) {
    double[] times = grid(800);
    double[] values = curve(times, -2, 2, t1, t1 * ratio);
    Random random = new Random(seed);
    Arrays.setAll(values, i -> values[i] + (i == 0 ? 0 : 0.002 * random.nextGaussian()));
    PlateauFit fit = PlateauFit.of(times, values);
    assertTrue(fit.converged(), fit.toString());
    assertEquals(0, fit.plateau(), 0.002);
    assertEquals(1, fit.t2Seconds() / t1, 0.2);
  }

  @Property(seed = "3", tries = 60)
  void noPairOfTimeConstantsFitsAStaircaseBetter(@ForAll long seed) {
    Random random = new Random(seed);
    double[] times = grid(120);
    double[] values = new double[times.length];
    double[] weights = random.doubles(times.length, 0.1, 1).toArray();
    for (int i = 1; i < values.length; i++) {
      values[i] = values[i - 1] + (random.nextDouble() < 1.5 / i ? random.nextDouble() : 0);
    }
    PlateauFit fit = PlateauFit.of(times, values, weights);
    double found = misfit(values, Arrays.stream(times).map(t -> fit.valueAt(t)).toArray(), weights);
    for (double t1 = 0.003; t1 < 11; t1 *= 1.3) {
      for (double t2 = t1; t2 < 11; t2 *= 1.3) {
        assertTrue(
            found <= misfit(values, curve(times, 0, 1, t1, t2), weights) * (1 + 1e-6),
            fit + " against " + t1 + ", " + t2);
      }
    }
  }

  /** The weighted sum of squares left by the best multiple of a shape. */
  private static double misfit(double[] values, double[] shape, double[] weights) {
    double yy = 0;
    double yg = 0;
    double gg = 0;
    for (int i = 0; i < values.length; i++) {
      yy += weights[i] * values[i] * values[i];
      yg += weights[i] * values[i] * shape[i];
      gg += weights[i] * shape[i] * shape[i];
    }
    return yy - yg * yg / gg;
  }

  @Test
  void aPointWithNoWeightIsIgnoredAndAWarmStartAgrees() {
    double[] times = grid(400);
    double[] values = curve(times, 0, 2, 0.1, 0.8);
    double[] weights = new double[times.length];
    Arrays.fill(weights, 3);
    values[200] = 50;
    weights[200] = 0;
    assertEquals(0.8, PlateauFit.of(times, values, weights).t2Seconds(), 1e-4);
    PlateauFit other = PlateauFit.of(times, curve(times, 0, 1, 0.3, 0.3));
    assertEquals(0.8, other.refit(times, values, weights).t2Seconds(), 1e-4);
  }

  @Test
  void itSaysWhenThereIsNoPlateauToFind() {
    double[] times = grid(200);
    PlateauFit line = PlateauFit.of(times, times);
    assertFalse(line.converged());
    assertTrue(line.problem().orElseThrow().contains("does not level off"));
    assertEquals(line, PlateauFit.fromMap(line.toMap()));
    assertEquals(
        "no fit: the curve does not rise", PlateauFit.of(times, new double[200]).toString());
    assertFalse(PlateauFit.of(times, curve(times, 0, -1, 0.1, 0.3)).converged());
    assertTrue(
        PlateauFit.of(times, curve(times, 0, 1, 1e-5, 1e-5))
            .problem()
            .orElseThrow()
            .contains("first step"));
  }

  @Test
  void aFirstRiseQuickerThanTheSamplingStillGivesThePlateau() {
    double[] times = grid(200);
    PlateauFit fit = PlateauFit.of(times, curve(times, 0, 1, 1e-5, 0.3));
    assertTrue(fit.converged());
    assertFalse(fit.isT1Resolved());
    assertEquals(0.3, fit.t2Seconds(), 1e-3);
  }

  @Test
  void badCurvesAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> PlateauFit.of(grid(3), grid(3)));
    assertThrows(IllegalArgumentException.class, () -> PlateauFit.of(grid(5), grid(6)));
    assertThrows(IllegalArgumentException.class, () -> PlateauFit.of(new double[5], grid(5)));
    assertThrows(
        IllegalArgumentException.class,
        () -> PlateauFit.of(grid(4), new double[] {0, 1, Double.NaN, 2}));
    assertThrows(
        IllegalArgumentException.class,
        () -> PlateauFit.of(grid(5), grid(5), new double[] {1, 1, 1, 1, -1}));
  }
}
