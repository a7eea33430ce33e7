package org.lpdt.signal;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.Pick;
import org.lpdt.core.Station;
import org.lpdt.core.internal.Text;
import org.lpdt.core.internal.Times;

/** One site's records of an earthquake, with its arrivals or the reason why it has none. */
public final class StationRecord {
  private final Site site;
  private final @Nullable Pick pPick;
  private final @Nullable String reason;

  StationRecord(Site site, @Nullable Pick pPick, @Nullable String reason) {
    this.site = site;
    this.pPick = pPick;
    this.reason = reason;
  }

  /** "NET.STA". */
  public String id() {
    return site.station().id();
  }

  /** The site. */
  public Station station() {
    return site.station();
  }

  /** The distance from the epicentre along the surface. */
  public double epicentralDistanceMeters() {
    return site.epicentralDistanceMeters();
  }

  /** The straight-line distance from the hypocentre. */
  public double hypocentralDistanceMeters() {
    return site.hypocentralDistanceMeters();
  }

  /** The direction from the epicentre to the station, clockwise from north. */
  public double azimuthDegrees() {
    return site.azimuthDegrees();
  }

  /** The sensors, best first: surface before borehole, and broadband before strong-motion. */
  public List<Sensor> sensors() {
    return site.sensors();
  }

  /**
   * The P arrival, with its first motion if that is clear. It is empty when there is a {@link
   * #reason()}.
   */
  public Optional<Pick> pPick() {
    return Optional.ofNullable(pPick);
  }

  /** Whether the P pick came with the recording. */
  public boolean isPickGiven() {
    return site.givenP() != null;
  }

  /**
   * The S arrival: as given, or else the P pick plus the medium's S − P time. It is empty without a
   * P pick.
   */
  public Optional<Instant> sTime() {
    Pick given = site.givenS();
    return pPick()
        .map(
            p ->
                given != null && given.time().isAfter(p.time())
                    ? given.time()
                    : Times.plusSeconds(p.time(), site.sSeconds() - site.pSeconds()));
  }

  /** Why the station has no P pick. */
  public Optional<String> reason() {
    return Optional.ofNullable(reason);
  }

  @Override
  public String toString() {
    return id()
        + " at "
        + Text.number(hypocentralDistanceMeters() / 1e3)
        + " km: "
        + (pPick == null ? reason : "P at " + pPick.time());
  }
}
