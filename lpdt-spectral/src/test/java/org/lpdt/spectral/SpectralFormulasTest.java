package org.lpdt.spectral;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;
import org.lpdt.core.Layer;
import org.lpdt.core.Phase;

class SpectralFormulasTest {
  private static final Layer ROCK = Layer.of(0, 6200, 3400, 2700);

  private static void assertRatio(double expected, double actual, double tolerance) {
    assertEquals(1, actual / expected, tolerance);
  }

  /** ∫ω²Ω²dω of Brune's spectrum up to a frequency, by quadrature in log frequency. */
  private static double bruneIntegral(double moment, double corner, double upToHz) {
    UnivariateFunction integrand =
        logF -> {
          double omega = 2 * Math.PI * Math.exp(logF);
          return Math.pow(omega, 3)
              * Math.pow(
                  SpectralFormulas.bruneSpectrumNewtonMeters(moment, corner, Math.exp(logF)), 2);
        };
    return new IterativeLegendreGaussIntegrator(32, 1e-10, 0)
        .integrate(1_000_000, integrand, Math.log(corner * 1e-7), Math.log(upToHz));
  }

  @Property(seed = "1")
  void bruneEnergyIsTheIntegralOfItsSpectrum(
      @ForAll @DoubleRange(min = 12, max = 22) double logMoment,
      @ForAll @DoubleRange(min = 0.01, max = 30) double corner) {
    double moment = Math.pow(10, logMoment);
    double expected =
        0.4
            / (4 * Math.PI * Math.PI * 2700 * Math.pow(3400, 5))
            * bruneIntegral(moment, corner, corner * 1e8);
    assertRatio(expected, SpectralFormulas.bruneEnergyJoules(moment, corner, ROCK), 1e-6);
  }

  @Property(seed = "2")
  void theShareIsThatOfTheQuadrature(@ForAll @DoubleRange(min = -4, max = 3) double logRatio) {
    double frequency = 2 * Math.pow(10, logRatio);
    assertRatio(
        bruneIntegral(1, 2, frequency) / bruneIntegral(1, 2, 2e8),
        SpectralFormulas.energyShareBelow(frequency, 2),
        1e-6);
  }

  @Property(seed = "3")
  void theShareRisesFromZeroToOne(@ForAll @DoubleRange(min = -9, max = 6) double logRatio) {
    double share = SpectralFormulas.energyShareBelow(Math.pow(10, logRatio), 1);
    double next = SpectralFormulas.energyShareBelow(1.01 * Math.pow(10, logRatio), 1);
    assertTrue(0 < share && share < next && next < 1);
    assertEquals(0, SpectralFormulas.energyShareBelow(0, 1));
    assertEquals(1, SpectralFormulas.energyShareBelow(1e12, 1), 1e-11);
  }

  @Property(seed = "4")
  void theOmegaSquareModelHasOneEfficiencyAndOneReef(
      @ForAll @DoubleRange(min = 12, max = 22) double logMoment,
      @ForAll @DoubleRange(min = 0.01, max = 30) double corner,
      @ForAll @DoubleRange(min = 1000, max = 5000) double vs) {
    Layer rock = Layer.of(0, 1.8 * vs, vs, 2900);
    double moment = Math.pow(10, logMoment);
    double energy = SpectralFormulas.bruneEnergyJoules(moment, corner, rock);
    double radius =
        SpectralFormulas.radiusMeters(corner, vs, RadiusModel.brune().constant(Phase.S));
    double efficiency =
        SpectralFormulas.radiationEfficiency(
            SpectralFormulas.apparentStressPascals(energy, moment, rock.rigidityPascals()),
            SpectralFormulas.stressDropPascals(moment, radius));
    assertEquals(0.233, efficiency, 5e-4);
    assertEquals(
        125.0 / 48,
        SpectralFormulas.reef(energy, moment, SpectralFormulas.durationSeconds(corner), rock),
        1e-9);
  }

  @Property(seed = "5")
  void eachFormulaScalesAsItsEquation(@ForAll @DoubleRange(min = 0.5, max = 2) double k) {
    Layer faster = Layer.of(0, 6200 * k, 3400 * k, 2700);
    Layer denser = Layer.of(0, 6200, 3400, 2700 * k);
    double energy = SpectralFormulas.bruneEnergyJoules(1e15, 2, ROCK);
    assertRatio(energy * k * k, SpectralFormulas.bruneEnergyJoules(k * 1e15, 2, ROCK), 1e-12);
    assertRatio(energy * k * k * k, SpectralFormulas.bruneEnergyJoules(1e15, 2 * k, ROCK), 1e-12);
    assertRatio(
        energy / Math.pow(k, 5), SpectralFormulas.bruneEnergyJoules(1e15, 2, faster), 1e-12);
    assertRatio(energy / k, SpectralFormulas.bruneEnergyJoules(1e15, 2, denser), 1e-12);
    assertRatio(7e6 / 16 / (k * k), SpectralFormulas.stressDropPascals(k * 1e15, k * 1e3), 1e-12);
    assertRatio(357 / k, SpectralFormulas.radiusMeters(2 * k, 3400, 0.21), 1e-12);
    assertRatio(
        3.3e6 * k, SpectralFormulas.apparentStressPascals(k * k * 1e11, k * 1e15, 33e9), 1e-12);
    assertRatio(0.795775 / k, SpectralFormulas.durationSeconds(k), 1e-6);
    assertRatio(Math.pow(0.0432139, k), SpectralFormulas.attenuationFactor(10 * k, 0.1), 1e-5);
    assertRatio(
        SpectralFormulas.reef(1e11, 1e15, 1, ROCK) * k * k,
        SpectralFormulas.reef(k * 1e11, k * 1e15, k, ROCK),
        1e-12);
    double moment = 4 * Math.PI * 2700 * Math.pow(3400, 3) * 1e4 * 1e-5 / 1.26;
    assertRatio(
        moment * k * k,
        SpectralFormulas.momentNewtonMeters(k * 1e-5, k * 1e4, 1.26, Phase.S, ROCK, ROCK),
        1e-12);
    assertRatio(
        moment * Math.pow(k, 2.5),
        SpectralFormulas.momentNewtonMeters(1e-5, 1e4, 1.26, Phase.S, faster, ROCK),
        1e-12);
    assertRatio(
        moment * Math.sqrt(k),
        SpectralFormulas.momentNewtonMeters(1e-5, 1e4, 1.26, Phase.S, ROCK, denser),
        1e-12);
  }

  @Property(seed = "6")
  void aSpectrumHoldsThePowerOfItsSamples(
      @ForAll @Size(min = 2, max = 300) List<@DoubleRange(min = -100, max = 100) Double> values,
      @ForAll @DoubleRange(min = 1, max = 500) double rate) {
    double[] samples = values.stream().mapToDouble(x -> x).toArray();
    Spectrum spectrum = Spectrum.ofSamples(samples, rate);
    double[] amplitudes = spectrum.amplitudes();
    double sum = 0;
    for (int i = 0; i < amplitudes.length; i++) {
      sum += (i == 0 || i == amplitudes.length - 1 ? 1 : 2) * amplitudes[i] * amplitudes[i];
    }
    double expected = Arrays.stream(samples).map(x -> x * x).sum() / rate;
    assertEquals(expected, sum * spectrum.frequenciesHz()[1], 1e-9 * expected);
  }

  @Test
  void theSpectraOfAParabolaAndATriangleGiveTheirReefs() {
    assertEquals(1, reefOfPulse(t -> 6 * t * (1 - t)), 2e-3);
    assertEquals(4.0 / 3, reefOfPulse(t -> 4 * Math.min(t, 1 - t)), 2e-3);
  }

  private static double reefOfPulse(DoubleUnaryOperator unitPulse) {
    double[] rate =
        IntStream.rangeClosed(0, 4000)
            .mapToDouble(i -> 1e15 * unitPulse.applyAsDouble(i / 4000.0))
            .toArray();
    return SpectralFormulas.reef(
        SpectralFormulas.radiatedEnergyJoules(Spectrum.ofSamples(rate, 4000), ROCK), 1e15, 1, ROCK);
  }

  @Test
  void smoothingKeepsAPowerLawAndIgnoresAnEcho() {
    double[] frequencies = IntStream.rangeClosed(0, 4000).mapToDouble(i -> i * 0.01).toArray();
    double[] amplitudes =
        Arrays.stream(frequencies)
            .map(f -> f * Math.sqrt(1.25 + Math.cos(2 * Math.PI * 8 * f)))
            .toArray();
    Spectrum smoothed = Spectrum.of(frequencies, amplitudes).smoothed().band(2, 25);
    for (int i = 0; i < smoothed.size(); i++) {
      assertRatio(smoothed.frequenciesHz()[i], smoothed.amplitudes()[i], 0.02);
    }
  }

  @Test
  void spreadingIsContinuousAcrossItsHinges() {
    Spreading guided = Spreading.segmented(new double[] {100e3}, new double[] {1, 0.5});
    assertRatio(1 / 50e3, guided.factorPerMeter(50e3), 1e-12);
    assertRatio(1 / 200e3, guided.factorPerMeter(400e3), 1e-12);
    assertRatio(1e-5, Spreading.powerLaw(2).factorPerMeter(10e3), 1e-12);
    assertThrows(
        IllegalArgumentException.class,
        () -> Spreading.segmented(new double[] {100}, new double[] {1, 0.5}));
    assertThrows(
        IllegalArgumentException.class,
        () -> Spreading.segmented(new double[] {100e3}, new double[] {1}));
  }

  @Test
  void efficiencyIsClassedAsInThePaper() {
    assertEquals(
        List.of(
            EfficiencyClass.LOW,
            EfficiencyClass.NORMAL,
            EfficiencyClass.NORMAL,
            EfficiencyClass.HIGH),
        Stream.of(0.09, 0.1, 0.5, 0.51).map(EfficiencyClass::of).toList());
    assertThrows(IllegalArgumentException.class, () -> EfficiencyClass.of(Double.NaN));
  }
}
