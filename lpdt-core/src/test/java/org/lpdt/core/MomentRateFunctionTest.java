package org.lpdt.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class MomentRateFunctionTest {
  private static final MomentRateFunction TRIANGLE =
      MomentRateFunction.of(new double[] {0, 1, 3, 5, 9}, new double[] {0, 0, 4e15, 0, 0});
  private static final MomentRateFunction BOXCAR =
      MomentRateFunction.of(new double[] {0, 2}, new double[] {1e15, 1e15});

  @Test
  void aTriangleHasItsClosedForms() {
    assertEquals(8e15, TRIANGLE.momentNewtonMeters());
    assertEquals(3, TRIANGLE.peakTimeSeconds());
    assertEquals(4, TRIANGLE.durationSeconds());
    assertEquals(1e15, TRIANGLE.rateAt(1.5));
    assertEquals(1e15, TRIANGLE.momentReleasedBy(2));
    assertEquals(0, TRIANGLE.rateAt(-1));
    assertEquals(4.0 / 3, TRIANGLE.reef(), 1e-12);
    assertEquals("8.00e15 N·m (Mw 4.54) over 4 s, peaking at 3 s", TRIANGLE.toString());
  }

  @Property(seed = "1", tries = 100)
  void aTrianglesSpectrumIsADelayedSquaredSinc(
      @ForAll @DoubleRange(min = 1e-5, max = 20) @Scale(6) double hz) {
    double x = 2 * Math.PI * hz;
    double amplitude = 8e15 * Math.pow(Math.sin(x) / x, 2);
    assertEquals(amplitude * Math.cos(3 * x), TRIANGLE.spectrumAt(hz).real(), 1e7);
    assertEquals(-amplitude * Math.sin(3 * x), TRIANGLE.spectrumAt(hz).imaginary(), 1e7);
  }

  @Test
  void theEnergyOfSIsOneAndAHalfTimesTheFifthPowerOfVpOverVsThatOfP() {
    Layer rock = Layer.of(0, 6000, 3000, 2500);
    double expected = 4e30 * 4 / (10 * Math.PI * 2500 * Math.pow(3000, 5));
    assertEquals(1, TRIANGLE.radiatedEnergyJoules(Phase.S, rock) / expected, 1e-12);
    assertEquals(48, expected / TRIANGLE.radiatedEnergyJoules(Phase.P, rock), 1e-9);
  }

  @Property(seed = "2", tries = 200)
  void reefIsNeverBelowOne(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int points) {
    Random random = new Random(seed);
    double[] times = new double[points + 2];
    double[] rates = new double[points + 2];
    double roughness = Math.pow(random.nextDouble(), 4);
    for (int i = 1; i < times.length; i++) {
      times[i] = times[i - 1] + 1 + roughness * random.nextDouble();
      rates[i] = i * (points + 1 - i) * (1 - roughness * random.nextDouble());
    }
    assertTrue(MomentRateFunction.of(times, rates).reef() >= 1);
  }

  @Test
  void aJumpHasNoFiniteEnergy() {
    assertTrue(
        assertThrows(IllegalStateException.class, BOXCAR::reef).getMessage().contains("jumps"));
    assertEquals(1, BOXCAR.peakTimeSeconds());
  }

  @Test
  void samplingKeepsAJumpAndTheOnset() {
    MomentRateFunction stepped = MomentRateFunction.sample(t -> t < 1 ? 3 * t * t : 1, 0, 1, 2);
    assertEquals(2, stepped.momentNewtonMeters(), 1e-4);
    assertEquals(1, stepped.rateAt(1));
    assertEquals(1, stepped.rateAt(1e-4) / 3e-8, 0.02);
  }

  @Test
  void anAverageKeepsJumpsAndMoment() {
    MomentRateFunction mean = MomentRateFunction.average(List.of(TRIANGLE, BOXCAR));
    assertEquals(5e15, mean.momentNewtonMeters(), 1);
    assertEquals(1e15, mean.rateAt(1.5), 1);
    assertEquals(1.5e15, mean.rateAt(2.5), 1);
  }

  @Test
  void badPointsAreRefused() {
    double[] pulse = {0, 1, 0};
    assertThrows(
        IllegalArgumentException.class, () -> MomentRateFunction.of(new double[] {0, 2, 1}, pulse));
    assertThrows(
        IllegalArgumentException.class, () -> MomentRateFunction.of(new double[] {0, 1}, pulse));
    assertThrows(
        IllegalArgumentException.class,
        () -> MomentRateFunction.of(new double[] {0, 1, 2}, new double[3]));
    assertThrows(
        IllegalArgumentException.class, () -> MomentRateFunction.sample(t -> Double.NaN, 0, 1));
    assertThrows(IllegalArgumentException.class, () -> MomentRateFunction.average(List.of()));
  }
}
