package org.lpdt.spectral;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.internal.MapReader;
import org.lpdt.core.internal.MapWriter;
import org.lpdt.core.internal.Text;

/** One station's part in a spectral analysis. */
public final class SpectralStation {
  private final String id;
  private final double distanceMeters;
  private final double azimuthDegrees;
  private final @Nullable String reason;
  private final @Nullable StationSpectrum spectrum;
  private final @Nullable SpectralFit fit;

  SpectralStation(
      String id,
      double distanceMeters,
      double azimuthDegrees,
      @Nullable String reason,
      @Nullable StationSpectrum spectrum,
      @Nullable SpectralFit fit) {
    this.id = id;
    this.distanceMeters = distanceMeters;
    this.azimuthDegrees = azimuthDegrees;
    this.reason = reason;
    this.spectrum = spectrum;
    this.fit = fit;
  }

  /** The station, as NET.STA. */
  public String id() {
    return id;
  }

  /** Whether it counts toward the event's values. */
  public boolean used() {
    return reason == null;
  }

  /** Why it does not count. */
  public Optional<String> reason() {
    return Optional.ofNullable(reason);
  }

  /** Whether it was fitted, and then set aside as too far from the other stations. */
  public boolean isOutlier() {
    return reason != null && fit != null;
  }

  /** The hypocentral distance. */
  public double hypocentralDistanceMeters() {
    return distanceMeters;
  }

  /** The direction from the epicentre to the station, clockwise from north. */
  public double azimuthDegrees() {
    return azimuthDegrees;
  }

  /** Its window, band and spectra; present for every station that is used or an outlier. */
  public Optional<StationSpectrum> spectrum() {
    return Optional.ofNullable(spectrum);
  }

  /** Its fit and source parameters; present for every station that is used or an outlier. */
  public Optional<SpectralFit> fit() {
    return Optional.ofNullable(fit);
  }

  Map<String, Object> toMap() {
    return new MapWriter()
        .put("id", id)
        .put("used", used())
        .put("reason", reason)
        .put("hypocentralDistanceM", distanceMeters)
        .put("azimuthDeg", azimuthDegrees)
        .put("fit", fit().map(SpectralFit::toMap))
        .put("spectrum", spectrum().map(StationSpectrum::toMap))
        .build();
  }

  static SpectralStation read(MapReader in) {
    StationSpectrum spectrum =
        in.has("spectrum") ? StationSpectrum.read(in.object("spectrum")) : null;
    return new SpectralStation(
        in.text("id"),
        in.number("hypocentralDistanceM"),
        in.number("azimuthDeg"),
        in.flag("used") ? null : in.text("reason"),
        spectrum,
        spectrum != null && in.has("fit")
            ? SpectralFit.read(in.object("fit"), spectrum.band().frequenciesHz())
            : null);
  }

  @Override
  public String toString() {
    return id
        + " at "
        + Text.number(distanceMeters / 1e3)
        + " km: "
        + (reason == null ? fit : "not used, " + reason);
  }
}
