package org.lpdt.spectral;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lpdt.spectral.Quakes.BRUNE;
import static org.lpdt.spectral.Quakes.value;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lpdt.core.Estimate;
import org.lpdt.core.FocalMechanism;
import org.lpdt.core.InstrumentResponse;
import org.lpdt.core.Layer;
import org.lpdt.core.Medium;
import org.lpdt.core.Phase;
import org.lpdt.core.Quantity;
import org.lpdt.core.Recording;
import org.lpdt.source.SyntheticEarthquake;
import org.lpdt.source.SyntheticTruth;

class SyntheticRecoveryTest {
  private static final SpectralAnalysis DEFAULTS = SpectralAnalysis.defaults();

  private static void assertRecovers(SyntheticEarthquake quake, SpectralResult result) {
    SyntheticTruth truth = quake.truth();
    assertEquals(truth.magnitude(), result.magnitude().value(), 0.05, result::toString);
    assertEquals(
        1,
        value(result.cornerFrequencyHz()) / truth.cornerFrequencyHz().orElseThrow(),
        0.1,
        result::toString);
    assertEquals(
        1,
        value(result.radiatedEnergyJoules()) / truth.radiatedEnergyJoules(Phase.S),
        0.2,
        result::toString);
    assertEquals(1, value(result.reef()) / (125.0 / 48), 0.2, result::toString);
  }

  @Test
  void bruneSourcesAreRecoveredFromMagnitude3To7() {
    for (int magnitude = 3; magnitude <= 7; magnitude++) {
      SyntheticEarthquake quake = BRUNE.withMagnitude(magnitude).withStationCount(24);
      assertRecovers(quake, DEFAULTS.run(quake.recording()));
    }
  }

  @Test
  void anyKindOfRecordGivesTheSameAnswer() {
    SpectralResult velocity = DEFAULTS.run(BRUNE.recording());
    for (SyntheticEarthquake quake :
        List.of(
            BRUNE.withGroundMotion(Quantity.ACCELERATION),
            BRUNE.withGroundMotion(Quantity.DISPLACEMENT),
            BRUNE.withResponse(InstrumentResponse.flat(Quantity.ACCELERATION, -4e6)))) {
      SpectralResult result = DEFAULTS.run(quake.recording());
      assertEquals(velocity.magnitude().value(), result.magnitude().value(), 0.01);
      assertEquals(
          1, value(result.radiatedEnergyJoules()) / value(velocity.radiatedEnergyJoules()), 0.05);
    }
  }

  @Test
  void aMechanismGivesStationsAwayFromNodesTheTrueMomentOfADeepSource() {
    SyntheticEarthquake deep =
        BRUNE.withMedium(Medium.crustOverMantle()).withDepthMeters(80e3).withMagnitude(5);
    Recording recording = deep.recording();
    SpectralAnalysis analysis = DEFAULTS.withMechanismRadiation(0.2);
    Quakes.assertWarns(analysis.run(recording), "no mechanism");
    SpectralResult result =
        analysis.run(
            recording.withEvent(recording.event().withMechanism(deep.truth().mechanism())));
    assertEquals(5, result.magnitude().value(), 0.05);
    FocalMechanism fault = deep.truth().mechanism();
    for (SpectralStation station : result.stations()) {
      double epicentral = Math.sqrt(Math.pow(station.hypocentralDistanceMeters(), 2) - 80e3 * 80e3);
      double takeoff = Medium.crustOverMantle().takeoffDegrees(Phase.S, 80e3, epicentral);
      double azimuth = station.azimuthDegrees();
      double radiation =
          Math.hypot(fault.radiationSv(takeoff, azimuth), fault.radiationSh(takeoff, azimuth));
      double underFloor = Math.log10(Math.min(1, radiation / 0.2)) / 1.5;
      assertEquals(
          5 + underFloor, station.fit().orElseThrow().magnitude(), 0.05, station::toString);
    }
  }

  @Test
  void pWavesGiveTheMomentAndCorner() {
    SyntheticEarthquake quake = BRUNE.withDistanceRangeMeters(40e3, 120e3);
    Recording recording = quake.recording();
    SpectralResult result =
        DEFAULTS
            .withPhase(Phase.P)
            .withMechanismRadiation(0.05)
            .run(recording.withEvent(recording.event().withMechanism(quake.truth().mechanism())));
    assertEquals(4.5, result.magnitude().value(), 0.05);
    assertEquals(
        1,
        value(result.cornerFrequencyHz()) / quake.truth().cornerFrequencyHz().orElseThrow(),
        0.1);
    assertEquals(
        1,
        value(result.radiatedEnergyJoules()) / (15.6 * quake.truth().radiatedEnergyJoules(Phase.P)),
        0.2);
    assertEquals(1, value(result.reef()) / (125.0 / 48), 0.2);
  }

  @Test
  void aJointFitHasOneCornerAndEachStationsAttenuation() {
    SyntheticEarthquake quake = BRUNE.withStationCount(24).withQ(400, 300);
    SpectralResult result = DEFAULTS.withJointFit(true).run(quake.recording());
    assertRecovers(quake, result);
    for (SpectralStation station :
        result.stations().stream().filter(SpectralStation::used).toList()) {
      SpectralFit fit = station.fit().orElseThrow();
      assertEquals(value(result.cornerFrequencyHz()), fit.cornerFrequencyHz().orElseThrow(), 1e-9);
      assertEquals(station.hypocentralDistanceMeters() / 3400 / 300, fit.tStarSeconds(), 0.003);
    }
  }

  @Test
  void twoPulsesRaiseReef() {
    Recording one = BRUNE.recording();
    int lag = (int) (100 / BRUNE.truth().cornerFrequencyHz().orElseThrow());
    Recording two =
        Quakes.change(
            one,
            trace -> {
              double[] samples = trace.samples();
              Arrays.setAll(samples, i -> trace.sample(i) + trace.sample(Math.max(0, i - lag)));
              return trace.withSamples(trace.quantity(), samples);
            });
    Estimate simple = DEFAULTS.run(one).reef().orElseThrow();
    Estimate complex = DEFAULTS.run(two).reef().orElseThrow();
    assertTrue(
        complex.value() > 1.5 * simple.value() && complex.lower() > simple.upper(),
        complex + " against " + simple);
  }

  @Test
  void eventValuesObeyTheFormulas() {
    Recording recording = BRUNE.withSiteScatterLog10(0.2).recording();
    SpectralResult result =
        SpectralAnalysis.paper().withRadiusModel(RadiusModel.madariaga()).run(recording);
    double moment = value(result.momentNewtonMeters());
    double radius = 0.21 * 3400 / value(result.cornerFrequencyHz());
    double apparent = 33e9 * value(result.radiatedEnergyJoules()) / moment;
    double stressDrop = 7 * moment / 16 / Math.pow(radius, 3);
    assertEquals(1, value(result.radiusMeters()) / radius, 1e-9);
    assertEquals(1, value(result.stressDropPascals()) / stressDrop, 1e-9);
    assertEquals(1, value(result.apparentStressPascals()) / apparent, 1e-9);
    assertEquals(apparent / stressDrop, value(result.radiationEfficiency()), 1e-9);
    assertEquals(EfficiencyClass.LOW, result.efficiencyClass().orElseThrow());
    assertEquals(
        result.stations().stream()
            .mapToDouble(s -> s.fit().orElseThrow().magnitude())
            .average()
            .orElseThrow(),
        result.magnitude().value(),
        1e-9);
  }

  @Test
  void correctionsScaleTheMoment() {
    Recording recording = BRUNE.recording();
    double moment = value(DEFAULTS.run(recording).momentNewtonMeters());
    assertEquals(
        2, value(DEFAULTS.withFreeSurface(1).run(recording).momentNewtonMeters()) / moment, 0.01);
    assertEquals(
        0.5,
        value(
                DEFAULTS
                    .withReceiver(Layer.of(0, 2000, 850, 2700))
                    .run(recording)
                    .momentNewtonMeters())
            / moment,
        0.01);
  }

  @Test
  void intervalsHoldTheTruthAboutTwoTimesInThree() {
    Random random = new Random(1);
    int count = 200;
    int[] held = new int[3];
    for (int seed = 0; seed < count; seed++) {
      SyntheticEarthquake quake =
          BRUNE
              .withSeed(seed)
              .withMagnitude(random.nextDouble(3, 7))
              .withStressDropPascals(Math.pow(10, random.nextDouble(5.5, 7)))
              .withDepthMeters(random.nextDouble(4e3, 18e3))
              .withMechanism(
                  FocalMechanism.of(
                      random.nextDouble(360),
                      Math.toDegrees(Math.acos(random.nextDouble())),
                      random.nextDouble(360)))
              .withStationCount(random.nextInt(4, 13))
              .withSiteScatterLog10(random.nextDouble(0.1, 0.25))
              .withNoiseMetersPerSecond(Math.pow(10, random.nextDouble(-7.5, -5.5)));
      SyntheticTruth truth = quake.truth();
      SpectralResult result = DEFAULTS.run(quake.recording());
      held[0] += result.magnitude().estimate().contains(truth.magnitude()) ? 1 : 0;
      held[1] +=
          result
                  .cornerFrequencyHz()
                  .filter(e -> e.contains(truth.cornerFrequencyHz().orElseThrow()))
                  .isPresent()
              ? 1
              : 0;
      held[2] +=
          result
                  .radiatedEnergyJoules()
                  .filter(e -> e.contains(truth.radiatedEnergyJoules(Phase.S)))
                  .isPresent()
              ? 1
              : 0;
    }
    assertTrue(
        Arrays.stream(held).allMatch(n -> n >= 0.58 * count && n <= 0.8 * count),
        "Mw, fc, ER: " + Arrays.toString(held));
  }
}
