package org.lpdt.source;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.lpdt.core.Complex;
import org.lpdt.core.FocalMechanism;
import org.lpdt.core.InstrumentResponse;
import org.lpdt.core.Phase;
import org.lpdt.core.Pick;
import org.lpdt.core.Polarity;
import org.lpdt.core.Position;
import org.lpdt.core.Quantity;
import org.lpdt.core.Recording;
import org.lpdt.core.ResponseStage;
import org.lpdt.core.Station;
import org.lpdt.core.Trace;
import org.lpdt.core.internal.Stats;
import org.lpdt.core.internal.Times;

class SyntheticEarthquakeTest {
  private static final Position EPICENTER = Position.of(0, 0);
  private static final double DISTANCE = 50e3;

  /**
   * One station 30 km to the north-east, over a source 40 km deep, with nothing random and no
   * attenuation.
   */
  private static final SyntheticEarthquake CLEAN =
      SyntheticEarthquake.defaults()
          .withEpicenter(EPICENTER)
          .withDepthMeters(40e3)
          .withStations(List.of(Station.of("XX.A", EPICENTER.toward(45, 30e3))))
          .withMechanism(FocalMechanism.of(0, 90, 0))
          .withMagnitude(4)
          .withModel(SourceModels.brune())
          .withTStarSeconds(0, 0)
          .withSiteScatterLog10(0)
          .withNoiseMetersPerSecond(0)
          .withGroundMotion(Quantity.DISPLACEMENT);

  /** The east, north and up samples of one wave, from its onset. */
  private static List<double[]> wave(SyntheticEarthquake quake, Phase phase) {
    Instant onset = quake.truth().arrivals().get(phase.ordinal()).time();
    return quake.recording().traces().stream()
        .map(trace -> trace.samples(trace.indexAt(onset), trace.indexAt(onset) + 600))
        .toList();
  }

  private static double[] areas(List<double[]> wave) {
    return wave.stream().mapToDouble(samples -> Arrays.stream(samples).sum() / 100).toArray();
  }

  private static double farField(double speed) {
    return 2 * Math.pow(10, 15.1) / (4 * Math.PI * 2700 * Math.pow(speed, 3) * DISTANCE);
  }

  private static double amplitude(double[] samples, double hz) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < samples.length; i++) {
      real += samples[i] * Math.cos(2 * Math.PI * hz * i / 100) / 100;
      imaginary += samples[i] * Math.sin(2 * Math.PI * hz * i / 100) / 100;
    }
    return Math.hypot(real, imaginary);
  }

  @Test
  void wavesHaveTheSizeAndDirectionOfTheFarField() {
    // Halfway between the planes, P is sin²i = 0.36 and SV is sin(2i)/2 = −0.48; the ray arrives
    // with sin = 0.15.
    double cos = Math.sqrt(1 - 0.15 * 0.15);
    double p = 0.36 * farField(6200);
    double sv = 0.48 * farField(3400);
    double diagonal = Math.sqrt(0.5);
    assertArrayEquals(
        new double[] {0.15 * diagonal * p, 0.15 * diagonal * p, cos * p},
        areas(wave(CLEAN, Phase.P)),
        0.002 * p);
    assertArrayEquals(
        new double[] {cos * diagonal * sv, cos * diagonal * sv, -0.15 * sv},
        areas(wave(CLEAN, Phase.S)),
        0.002 * sv);
    // Along the strike of a left-lateral fault, SH is sin i = 0.6 to the right.
    double sh = 0.6 * farField(3400);
    assertArrayEquals(
        new double[] {diagonal * sh, -diagonal * sh, 0},
        areas(wave(CLEAN.withMechanism(FocalMechanism.of(45, 90, 0)), Phase.S)),
        0.002 * sh);
  }

  @Property(seed = "1", tries = 12)
  void theSpectrumIsTheAttenuatedSourceSpectrum(
      @ForAll @DoubleRange(min = 0.5, max = 30) double hz,
      @ForAll @IntRange(min = 0, max = 2) int order) {
    Quantity motion =
        List.of(Quantity.DISPLACEMENT, Quantity.VELOCITY, Quantity.ACCELERATION).get(order);
    double corner = CLEAN.truth().cornerFrequencyHz().orElseThrow();
    double expected =
        0.36
            * Math.sqrt(1 - 0.15 * 0.15)
            * farField(6200)
            / (1 + Math.pow(hz / corner, 2))
            * Math.exp(-Math.PI * hz * 50 / 6.2 / 400)
            * Math.pow(2 * Math.PI * hz, order);
    assertEquals(
        1,
        amplitude(wave(CLEAN.withQ(400, 200).withGroundMotion(motion), Phase.P).get(2), hz)
            / expected,
        0.015);
  }

  @Test
  void nothingComesBeforeTheOnset() {
    SyntheticEarthquake quake = CLEAN.withQ(300, 300).withGroundMotion(Quantity.ACCELERATION);
    Pick p = quake.truth().arrivals().get(0);
    assertEquals(
        DISTANCE / 6200,
        Times.secondsBetween(quake.recording().event().originTime().orElseThrow(), p.time()),
        1e-5);
    assertEquals(Optional.of(Polarity.UP), p.polarity());
    Trace vertical = quake.recording().traces().get(2);
    int onset = vertical.indexAt(p.time());
    assertTrue(onset > 3000);
    assertArrayEquals(new double[onset], vertical.samples(0, onset));
    double peak = Arrays.stream(vertical.samples(onset, onset + 100)).max().orElseThrow();
    assertEquals(0, vertical.sample(onset + 1), 1e-3 * peak);
    assertTrue(vertical.sample(onset + 5) > 0.1 * peak);
  }

  @Test
  void countsAreGroundMotionThroughTheResponse() {
    Recording counts =
        CLEAN.withResponse(InstrumentResponse.flat(Quantity.VELOCITY, -1e9)).recording();
    Trace vertical = counts.traces().get(2);
    assertEquals(Quantity.COUNTS, vertical.quantity());
    assertEquals(-1e9, counts.channel(vertical.id()).response().orElseThrow().sensitivity());
    double[] velocity =
        CLEAN.withGroundMotion(Quantity.VELOCITY).recording().traces().get(2).samples();
    assertArrayEquals(
        Arrays.stream(velocity).map(v -> -1e9 * v).toArray(), vertical.samples(), 0.501);
  }

  @Test
  void aGeophoneWithAZeroPhaseFilterShapesTheSpectrum() {
    Complex origin = new Complex(0, 0);
    double pole = 2 * Math.PI / Math.sqrt(2);
    ResponseStage geophone =
        ResponseStage.analog(
            List.of(origin, origin),
            List.of(new Complex(-pole, pole), new Complex(-pole, -pole)),
            1e12);
    ResponseStage smoothing =
        ResponseStage.digital(new double[] {0.25, 0.5, 0.25}, new double[] {1}, 10, 0.1);
    InstrumentResponse response =
        InstrumentResponse.of(Quantity.VELOCITY, List.of(geophone, smoothing), 2);
    Trace counts = CLEAN.withResponse(response).recording().traces().get(2);
    int onset = counts.indexAt(CLEAN.truth().arrivals().get(0).time());
    double[] velocity = wave(CLEAN.withGroundMotion(Quantity.VELOCITY), Phase.P).get(2);
    for (double hz : new double[] {0.5, 1, 3}) {
      double gain =
          1e12
              * hz
              * hz
              / Math.sqrt(1 + Math.pow(hz, 4))
              * Math.pow(Math.cos(Math.PI * hz / 10), 2);
      assertEquals(
          1,
          amplitude(counts.samples(onset - 50, onset + 550), hz) / amplitude(velocity, hz) / gain,
          0.01);
    }
  }

  @Test
  void noiseAndSiteScatterHaveTheGivenSize() {
    Trace noisy =
        CLEAN
            .withGroundMotion(Quantity.VELOCITY)
            .withNoiseMetersPerSecond(2e-6)
            .recording()
            .traces()
            .get(0);
    assertEquals(2e-6, Stats.standardDeviation(noisy.samples(0, 4000)), 1e-7);
    SyntheticEarthquake network = CLEAN.withStationCount(200).withSampleRateHz(5);
    List<Trace> plain = network.recording().traces();
    List<Trace> scattered = network.withSiteScatterLog10(0.3).recording().traces();
    double[] terms =
        IntStream.range(0, 200)
            .mapToDouble(
                i ->
                    Math.log10(
                        Stats.standardDeviation(scattered.get(3 * i).samples())
                            / Stats.standardDeviation(plain.get(3 * i).samples())))
            .toArray();
    assertEquals(0, Stats.mean(terms), 0.06);
    assertEquals(0.3, Stats.standardDeviation(terms), 0.045);
  }

  @Test
  void theSeedFixesTheRecordsWhichGiveNothingAway() {
    SyntheticEarthquake quake = SyntheticEarthquake.defaults().withStationCount(3);
    Recording recording = quake.recording();
    assertEquals(recording.traces(), quake.recording().traces());
    assertNotEquals(recording.traces(), quake.withSeed(2).recording().traces());
    assertEquals(
        recording.stations(),
        quake.withMagnitude(3).withNoiseMetersPerSecond(0).recording().stations());
    assertEquals(List.of(), recording.picks());
    assertTrue(
        recording.event().catalogMagnitude().isEmpty() && recording.event().mechanism().isEmpty());
  }

  @Test
  void aGreatEarthquakeEndsWithinItsRecord() {
    Trace north =
        CLEAN
            .withMagnitude(8)
            .withModel(SourceModels.haskell())
            .withSampleRateHz(10)
            .recording()
            .traces()
            .get(1);
    double peak = Arrays.stream(north.samples()).max().orElseThrow();
    assertTrue(peak > 0.01);
    assertArrayEquals(
        new double[200], north.samples(north.size() - 200, north.size()), 1e-6 * peak);
  }

  @Test
  void theTruthIsWorkedForward() {
    SyntheticTruth truth =
        CLEAN
            .withModel(SourceModels.triangle())
            .withStressDropPascals(1e6)
            .withRuptureVelocityRatio(0.5)
            .truth();
    double radius = Math.cbrt(7 * Math.pow(10, 15.1) / 16e6);
    assertEquals(radius, truth.radiusMeters().orElseThrow(), 1e-6);
    assertEquals(radius / 1700, truth.halfDurationSeconds(), 1e-9);
    double slopes = 2 * Math.pow(10, 30.2) / Math.pow(radius / 1700, 3);
    assertEquals(
        1,
        slopes
            / (Math.PI * 2700)
            * (0.1 / Math.pow(3400, 5) + 1 / 15.0 / Math.pow(6200, 5))
            / truth.radiatedEnergyJoules(),
        1e-9);
    assertFalse(truth.toMap().containsKey("cornerFrequencyHz"));
  }

  @Test
  void badSettingsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> CLEAN.withMagnitude(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> CLEAN.withDistanceRangeMeters(5e4, 1e4));
    assertThrows(IllegalArgumentException.class, () -> CLEAN.withGroundMotion(Quantity.COUNTS));
    assertThrows(IllegalArgumentException.class, () -> CLEAN.withStations(List.of()));
    assertThrows(
        IllegalArgumentException.class, CLEAN.withEpicenter(Position.of(40, 40))::recording);
    assertThrows(
        IllegalArgumentException.class,
        CLEAN.withMagnitude(9.5).withStressDropPascals(1e3).withStationCount(100)::recording);
  }
}
