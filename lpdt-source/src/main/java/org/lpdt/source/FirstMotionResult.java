package org.lpdt.source;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.FaultingStyle;
import org.lpdt.core.FocalMechanism;
import org.lpdt.core.Polarity;
import org.lpdt.core.internal.Azimuths;
import org.lpdt.core.internal.MapReader;
import org.lpdt.core.internal.MapWriter;
import org.lpdt.core.internal.StoredForms;
import org.lpdt.core.internal.Text;

/** The mechanism that a {@link FirstMotionSearch} found, or the reason why it declined. */
public final class FirstMotionResult {
  private final FirstMotionSearch settings;
  private final List<Reading> readings;
  private final List<String> unlocatedStationIds;
  private final Optional<MechanismGrid.Solution> solution;
  private final @Nullable String reason;

  /** One station's first motion, and where its ray left the source. */
  public static final class Reading {
    private final String stationId;
    private final double azimuthDegrees;
    private final double takeoffDegrees;
    private final Polarity polarity;

    Reading(String stationId, double azimuthDegrees, double takeoffDegrees, Polarity polarity) {
      this.stationId = stationId;
      this.azimuthDegrees = azimuthDegrees;
      this.takeoffDegrees = takeoffDegrees;
      this.polarity = polarity;
    }

    /** "NET.STA". */
    public String stationId() {
      return stationId;
    }

    /** The direction to the station, clockwise from north. */
    public double azimuthDegrees() {
      return azimuthDegrees;
    }

    /** The angle at which the ray left: 0 is down, and 180 up. */
    public double takeoffDegrees() {
      return takeoffDegrees;
    }

    /** The first motion. */
    public Polarity polarity() {
      return polarity;
    }

    /** Whether a mechanism predicts this first motion. */
    public boolean agreesWith(FocalMechanism mechanism) {
      return (mechanism.radiationP(takeoffDegrees, azimuthDegrees) > 0)
          == (polarity == Polarity.UP);
    }

    private Map<String, Object> toMap() {
      return new MapWriter()
          .put("id", stationId)
          .put("azimuthDeg", azimuthDegrees)
          .put("takeoffDeg", takeoffDegrees)
          .put("polarity", polarity)
          .build();
    }

    private static Reading read(MapReader in) {
      return new Reading(
          in.text("id"),
          in.number("azimuthDeg"),
          in.number("takeoffDeg"),
          in.choice("polarity", Polarity.class));
    }

    @Override
    public String toString() {
      return stationId
          + " "
          + polarity
          + " at azimuth "
          + Text.fixed(azimuthDegrees, 0)
          + "°, takeoff "
          + Text.fixed(takeoffDegrees, 0)
          + "°";
    }
  }

  FirstMotionResult(
      FirstMotionSearch settings,
      List<Reading> readings,
      List<String> unlocatedStationIds,
      MechanismGrid.@Nullable Solution solution,
      @Nullable String reason) {
    this.settings = settings;
    this.readings = List.copyOf(readings);
    this.unlocatedStationIds = List.copyOf(unlocatedStationIds);
    this.solution = Optional.ofNullable(solution);
    this.reason = reason;
  }

  static double gapDegrees(List<Reading> readings) {
    double[] azimuths = readings.stream().mapToDouble(Reading::azimuthDegrees).toArray();
    return Azimuths.widestGapDegrees(azimuths);
  }

  /**
   * The mechanism, unless the search declined. First motions cannot tell its plane from the
   * auxiliary plane.
   */
  public Optional<FocalMechanism> mechanism() {
    return solution.map(MechanismGrid.Solution::mechanism);
  }

  /** The rotation from {@link #mechanism()} within which the true one lies with 68% probability. */
  public OptionalDouble uncertaintyDegrees() {
    return solution.stream().mapToDouble(MechanismGrid.Solution::uncertaintyDegrees).findFirst();
  }

  /** The class of {@link #mechanism()}. */
  public Optional<FaultingStyle> faultingStyle() {
    return mechanism().map(FocalMechanism::faultingStyle);
  }

  /**
   * The probability, from 0 to 1, that the true mechanism is in that class. It is low near the edge
   * of a class.
   */
  public OptionalDouble styleProbability() {
    return solution.stream().mapToDouble(MechanismGrid.Solution::styleProbability).findFirst();
  }

  /** Why there is no mechanism, if there is none. */
  public Optional<String> reason() {
    return Optional.ofNullable(reason);
  }

  /** The first motions that were used, by station. */
  public List<Reading> readings() {
    return readings;
  }

  /** The stations whose first motions were left out for want of coordinates. */
  public List<String> unlocatedStationIds() {
    return unlocatedStationIds;
  }

  /** The widest range of azimuths with no reading. */
  public double azimuthalGapDegrees() {
    return gapDegrees(readings);
  }

  /** The settings that made this result. */
  public FirstMotionSearch settings() {
    return settings;
  }

  /** The stored form. */
  public Map<String, Object> toMap() {
    return new MapWriter()
        .put("mechanism", mechanism().map(StoredForms::toMap))
        .put("uncertaintyDeg", uncertaintyDegrees())
        .put("faultingStyle", faultingStyle())
        .put("styleProbability", styleProbability())
        .put("reason", reason)
        .put("azimuthalGapDeg", azimuthalGapDegrees())
        .put("stations", readings.stream().map(Reading::toMap).toList())
        .put("unlocatedStations", unlocatedStationIds)
        .put("settings", settings.toMap())
        .build();
  }

  /** Reads the form that {@link #toMap} gives. */
  public static FirstMotionResult fromMap(Map<String, ?> map) {
    MapReader in = new MapReader("firstMotions", map);
    MechanismGrid.Solution solution =
        in.has("mechanism")
            ? new MechanismGrid.Solution(
                StoredForms.mechanism(in.object("mechanism")),
                in.number("uncertaintyDeg"),
                in.number("styleProbability"))
            : null;
    return new FirstMotionResult(
        FirstMotionSearch.fromMap(in.object("settings").toMap()),
        in.objects("stations").stream().map(Reading::read).toList(),
        in.texts("unlocatedStations"),
        solution,
        solution == null ? in.text("reason") : null);
  }

  @Override
  public String toString() {
    return solution
        .map(
            found ->
                found.mechanism()
                    + " (±"
                    + Text.fixed(found.uncertaintyDegrees(), 0)
                    + "°), "
                    + found.mechanism().faultingStyle().code()
                    + " with probability "
                    + Text.fixed(found.styleProbability(), 2)
                    + ", from "
                    + readings.size()
                    + " first motions")
        .orElse("No mechanism: " + reason);
  }
}
