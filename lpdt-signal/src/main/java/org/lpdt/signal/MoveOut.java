package org.lpdt.signal;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.internal.Stats;
import org.lpdt.core.internal.Times;

/**
 * The origin time and speed on which the stations' onsets agree. An onset less its predicted travel
 * time is an origin time, and those of the earthquake's P waves fall together.
 */
final class MoveOut {
  /** How far a located origin time and the travel-time model may shift all the arrivals. */
  private static final double ORIGIN_SLACK_SECONDS = 2.5;

  private static final double SPEED_ERROR = 0.08;
  private static final double LEAST_TOLERANCE_SECONDS = 0.8;
  private static final double GREATEST_SLOPE = 0.25;
  private static final int FEWEST_FOR_SLOPE = 6;

  private final Instant epoch;
  private final double origin;
  private final double slope;
  private final double scatter;

  private record Edge(double time, int station, double weight) {}

  private MoveOut(Instant epoch, double origin, double slope, double scatter) {
    this.epoch = epoch;
    this.origin = origin;
    this.slope = slope;
    this.scatter = scatter;
  }

  /** The best-supported move-out, near the origin time if one is given. */
  static Optional<MoveOut> fit(
      List<Candidates> stations, @Nullable Instant given, double uncertaintySeconds) {
    Instant epoch =
        given != null
            ? given
            : stations.stream()
                .flatMap(s -> s.onsets().stream())
                .map(Onset::time)
                .min(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
    double slack =
        given != null ? uncertaintySeconds + ORIGIN_SLACK_SECONDS : Double.POSITIVE_INFINITY;
    OptionalDouble origin = vote(stations, epoch, slack);
    if (origin.isEmpty()) {
      return Optional.empty();
    }
    MoveOut rough = new MoveOut(epoch, origin.getAsDouble(), 0, Double.POSITIVE_INFINITY);
    return Optional.of(rough.refit(stations).refit(stations));
  }

  /**
   * Each onset votes for the origin times near its own; a station counts once, with its best onset
   * there.
   */
  private static OptionalDouble vote(List<Candidates> stations, Instant epoch, double slack) {
    List<Edge> edges = new ArrayList<>();
    for (int s = 0; s < stations.size(); s++) {
      Candidates station = stations.get(s);
      double reach = widestTolerance(station.travelSeconds()) / 2;
      for (Onset onset : station.onsets()) {
        double implied = Times.secondsBetween(epoch, onset.time()) - station.travelSeconds();
        double weight = Math.log(1 + onset.signalToNoise());
        if (Math.abs(implied) < slack + reach) {
          edges.add(new Edge(Math.max(-slack, implied - reach), s, weight));
          edges.add(new Edge(Math.min(slack, implied + reach), s, -weight));
        }
      }
    }
    edges.sort(Comparator.comparingDouble(Edge::time));
    Map<Integer, List<Double>> open = new HashMap<>();
    double total = 0;
    double most = 0;
    OptionalDouble best = OptionalDouble.empty();
    for (int i = 0; i + 1 < edges.size(); i++) {
      Edge edge = edges.get(i);
      List<Double> votes = open.computeIfAbsent(edge.station(), s -> new ArrayList<>(List.of(0.0)));
      total -= Collections.max(votes);
      if (edge.weight() > 0) {
        votes.add(edge.weight());
      } else {
        votes.remove(Double.valueOf(-edge.weight()));
      }
      total += Collections.max(votes);
      if (total > most + 1e-9) {
        most = total;
        best = OptionalDouble.of((edge.time() + edges.get(i + 1).time()) / 2);
      }
    }
    return best;
  }

  /** A robust straight line through the chosen onsets' origin times against travel time. */
  private MoveOut refit(List<Candidates> stations) {
    List<double[]> points = new ArrayList<>();
    for (Candidates station : stations) {
      choose(station)
          .ifPresent(
              onset ->
                  points.add(
                      new double[] {
                        station.travelSeconds(),
                        Times.secondsBetween(epoch, onset.time()) - station.travelSeconds()
                      }));
    }
    if (points.isEmpty()) {
      return this;
    }
    points.sort(Comparator.comparingDouble(point -> point[0]));
    int half = points.size() / 2;
    double newSlope = 0;
    if (points.size() >= FEWEST_FOR_SLOPE) {
      double[] slopes = new double[half];
      Arrays.setAll(
          slopes,
          i ->
              (points.get(i + half)[1] - points.get(i)[1])
                  / Math.max(1, points.get(i + half)[0] - points.get(i)[0]));
      newSlope = Math.max(-GREATEST_SLOPE, Math.min(GREATEST_SLOPE, Stats.median(slopes)));
    }
    double[] origins = new double[points.size()];
    for (int i = 0; i < origins.length; i++) {
      origins[i] = points.get(i)[1] - newSlope * points.get(i)[0];
    }
    return new MoveOut(
        epoch,
        Stats.median(origins),
        newSlope,
        points.size() >= FEWEST_FOR_SLOPE ? Stats.robustSigma(origins) : Double.POSITIVE_INFINITY);
  }

  private static double widestTolerance(double travelSeconds) {
    return 2 * (LEAST_TOLERANCE_SECONDS + SPEED_ERROR * travelSeconds);
  }

  /** The station's P: the first clear onset that fits, or else the clearest. */
  Optional<Onset> choose(Candidates station) {
    double travel = station.travelSeconds();
    double tolerance =
        Math.min(
            widestTolerance(travel),
            Math.max(LEAST_TOLERANCE_SECONDS + 0.03 * travel, 4 * scatter));
    Instant arrival = arrival(travel);
    return station.firstClear(
        Times.plusSeconds(arrival, -tolerance), Times.plusSeconds(arrival, tolerance));
  }

  Instant arrival(double travelSeconds) {
    return Times.plusSeconds(epoch, origin + (1 + slope) * travelSeconds);
  }

  /** The robust scatter of the onsets about the fit; infinite if there are too few to tell. */
  double scatterSeconds() {
    return scatter;
  }

  /**
   * Whether enough onsets lie close enough to a plausible line that later phases could not have
   * made it.
   */
  boolean isTight() {
    return scatter <= LEAST_TOLERANCE_SECONDS && Math.abs(slope) < GREATEST_SLOPE;
  }

  Instant originTime() {
    return Times.plusSeconds(epoch, origin).truncatedTo(ChronoUnit.MILLIS);
  }
}
