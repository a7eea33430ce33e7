package org.lpdt.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.lpdt.core.internal.MapWriter;
import org.lpdt.core.internal.Text;
import org.lpdt.source.Calibration;

/** A fitted calibration, and how it did on events that it had not seen. */
public final class CalibrationResult {
  private final Calibration calibration;
  private final List<Residual> residuals;
  private final Map<String, String> leftOut;
  private final List<String> warnings;

  /** One event's test. An error is the predicted magnitude less the known one. */
  public static final class Residual {
    private final String eventId;
    private final int region;
    private final double magnitude;
    private final double plateau;
    private final OptionalDouble leaveOneOut;
    private final OptionalDouble leaveRegionOut;

    Residual(
        String eventId,
        int region,
        double magnitude,
        double plateau,
        OptionalDouble leaveOneOut,
        OptionalDouble leaveRegionOut) {
      this.eventId = eventId;
      this.region = region;
      this.magnitude = magnitude;
      this.plateau = plateau;
      this.leaveOneOut = leaveOneOut;
      this.leaveRegionOut = leaveRegionOut;
    }

    /** The event. */
    public String eventId() {
      return eventId;
    }

    /** Its region, numbered from 1: epicentres that steps of under 300 km link together. */
    public int region() {
      return region;
    }

    /** Its known magnitude. */
    public double magnitude() {
      return magnitude;
    }

    /** Its plateau, with the calibration's C and station terms. */
    public double plateau() {
      return plateau;
    }

    /**
     * The error of a fit without it; beyond 100 events, without its hundredth of them. Empty if the
     * rest allow no fit.
     */
    public OptionalDouble leaveOneOutError() {
      return leaveOneOut;
    }

    /** The error of a fit without its whole region. Empty if the rest allow no fit. */
    public OptionalDouble leaveRegionOutError() {
      return leaveRegionOut;
    }

    private Map<String, Object> toMap() {
      return new MapWriter()
          .put("id", eventId)
          .put("region", region)
          .put("magnitude", magnitude)
          .put("plateau", plateau)
          .put("leaveOneOutError", leaveOneOut)
          .put("leaveRegionOutError", leaveRegionOut)
          .build();
    }

    @Override
    public String toString() {
      return eventId
          + ": magnitude "
          + Text.fixed(magnitude, 2)
          + ", plateau "
          + Text.fixed(plateau, 2)
          + (leaveOneOut.isPresent()
              ? ", leave-one-out error " + Text.fixed(leaveOneOut.getAsDouble(), 2)
              : "");
    }
  }

  CalibrationResult(
      Calibration calibration,
      List<Residual> residuals,
      Map<String, String> leftOut,
      List<String> warnings) {
    this.calibration = calibration;
    this.residuals = List.copyOf(residuals);
    this.leftOut = Collections.unmodifiableMap(new LinkedHashMap<>(leftOut));
    this.warnings = List.copyOf(warnings);
  }

  /** The calibration, fitted to all the events that could serve. */
  public Calibration calibration() {
    return calibration;
  }

  /** The events that served, in the order given. */
  public List<Residual> residuals() {
    return residuals;
  }

  /** The mean absolute leave-one-out error, in magnitude units. */
  public OptionalDouble leaveOneOutError() {
    return calibration.leaveOneOutError();
  }

  /** The mean absolute error with each region left out whole; empty if there is only one. */
  public OptionalDouble leaveRegionOutError() {
    return meanAbsolute(residuals.stream().map(Residual::leaveRegionOutError).toList());
  }

  /** Why each other event could not serve, by id. */
  public Map<String, String> leftOut() {
    return leftOut;
  }

  /** What could not be fitted, and why. */
  public List<String> warnings() {
    return warnings;
  }

  /** The whole result as plain maps, lists, text and numbers. */
  public Map<String, Object> toMap() {
    return new MapWriter()
        .put("calibration", calibration.toMap())
        .put("leaveOneOutError", leaveOneOutError())
        .put("leaveRegionOutError", leaveRegionOutError())
        .put("events", residuals.stream().map(Residual::toMap).toList())
        .put("leftOut", leftOut)
        .put("warnings", warnings)
        .build();
  }

  static OptionalDouble meanAbsolute(List<OptionalDouble> errors) {
    return errors.stream().flatMapToDouble(OptionalDouble::stream).map(Math::abs).average();
  }

  @Override
  public String toString() {
    return calibration
        + ", from "
        + residuals.size()
        + " events"
        + (leaveOneOutError().isPresent()
            ? ", leave-one-out error " + Text.fixed(leaveOneOutError().getAsDouble(), 2)
            : "");
  }
}
