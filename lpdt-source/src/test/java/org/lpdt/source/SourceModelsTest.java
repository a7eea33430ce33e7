package org.lpdt.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.lpdt.core.FocalMechanism;
import org.lpdt.core.Layer;
import org.lpdt.core.Magnitudes;
import org.lpdt.core.Medium;
import org.lpdt.core.MomentRateFunction;
import org.lpdt.core.Phase;

class SourceModelsTest {
  private static final Layer ROCK = Medium.defaults().layerAt(0);
  private static final double VP = 6200;
  private static final double VR = 3060;

  @Provide
  Arbitrary<Rupture> ruptures() {
    return Combinators.combine(
            Arbitraries.doubles().between(2, 9),
            Arbitraries.doubles().between(0.05, 30),
            Arbitraries.doubles().between(0.5, 0.95))
        .as(
            (magnitude, mpa, ratio) ->
                Rupture.of(
                    Magnitudes.momentNewtonMeters(magnitude), mpa * 1e6, ratio * 3400, ROCK));
  }

  private static void assertRatio(double expected, double actual, double tolerance) {
    assertEquals(1, actual / expected, tolerance, actual + " should be " + expected);
  }

  @Property(seed = "1", tries = 300)
  void satoHirasawaFollowsItsFormulaAtEveryAngle(
      @ForAll("ruptures") Rupture rupture,
      @ForAll @DoubleRange(max = 180) double angle,
      @ForAll Phase phase) {
    double speed = ROCK.speedMetersPerSecond(phase);
    double a = SourceModels.satoHirasawa().size(rupture).radiusMeters().orElseThrow();
    double vr = rupture.ruptureVelocityMetersPerSecond();
    double k = vr / speed * Math.sin(Math.toRadians(angle));
    double scale = 48.0 / 7 * rupture.stressDropPascals() * vr * a * a;
    MomentRateFunction pulse =
        SourceModels.satoHirasawa().momentRate(rupture, RayDirection.fromNormal(angle), speed);
    assertRatio(
        16.0 / 7 * rupture.stressDropPascals() * a * a * a, pulse.momentNewtonMeters(), 1e-4);
    double peak = a / vr * (1 - k);
    assertRatio(peak, pulse.peakTimeSeconds(), 1e-9);
    assertRatio(a / vr * (1 + k), pulse.durationSeconds(), 1e-9);
    assertRatio(scale * Math.pow((1 - k) / 2 / (1 - k * k), 2), pulse.rateAt(peak / 2), 1e-3);
    if (k > 1e-6) {
      assertRatio(scale * (1 - 1 / Math.pow(1 + k, 2)) / (4 * k), pulse.rateAt(a / vr), 1e-4);
      assertRatio(pulse.rateAt(peak * (1 - 1e-12)), pulse.rateAt(peak * (1 + 1e-12)), 1e-5);
      assertTrue(pulse.reef() >= 1);
    }
  }

  @Test
  void alongTheNormalSatoHirasawaStopsWithAJump() {
    MomentRateFunction pulse =
        SourceModels.satoHirasawa()
            .momentRate(Rupture.of(1e17, 1e6), RayDirection.fromNormal(0), VP);
    assertRatio(1e17, pulse.momentNewtonMeters(), 1e-4);
    assertThrows(IllegalStateException.class, pulse::reef);
  }

  @Property(seed = "2", tries = 20)
  void equation6InvertsTheMeanOfThePeakTimes(@ForAll("ruptures") Rupture rupture) {
    SourceModel model = SourceModels.satoHirasawa();
    double mean =
        IntStream.range(0, 90)
            .mapToDouble(
                i ->
                    model
                        .momentRate(rupture, RayDirection.fromNormal(i + 0.5), VP)
                        .peakTimeSeconds())
            .average()
            .orElseThrow();
    RuptureSize size =
        model
            .sizeFromHalfDuration(
                mean, rupture.momentNewtonMeters(), rupture.ruptureVelocityMetersPerSecond(), ROCK)
            .orElseThrow();
    assertRatio(2 * rupture.crackRadiusMeters(), size.lengthMeters(), 1e-4);
    assertRatio(rupture.stressDropPascals(), size.stressDropPascals(), 1e-3);
  }

  /** 0.799 is the peak of the formula averaged by NumPy on 8,001 times and 91 angles. */
  @Property(seed = "3", tries = 5)
  void theAveragePulsePeaksLaterThanEquation6(
      @ForAll @DoubleRange(min = 3, max = 8) double magnitude) {
    Rupture rupture = Rupture.of(Magnitudes.momentNewtonMeters(magnitude), 3e6);
    MomentRateFunction average =
        SourceModels.averageMomentRate(SourceModels.satoHirasawa(), rupture, Phase.P);
    assertRatio(0.799 * rupture.crackRadiusMeters() / VR, average.peakTimeSeconds(), 0.01);
    assertRatio(rupture.momentNewtonMeters(), average.momentNewtonMeters(), 1e-3);
  }

  @Property(seed = "4", tries = 200)
  void haskellLastsTheRiseTimePlusTheRuptureTime(
      @ForAll("ruptures") Rupture rupture, @ForAll @DoubleRange(max = 180) double angle) {
    SourceModel model = SourceModels.haskell();
    double moment = rupture.momentNewtonMeters();
    double vr = rupture.ruptureVelocityMetersPerSecond();
    double length = model.size(rupture).lengthMeters();
    double rise = Math.pow(10, -5.323) * Math.pow(moment, 0.293);
    MomentRateFunction pulse = model.momentRate(rupture, RayDirection.fromStrike(angle), VP);
    assertRatio(
        rise + length / vr * (1 - vr / VP * Math.cos(Math.toRadians(angle))),
        pulse.durationSeconds(),
        1e-9);
    assertRatio(moment, pulse.momentNewtonMeters(), 1e-9);
    assertRatio(
        rupture.stressDropPascals(),
        2 / Math.PI * moment / (Math.pow(Math.min(20e3, length), 2) * length),
        1e-9);
    assertTrue(pulse.reef() >= 1);
    double forwardHalf =
        model.momentRate(rupture, RayDirection.fromStrike(0), VP).durationSeconds() / 2;
    RuptureSize back = model.sizeFromHalfDuration(forwardHalf, moment, vr, ROCK).orElseThrow();
    assertRatio(length, back.lengthMeters(), 1e-9);
    assertRatio(rupture.stressDropPascals(), back.stressDropPascals(), 1e-9);
    assertTrue(back.radiusMeters().isEmpty());
    assertTrue(model.sizeFromHalfDuration(0.49 * rise, moment, vr, ROCK).isEmpty());
  }

  @Property(seed = "5", tries = 50)
  void theSimplePulsesHaveTheirClosedForms(@ForAll("ruptures") Rupture rupture) {
    RayDirection any = RayDirection.fromNormal(40);
    assertRatio(1, SourceModels.parabola().momentRate(rupture, any, VP).reef(), 1e-3);
    assertRatio(4.0 / 3, SourceModels.triangle().momentRate(rupture, any, VP).reef(), 1e-9);
    MomentRateFunction brune = SourceModels.brune().momentRate(rupture, any, VP);
    double corner = SourceModels.brune().cornerFrequencyHz(rupture).orElseThrow();
    assertRatio(2.34 * 3400 / (2 * Math.PI * rupture.crackRadiusMeters()), corner, 1e-9);
    assertRatio(125.0 / 48, brune.reef(5 / (2 * Math.PI * corner)), 1e-3);
    assertRatio(rupture.momentNewtonMeters() / 10, brune.spectrumAt(3 * corner).abs(), 1e-3);
  }

  @Test
  void bruneRadiatesTheEnergyOfTheOmegaSquaredModel() {
    Rupture rupture = Rupture.of(1e16, 2e6);
    double omega = 2.34 * 3400 / rupture.crackRadiusMeters();
    assertRatio(
        0.4 * 1e32 * Math.pow(omega, 3) / (16 * Math.PI * 2700 * Math.pow(3400, 5)),
        SourceModels.radiatedEnergyJoules(SourceModels.brune(), rupture, Phase.S, 70),
        1e-3);
  }

  /**
   * For a crack, ∫M̈² dt follows from its two limbs; SciPy's quad then gives the integral over the
   * sphere.
   */
  @Test
  void satoHirasawaRadiatesTheEnergyOfItsFormula() {
    Rupture rupture = Rupture.of(Magnitudes.momentNewtonMeters(5.5), 3e6);
    assertRatio(
        1.1556e13,
        SourceModels.radiatedEnergyJoules(SourceModels.satoHirasawa(), rupture, Phase.S, 20),
        0.01);
    assertRatio(
        3.8599e11,
        SourceModels.radiatedEnergyJoules(SourceModels.satoHirasawa(), rupture, Phase.P, 20),
        0.01);
  }

  @Property(seed = "6", tries = 100)
  void aRaysDirectionOnTheFaultGivesTheSamePWave(
      @ForAll @DoubleRange(max = 90) double dip,
      @ForAll @DoubleRange(max = 180) double takeoff,
      @ForAll @DoubleRange(max = 360) double azimuth) {
    FocalMechanism fault = FocalMechanism.of(40, dip, 65);
    RayDirection ray = RayDirection.of(fault, takeoff, azimuth);
    assertEquals(
        fault.radiationP(takeoff, azimuth),
        Math.sin(2 * Math.toRadians(ray.angleFromNormalDegrees()))
            * Math.cos(Math.toRadians(ray.azimuthInPlaneDegrees() - 65)),
        1e-9);
  }

  @Test
  void wellsAndCoppersmithGiveAHundredKilometersAt731() {
    assertRatio(100e3, ScalingRelations.wellsCoppersmithLengthMeters(7.31), 1e-9);
    assertEquals(5.82, ScalingRelations.wellsCoppersmithMagnitude(10e3), 1e-9);
  }

  @Test
  void theHaskellCasesOfThePaperReproduce() {
    RuptureSize wenchuan = published(SourceModels.haskell(), 30.4, 8.0);
    RuptureSize lushan = published(SourceModels.haskell(), 7.6, 7.0);
    assertRatio(326e3, wenchuan.lengthMeters(), 0.01);
    assertRatio(4.9e6, wenchuan.stressDropPascals(), 0.01);
    assertRatio(77.3e3, lushan.lengthMeters(), 0.01);
    assertRatio(0.65e6, lushan.stressDropPascals(), 0.01);
  }

  @Test
  void everyRowOfThePapersTableReproducesWithinItsRounding() throws IOException {
    Path table = Path.of(System.getProperty("lpdt.data", ""), "reference", "wang-2021-events.csv");
    assumeTrue(Files.exists(table));
    List<String> rows = Files.readAllLines(table);
    assertEquals(31, rows.size() - 1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      double ms = Double.parseDouble(cells[2]);
      // One half-duration that rounds to the printed one must give both the printed radius and the
      // printed stress drop.
      assertTrue(
          IntStream.rangeClosed(-500, 500)
              .mapToObj(
                  i ->
                      published(
                          SourceModels.satoHirasawa(),
                          Double.parseDouble(cells[4]) + i / 500.0 * rounding(cells[4]),
                          ms))
              .anyMatch(
                  size ->
                      roundsTo(size.radiusMeters().orElseThrow() / 1e3, cells[5])
                          && roundsTo(size.stressDropPascals() / 1e6, cells[6])),
          row);
    }
  }

  private static RuptureSize published(SourceModel model, double halfDuration, double ms) {
    return model
        .sizeFromHalfDuration(halfDuration, Magnitudes.momentNewtonMetersFromMs(ms), VR, ROCK)
        .orElseThrow();
  }

  private static double rounding(String printed) {
    return new BigDecimal(printed).ulp().doubleValue() / 2;
  }

  private static boolean roundsTo(double value, String printed) {
    return Math.abs(value - Double.parseDouble(printed)) <= rounding(printed);
  }

  @Test
  void modelsAreFoundByNameAndKeepTheContract() {
    for (String name : List.of("sato-hirasawa", "haskell", "Brune", "triangle", "parabola")) {
      assertEquals(List.of(), SourceModels.check(SourceModels.named(name)));
    }
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> SourceModels.named("bruno"))
            .getMessage()
            .contains("brune, triangle"));
  }

  @Test
  void theCheckNamesEachBrokenRule() {
    SourceModel broken =
        new SourceModel() {
          @Override
          public String name() {
            return "My model";
          }

          @Override
          public MomentRateFunction momentRate(
              Rupture rupture, RayDirection direction, double speed) {
            double moment = rupture.momentNewtonMeters();
            return MomentRateFunction.of(
                new double[] {-1, 1, 2, 3}, new double[] {0, moment, -moment / 10, 0});
          }

          @Override
          public Optional<RuptureSize> sizeFromHalfDuration(
              double seconds, double moment, double velocity, Layer rock) {
            return Optional.of(RuptureSize.circular(seconds, moment));
          }
        };
    List<String> problems = SourceModels.check(broken);
    assertEquals(5, problems.size());
    for (String rule : List.of("named", "causal", "negative", "1.4 M0", "lead back")) {
      assertTrue(problems.toString().contains(rule), rule + " in " + problems);
    }
    assertThrows(
        IllegalArgumentException.class,
        SyntheticEarthquake.defaults().withModel(broken)::recording);
  }
}
