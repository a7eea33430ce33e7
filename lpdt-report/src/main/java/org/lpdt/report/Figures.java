package org.lpdt.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.lpdt.core.Magnitude;
import org.lpdt.core.MomentRateFunction;
import org.lpdt.core.Recording;
import org.lpdt.source.LpdtResult;
import org.lpdt.source.LpdtUpdate;
import org.lpdt.spectral.SpectralResult;
import org.lpdt.study.EventResult;

/**
 * The figures of one earthquake. A figure with nothing to show, such as the curve of an unavailable
 * LPDT result, throws {@link java.util.NoSuchElementException} with the reason.
 *
 * <pre>{@code
 * Figures.lpdtCurve(result).write(Path.of("curve.svg"));
 * }</pre>
 */
public final class Figures {
  private Figures() {}

  /**
   * The vertical records in order of distance, with the P picks and each method's window. Of a
   * large network it shows 60 stations, the used and the near ones first.
   */
  public static Figure records(EventResult result, Recording recording) {
    return RecordsFigure.of(result, recording);
  }

  /** The LPDT curve with its stations, scatter, fit, T1, T2, plateau and magnitude scale. */
  public static Figure lpdtCurve(LpdtResult result) {
    return CurveFigure.of(result);
  }

  /**
   * Every fitted station's spectrum with its noise, band and fit, nearest first, on common axes.
   */
  public static Figure spectra(SpectralResult result) {
    return SpectrumFigures.grid(result);
  }

  /** The spectrum of the station "NET.STA", with its noise, band and fit. */
  public static Figure spectrum(SpectralResult result, String stationId) {
    return SpectrumFigures.single(result, stationId);
  }

  /** The used stations' spectra without their attenuation, their mean, and the event's model. */
  public static Figure spectralStack(SpectralResult result) {
    return StackFigure.of(result);
  }

  /** Where the stations stand around the epicentre, and which method used each. */
  public static Figure stationGeometry(EventResult result) {
    return GeometryFigure.of(result.event(), StationRow.of(result));
  }

  /** One moment-rate function. */
  public static Figure momentRate(MomentRateFunction function) {
    return momentRates(Map.of("", function));
  }

  /** Moment-rate functions, each under its name, in the alphabetical order of the names. */
  public static Figure momentRates(Map<String, MomentRateFunction> functions) {
    return MomentRateFigure.of("Moment rate", new TreeMap<>(functions), "");
  }

  /** The moment-rate functions that each method's estimates imply under its source model. */
  public static Figure momentRates(EventResult result) {
    return MomentRateFigure.ofImplied(MomentRateFigure.implied(result));
  }

  /** Magnitude against time, from the updates of a replay or a live tracker. */
  public static Figure replay(List<LpdtUpdate> updates) {
    return ReplayFigure.of(updates, null);
  }

  /** Magnitude against time, beside a catalogue's magnitude. */
  public static Figure replay(List<LpdtUpdate> updates, Magnitude catalogMagnitude) {
    return ReplayFigure.of(updates, Objects.requireNonNull(catalogMagnitude));
  }
}
