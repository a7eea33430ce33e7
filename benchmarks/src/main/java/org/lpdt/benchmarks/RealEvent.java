package org.lpdt.benchmarks;

import java.util.List;
import org.lpdt.core.Magnitude;
import org.lpdt.core.Magnitudes;
import org.lpdt.core.Recording;
import org.lpdt.source.LpdtAnalysis;
import org.lpdt.source.LpdtResult;
import org.lpdt.source.LpdtStatus;
import org.lpdt.source.LpdtUpdate;
import org.lpdt.source.Replay;
import org.lpdt.spectral.SpectralResult;
import org.lpdt.study.EventAnalysis;
import org.lpdt.study.EventResult;

/** One real earthquake, analysed every way that the validation tables need. */
record RealEvent(
    String id,
    Magnitude known,
    Recording recording,
    EventResult result,
    LpdtResult paper,
    List<LpdtUpdate> live) {
  static RealEvent of(String[] catalogRow) {
    Magnitude known = Magnitude.of(catalogRow[2], Double.parseDouble(catalogRow[1]));
    Recording recording = Data.read(catalogRow[0]);
    return new RealEvent(
        catalogRow[0],
        known,
        recording,
        EventAnalysis.defaults().run(recording),
        LpdtAnalysis.paper().run(recording),
        Replay.defaults().run(recording));
  }

  Recording labelled() {
    return recording.withEvent(recording.event().withCatalogMagnitude(known));
  }

  LpdtResult lpdt() {
    return result.lpdt().orElseThrow();
  }

  SpectralResult spectral() {
    return result.spectral().orElseThrow();
  }

  boolean isMw() {
    return known.type().equals("mw");
  }

  boolean is(LpdtStatus status) {
    return lpdt().status() == status;
  }

  double lpdtError() {
    return lpdt().magnitude().value() - known.value();
  }

  double spectralError() {
    return spectral().magnitude().value() - known.value();
  }

  /** The half-duration over 1.05e-8·M0^(1/3) s, with the catalogue's M0 in dyne·cm. */
  double durationRatio() {
    return lpdt().halfDurationSeconds().orElseThrow().value()
        / (1.05e-8 * Math.cbrt(1e7 * Magnitudes.momentNewtonMeters(known.value())));
  }

  List<LpdtUpdate> liveEstimates() {
    return live.stream()
        .filter(update -> update.result().status() != LpdtStatus.UNAVAILABLE)
        .toList();
  }

  double lastLiveMagnitude() {
    return live.get(live.size() - 1).result().magnitude().value();
  }

  /**
   * The time after the first P from which the live magnitude stays within 0.3 of its final value.
   */
  double settleSeconds() {
    List<LpdtUpdate> estimates = liveEstimates();
    int first = estimates.size() - 1;
    while (first > 0
        && Math.abs(estimates.get(first - 1).result().magnitude().value() - lastLiveMagnitude())
            <= 0.3) {
      first--;
    }
    return estimates.get(first).secondsAfterFirstP().orElseThrow();
  }
}
