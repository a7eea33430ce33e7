package org.lpdt.spectral;

import java.time.Instant;
import java.util.Optional;
import org.lpdt.core.Event;
import org.lpdt.core.Medium;
import org.lpdt.core.Phase;
import org.lpdt.core.internal.Times;
import org.lpdt.signal.ScreeningResult;
import org.lpdt.signal.StationRecord;

/**
 * The P and S times around which windows are placed: picked where they can be, or else predicted.
 */
final class Timing {
  /** A catalogue's origin time places a window only if it is known this well. */
  private static final double ORIGIN_TOLERANCE_SECONDS = 1;

  private final Medium medium;
  private final Event event;
  private final Optional<Instant> catalogOrigin;
  private final Optional<Instant> origin;

  record Onsets(Instant p, Instant s) {}

  Timing(Medium medium, Event event, ScreeningResult arrivals) {
    this.medium = medium;
    this.event = event;
    catalogOrigin =
        event
            .originTime()
            .filter(time -> event.originTimeUncertaintySeconds() <= ORIGIN_TOLERANCE_SECONDS);
    origin = arrivals.originTime().or(() -> catalogOrigin);
  }

  Onsets at(StationRecord station) throws Unusable {
    if (station.pPick().isEmpty()) {
      return predict(
          origin.orElseThrow(() -> new Unusable(station.reason().orElse("no P onset"))), station);
    }
    Instant pick = station.pPick().get().time();
    if (catalogOrigin.isPresent() && !station.isPickGiven()) {
      // In a record that was triggered after P, the first onset is S.
      Onsets due = predict(catalogOrigin.get(), station);
      if (Times.secondsBetween(due.p(), pick) > Math.abs(Times.secondsBetween(due.s(), pick))
          && startsAfter(station, due.p())) {
        return new Onsets(due.p(), pick.isBefore(due.s()) ? pick : due.s());
      }
    }
    return new Onsets(pick, station.sTime().orElseThrow());
  }

  double travelSeconds(StationRecord station, Phase phase) {
    return medium.travelTimeSeconds(phase, event.depthMeters(), station.epicentralDistanceMeters());
  }

  private Onsets predict(Instant originTime, StationRecord station) {
    return new Onsets(
        Times.plusSeconds(originTime, travelSeconds(station, Phase.P)),
        Times.plusSeconds(originTime, travelSeconds(station, Phase.S)));
  }

  private static boolean startsAfter(StationRecord station, Instant time) {
    return station.sensors().stream()
        .flatMap(sensor -> sensor.vertical().stream())
        .allMatch(vertical -> vertical.traces().get(0).start().isAfter(time));
  }
}
