package org.lpdt.spectral;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.lpdt.core.Layer;

class SpectralFitTest {
  private static final Layer ROCK = Layer.of(0, 6200, 3400, 2700);
  private static final double MOMENT = 1e15;

  /** From 0.1 to 31.6 Hz. */
  private static Spectrum spectrum(DoubleUnaryOperator shape, DoubleUnaryOperator tStar) {
    double[] frequencies =
        IntStream.rangeClosed(-20, 30).mapToDouble(k -> Math.pow(10, k / 20.0)).toArray();
    return Spectrum.of(
        frequencies,
        Arrays.stream(frequencies)
            .map(
                f ->
                    MOMENT
                        * shape.applyAsDouble(f)
                        * Math.exp(-Math.PI * f * tStar.applyAsDouble(f)))
            .toArray());
  }

  private static Spectrum brune(double corner, double tStar) {
    return spectrum(f -> 1 / (1 + Math.pow(f / corner, 2)), f -> tStar);
  }

  @Property(seed = "1")
  void anyBruneSpectrumIsRecoveredWithNoGuess(
      @ForAll @DoubleRange(min = -0.8, max = 1.3) double logCorner,
      @ForAll @DoubleRange(min = 0, max = 0.2) double tStar) {
    double corner = Math.pow(10, logCorner);
    SpectralFit fit = SpectralAnalysis.defaults().fit(brune(corner, tStar), ROCK, 10);
    assertEquals(1, fit.momentNewtonMeters() / MOMENT, 2e-3);
    assertEquals(1, fit.cornerFrequencyHz().orElseThrow() / corner, 2e-3);
    assertEquals(tStar, fit.tStarSeconds(), 1e-4);
    double energy = SpectralFormulas.bruneEnergyJoules(MOMENT, corner, ROCK);
    assertEquals(1, fit.radiatedEnergyJoules().orElseThrow() / energy, 0.01);
    assertEquals(1, fit.modelEnergyJoules().orElseThrow() / energy, 0.01);
    double inBand =
        SpectralFormulas.energyShareBelow(31.62, corner)
            - SpectralFormulas.energyShareBelow(0.1, corner);
    assertEquals(1 - inBand, fit.extrapolatedEnergyShare().orElseThrow(), 2e-3);
  }

  @Test
  void aCornerOutsideTheBandWithholdsWhatDependsOnIt() {
    for (double corner : new double[] {0.02, 80}) {
      SpectralFit fit = SpectralAnalysis.defaults().fit(brune(corner, 0.02), ROCK, 10);
      assertEquals(corner < 1, fit.isCornerBelowBand());
      assertTrue(fit.momentNewtonMeters() < 1.01 * MOMENT);
      assertTrue(
          Stream.of(
                  fit.cornerFrequencyHz(),
                  fit.radiatedEnergyJoules(),
                  fit.stressDropPascals(),
                  fit.reef())
              .allMatch(OptionalDouble::isEmpty));
    }
  }

  @Test
  void boatwrightsShapeHasItsOwnEnergy() {
    SpectralFit fit =
        SpectralAnalysis.defaults()
            .withShape(SpectralShape.boatwright())
            .fit(spectrum(f -> 1 / Math.sqrt(1 + Math.pow(f / 2, 4)), f -> 0.03), ROCK, 10);
    assertEquals(2, fit.cornerFrequencyHz().orElseThrow(), 0.005);
    // ∫x²/(1 + x⁴)dx = π/(2√2), against Brune's π/4.
    assertEquals(
        Math.sqrt(2),
        fit.radiatedEnergyJoules().orElseThrow()
            / SpectralFormulas.bruneEnergyJoules(MOMENT, 2, ROCK),
        0.01);
  }

  @Test
  void aFreeFallOffIsFoundAndADivergentEnergyWithheld() {
    SpectralAnalysis free = SpectralAnalysis.defaults().withFallOff(1, 4);
    SpectralFit steep = free.fit(spectrum(f -> 1 / (1 + Math.pow(f, 2.6)), f -> 0.03), ROCK, 10);
    assertEquals(2.6, steep.fallOff(), 0.03);
    assertEquals(1, steep.cornerFrequencyHz().orElseThrow(), 0.02);
    SpectralFit gentle = free.fit(spectrum(f -> 1 / (1 + Math.pow(f, 1.3)), f -> 0.03), ROCK, 10);
    assertEquals(1.3, gentle.fallOff(), 0.03);
    assertTrue(gentle.stressDropPascals().isPresent() && gentle.radiatedEnergyJoules().isEmpty());
  }

  @Test
  void attenuationIsFreeBoundedOrFixedByQ() {
    SpectralAnalysis base = SpectralAnalysis.defaults();
    assertEquals(
        -0.01,
        base.withAttenuation(Attenuation.free()).fit(brune(2, -0.01), ROCK, 10).tStarSeconds(),
        1e-4);
    assertEquals(0, base.fit(brune(2, -0.01), ROCK, 10).tStarSeconds());
    assertEquals(
        0.02,
        base.withAttenuation(Attenuation.bounded(0, 0.02))
            .fit(brune(2, 0.05), ROCK, 10)
            .tStarSeconds());
    SpectralFit fit =
        base.withAttenuation(Attenuation.fromQ(200, 0.5, 0.01))
            .fit(
                spectrum(f -> 1 / (1 + f * f / 4), f -> 0.01 + 10 / (200 * Math.sqrt(f))),
                ROCK,
                10);
    assertEquals(0.06, fit.tStarSeconds(), 1e-12);
    assertEquals(2, fit.cornerFrequencyHz().orElseThrow(), 0.005);
    assertEquals(125.0 / 48, fit.reef().orElseThrow(), 0.02);
  }
}
