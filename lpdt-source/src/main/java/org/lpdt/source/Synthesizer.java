package org.lpdt.source;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.lpdt.core.Channel;
import org.lpdt.core.ChannelId;
import org.lpdt.core.FocalMechanism;
import org.lpdt.core.InstrumentResponse;
import org.lpdt.core.Layer;
import org.lpdt.core.MomentRateFunction;
import org.lpdt.core.Phase;
import org.lpdt.core.Quantity;
import org.lpdt.core.Recording;
import org.lpdt.core.Station;
import org.lpdt.core.Trace;
import org.lpdt.core.internal.Text;
import org.lpdt.core.internal.Times;

/**
 * Makes the records of one {@link Scenario}: the amplitude and direction of each wave, and the
 * noise.
 */
final class Synthesizer {
  private static final double SECONDS_BEFORE_ORIGIN = 40;
  private static final double SECONDS_AFTER_S = 30;
  private static final double MAX_SAMPLES = 2e8;
  private static final double FREE_SURFACE = 2;

  /**
   * Weathered rock this much slower than the top layer steepens each ray, as at most real sites.
   */
  private static final double SURFACE_SPEED_RATIO = 0.25;

  private static final String COMPONENTS = "ZNE";

  private final Scenario scenario;
  private final Rupture rupture;
  private final PulseShaper shaper;

  /**
   * A wave at a station: its pulse, and the up, north and east displacement for a unit moment rate.
   */
  private record Arrival(
      double seconds, double tStar, MomentRateFunction pulse, List<Double> gains) {}

  Synthesizer(Scenario scenario) {
    this.scenario = scenario;
    rupture = scenario.rupture();
    shaper = new PulseShaper(scenario.sampleRate, scenario.motion, scenario.response);
  }

  Recording recording() {
    List<Station> stations = scenario.network();
    List<List<Arrival>> arrivals =
        stations.stream()
            .map(station -> List.of(arrival(station, Phase.P), arrival(station, Phase.S)))
            .toList();
    int length = length(arrivals);
    Instant start = Times.plusSeconds(scenario.originTime, -SECONDS_BEFORE_ORIGIN);
    InstrumentResponse response = scenario.response;
    SplittableRandom seeds = new SplittableRandom(scenario.seed).split();
    List<Trace> traces = new ArrayList<>();
    List<Channel> channels = new ArrayList<>();
    for (int i = 0; i < stations.size(); i++) {
      double[][] samples = components(arrivals.get(i), length, seeds.split());
      for (int c = 0; c < samples.length; c++) {
        ChannelId id = channelId(stations.get(i), COMPONENTS.charAt(c));
        traces.add(
            Trace.of(
                id,
                start,
                scenario.sampleRate,
                response == null ? scenario.motion : Quantity.COUNTS,
                samples[c]));
        channels.add(response == null ? Channel.of(id) : Channel.of(id).withResponse(response));
      }
    }
    return Recording.of(scenario.event(), stations, traces).withChannels(channels);
  }

  private int length(List<List<Arrival>> arrivals) {
    double last =
        arrivals.stream()
            .flatMap(List::stream)
            .mapToDouble(wave -> wave.seconds() + 2 * wave.pulse().endSeconds())
            .max()
            .orElseThrow();
    double seconds = Math.ceil(SECONDS_BEFORE_ORIGIN + last + SECONDS_AFTER_S);
    double total = seconds * scenario.sampleRate * COMPONENTS.length() * arrivals.size();
    if (total > MAX_SAMPLES) {
      throw new IllegalArgumentException(
          "the records would last "
              + Text.number(seconds)
              + " s and hold "
              + Text.number(total)
              + " samples; the most is "
              + Text.number(MAX_SAMPLES)
              + ". Use fewer stations or a lower sample rate");
    }
    return (int) (seconds * scenario.sampleRate);
  }

  private ChannelId channelId(Station station, char component) {
    String band = scenario.sampleRate >= 80 ? "H" : scenario.sampleRate >= 10 ? "B" : "M";
    char sensor = "XHN".charAt(scenario.motion.derivativeOrder());
    return ChannelId.of(station.id() + ".." + band + sensor + component);
  }

  /**
   * u = F·R·Ṁ/(4π·√(ρ·ρ'·c⁵·c')·r), where primes mark the rock under the station (Aki and Richards
   * 2002).
   */
  private Arrival arrival(Station station, Phase phase) {
    Scenario.Ray ray = scenario.ray(station, phase);
    Layer top = scenario.medium.layerAt(0);
    double speed = rupture.rock().speedMetersPerSecond(phase);
    double topSpeed = top.speedMetersPerSecond(phase);
    double densities = rupture.rock().densityKgPerCubicMeter() * top.densityKgPerCubicMeter();
    double scale =
        FREE_SURFACE
            / (4
                * Math.PI
                * Math.sqrt(densities * Math.pow(speed, 5) * topSpeed)
                * ray.lengthMeters());
    double takeoff = ray.takeoffDegrees();
    double azimuth = ray.azimuthDegrees();
    double sin =
        SURFACE_SPEED_RATIO * Math.min(1, Math.sin(Math.toRadians(takeoff)) * topSpeed / speed);
    double cos = Math.sqrt(1 - sin * sin);
    FocalMechanism fault = scenario.mechanism;
    double along = phase == Phase.P ? scale * fault.radiationP(takeoff, azimuth) : 0;
    double sv = phase == Phase.S ? scale * fault.radiationSv(takeoff, azimuth) : 0;
    double sh = phase == Phase.S ? scale * fault.radiationSh(takeoff, azimuth) : 0;
    double radial = along * sin - sv * cos;
    boolean overhead = takeoff > 180 - 1e-6;
    double heading =
        Math.toRadians(
            overhead ? azimuth : station.position().azimuthDegreesTo(scenario.epicenter) + 180);
    List<Double> gains =
        List.of(
            along * cos + sv * sin,
            radial * Math.cos(heading) - sh * Math.sin(heading),
            radial * Math.sin(heading) + sh * Math.cos(heading));
    MomentRateFunction pulse =
        scenario.model.momentRate(rupture, RayDirection.of(fault, takeoff, azimuth), speed);
    if (pulse.startSeconds() < 0) {
      throw new IllegalArgumentException(
          "the moment rate of "
              + scenario.model.name()
              + " starts at "
              + Text.number(pulse.startSeconds())
              + " s; it must not start before 0 s");
    }
    return new Arrival(
        ray.travelSeconds(),
        scenario.tStar.applyAsDouble(phase, ray.travelSeconds()),
        pulse,
        gains);
  }

  private double[][] components(List<Arrival> arrivals, int length, SplittableRandom random) {
    double site = Math.pow(10, scenario.siteScatter * normals(1, random)[0]);
    double[][] samples = new double[COMPONENTS.length()][];
    Arrays.setAll(samples, c -> noise(length, random.split()));
    for (Arrival arrival : arrivals) {
      double position = (SECONDS_BEFORE_ORIGIN + arrival.seconds()) * scenario.sampleRate;
      int first = (int) position - shaper.leadSamples();
      double[] wave =
          shaper.shape(arrival.pulse(), (position - first) / scenario.sampleRate, arrival.tStar());
      for (int c = 0; c < samples.length; c++) {
        double gain = site * arrival.gains().get(c);
        for (int i = 1; i < Math.min(wave.length, length - first); i++) {
          samples[c][first + i] += gain * wave[i];
        }
      }
    }
    if (scenario.response != null) {
      for (double[] counts : samples) {
        // Adding zero turns −0 into 0.
        Arrays.setAll(counts, i -> Math.rint(counts[i]) + 0.0);
      }
    }
    return samples;
  }

  /** White ground velocity, as the sensor records it. */
  private double[] noise(int length, SplittableRandom random) {
    double[] motion = new double[length];
    if (scenario.noise == 0) {
      return motion;
    }
    double[] white = normals(length + 1, random);
    int order = scenario.motion.derivativeOrder();
    double gain = scenario.noise * Math.pow(scenario.sampleRate, order - 1);
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += white[i + 1];
      motion[i] = gain * (order == 0 ? sum : order == 1 ? white[i + 1] : white[i + 1] - white[i]);
    }
    return shaper.throughSensor(motion);
  }

  /**
   * Marsaglia's polar method: the JDK's quick normal generator is free to change between releases,
   * and its fixed one is slow.
   */
  private static double[] normals(int count, SplittableRandom random) {
    double[] normals = new double[count + 1];
    int made = 0;
    while (made < count) {
      double u = 2 * random.nextDouble() - 1;
      double v = 2 * random.nextDouble() - 1;
      double square = u * u + v * v;
      if (square > 0 && square < 1) {
        double scale = Math.sqrt(-2 * Math.log(square) / square);
        normals[made++] = u * scale;
        normals[made++] = v * scale;
      }
    }
    return normals;
  }
}
