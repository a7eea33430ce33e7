package org.lpdt.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lpdt.core.Event;
import org.lpdt.core.Medium;
import org.lpdt.core.Phase;
import org.lpdt.core.Pick;
import org.lpdt.core.Polarity;
import org.lpdt.core.Recording;
import org.lpdt.core.Station;
import org.lpdt.core.internal.MapReader;
import org.lpdt.core.internal.MapWriter;
import org.lpdt.core.internal.Require;
import org.lpdt.core.internal.StoredForms;
import org.lpdt.core.internal.Text;
import org.lpdt.signal.Screening;

/**
 * Finds a focal mechanism from the polarities of P waves, by a grid search over all double couples.
 *
 * <p>Each orientation is weighted by the chance of the observed polarities, allowing for misread
 * ones and for errors in the rays. The answer is the double couple nearest the weighted mean moment
 * tensor, and its uncertainty is the spread of the weights. It never reads the event's own
 * mechanism.
 */
public final class FirstMotionSearch {
  private static final FirstMotionSearch DEFAULTS =
      new FirstMotionSearch(Medium.crustOverMantle(), 8, 135, 35, 5, 0.05);

  /** Above this share of contradicted polarities, no double couple is taken to explain them. */
  private static final double MAX_MISFIT = 0.2;

  private final Medium medium;
  private final int minPolarities;
  private final double maxGap;
  private final double maxUncertainty;
  private final double rayError;
  private final double misreadShare;

  private FirstMotionSearch(
      Medium medium,
      int minPolarities,
      double maxGap,
      double maxUncertainty,
      double rayError,
      double misreadShare) {
    this.medium = Objects.requireNonNull(medium);
    this.minPolarities = Require.inRange("minPolarities", minPolarities, 4, 10_000);
    this.maxGap = Require.inRange("maxGapDegrees", maxGap, 1, 360);
    this.maxUncertainty = Require.inRange("maxUncertaintyDegrees", maxUncertainty, 1, 120);
    this.rayError = Require.inRange("rayErrorDegrees", rayError, 1, 45);
    this.misreadShare = Require.inRange("misreadShare", misreadShare, 0.001, 0.4);
  }

  /**
   * Rays through {@link Medium#crustOverMantle()}. Each {@code with...} method names its own
   * default.
   */
  public static FirstMotionSearch defaults() {
    return DEFAULTS;
  }

  /** A copy that traces rays through this medium. */
  public FirstMotionSearch withMedium(Medium newMedium) {
    return new FirstMotionSearch(
        newMedium, minPolarities, maxGap, maxUncertainty, rayError, misreadShare);
  }

  /** A copy that declines with fewer polarities than this, at least 4; 8 by default. */
  public FirstMotionSearch withMinPolarities(int count) {
    return new FirstMotionSearch(medium, count, maxGap, maxUncertainty, rayError, misreadShare);
  }

  /**
   * A copy that declines when the stations leave a wider gap in azimuth than this; 135° by default.
   */
  public FirstMotionSearch withMaxGapDegrees(double degrees) {
    return new FirstMotionSearch(
        medium, minPolarities, degrees, maxUncertainty, rayError, misreadShare);
  }

  /**
   * A copy that declines when {@link FirstMotionResult#uncertaintyDegrees()} would be above this;
   * 35° by default.
   */
  public FirstMotionSearch withMaxUncertaintyDegrees(double degrees) {
    return new FirstMotionSearch(medium, minPolarities, maxGap, degrees, rayError, misreadShare);
  }

  /**
   * A copy that allows this standard error in the direction of each ray, from 1° to 45°; 5° by
   * default.
   */
  public FirstMotionSearch withRayErrorDegrees(double degrees) {
    return new FirstMotionSearch(
        medium, minPolarities, maxGap, maxUncertainty, degrees, misreadShare);
  }

  /**
   * A copy that expects this share of polarities to be misread or reversed, from 0.001 to 0.4; 0.05
   * by default.
   */
  public FirstMotionSearch withMisreadShare(double share) {
    return new FirstMotionSearch(medium, minPolarities, maxGap, maxUncertainty, rayError, share);
  }

  /**
   * Searches with the picks and first motions that {@link Screening} finds in this medium, or that
   * came with the recording.
   */
  public FirstMotionResult run(Recording recording) {
    List<Pick> picks =
        new ArrayList<>(Screening.defaults().withMedium(medium).run(recording).picks());
    // A station may have a given polarity and no record.
    Set<String> screened = picks.stream().map(Pick::stationId).collect(Collectors.toSet());
    recording.picks().stream()
        .filter(pick -> !screened.contains(pick.stationId()))
        .forEach(picks::add);
    return run(recording.event(), recording.stations(), picks);
  }

  /** Searches with each station's earliest P pick that has a polarity. */
  public FirstMotionResult run(Event event, Collection<Station> stations, Collection<Pick> picks) {
    Map<String, Station> located = new HashMap<>();
    stations.forEach(station -> located.put(station.id(), station));
    Map<String, Polarity> polarities = new TreeMap<>();
    picks.stream()
        .filter(pick -> pick.phase() == Phase.P && pick.polarity().isPresent())
        .sorted(
            Comparator.comparing(Pick::time).thenComparing(pick -> pick.polarity().orElseThrow()))
        .forEach(pick -> polarities.putIfAbsent(pick.stationId(), pick.polarity().orElseThrow()));
    List<FirstMotionResult.Reading> readings = new ArrayList<>();
    List<String> unlocated = new ArrayList<>();
    polarities.forEach(
        (id, polarity) -> {
          Station station = located.get(id);
          if (station == null) {
            unlocated.add(id);
          } else {
            double distance = event.epicenter().distanceMetersTo(station.position());
            readings.add(
                new FirstMotionResult.Reading(
                    id,
                    event.epicenter().azimuthDegreesTo(station.position()),
                    medium.takeoffDegrees(Phase.P, event.depthMeters(), distance),
                    polarity));
          }
        });
    return search(readings, unlocated);
  }

  private FirstMotionResult search(
      List<FirstMotionResult.Reading> readings, List<String> unlocated) {
    double gap = FirstMotionResult.gapDegrees(readings);
    String reason;
    if (readings.size() < minPolarities) {
      reason =
          "a mechanism needs "
              + minPolarities
              + " clear first motions at located stations, and there are "
              + readings.size();
    } else if (gap > maxGap) {
      reason =
          "the stations leave a gap of "
              + Text.fixed(gap, 0)
              + "° in azimuth; the most allowed is "
              + Text.fixed(maxGap, 0)
              + "°";
    } else {
      MechanismGrid.Solution solution = MechanismGrid.solve(readings, rayError, misreadShare);
      long against =
          readings.stream().filter(reading -> !reading.agreesWith(solution.mechanism())).count();
      if (against > MAX_MISFIT * readings.size()) {
        reason =
            against
                + " of "
                + readings.size()
                + " first motions contradict the best double couple; check polarities and the hypocentre";
      } else if (solution.uncertaintyDegrees() > maxUncertainty) {
        reason =
            "the "
                + readings.size()
                + " first motions leave the mechanism uncertain by "
                + Text.fixed(solution.uncertaintyDegrees(), 0)
                + "°; the most allowed is "
                + Text.fixed(maxUncertainty, 0)
                + "°";
      } else {
        return new FirstMotionResult(this, readings, unlocated, solution, null);
      }
    }
    return new FirstMotionResult(this, readings, unlocated, null, reason);
  }

  /** The stored form. */
  public Map<String, Object> toMap() {
    return new MapWriter()
        .put("medium", StoredForms.toList(medium))
        .put("minPolarities", minPolarities)
        .put("maxGapDeg", maxGap)
        .put("maxUncertaintyDeg", maxUncertainty)
        .put("rayErrorDeg", rayError)
        .put("misreadShare", misreadShare)
        .build();
  }

  /**
   * Reads the form that {@link #toMap} gives. An absent key takes its default, and an unknown one
   * is refused.
   */
  public static FirstMotionSearch fromMap(Map<String, ?> map) {
    MapReader in = new MapReader("firstMotions", map);
    FirstMotionSearch search =
        new FirstMotionSearch(
            in.optional("medium", in::objects).map(StoredForms::medium).orElse(DEFAULTS.medium),
            in.optional("minPolarities", in::integer).orElse(DEFAULTS.minPolarities),
            in.optional("maxGapDeg", in::number).orElse(DEFAULTS.maxGap),
            in.optional("maxUncertaintyDeg", in::number).orElse(DEFAULTS.maxUncertainty),
            in.optional("rayErrorDeg", in::number).orElse(DEFAULTS.rayError),
            in.optional("misreadShare", in::number).orElse(DEFAULTS.misreadShare));
    in.rejectUnknownKeys();
    return search;
  }

  @Override
  public String toString() {
    return "First-motion search: at least "
        + minPolarities
        + " polarities, gap up to "
        + Text.number(maxGap)
        + "°, uncertainty up to "
        + Text.number(maxUncertainty)
        + "°";
  }
}
