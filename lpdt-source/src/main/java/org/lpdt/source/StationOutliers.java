package org.lpdt.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lpdt.core.internal.Stats;
import org.lpdt.core.internal.Text;

/** The checks that need the other stations to compare with. */
final class StationOutliers {
  /** Radiation and site seldom move Pd tenfold; a wrong gain or unit does. */
  private static final double LEAST_OFFSET = 1;

  private static final double SIGMAS = 4;
  private static final int FEWEST_TO_COMPARE = 5;

  private StationOutliers() {}

  /** The reason for leaving out each odd station, by id. */
  static Map<String, String> find(List<StationCurve> stations, double highPassHz) {
    Map<String, String> reasons = new HashMap<>();
    if (stations.size() < FEWEST_TO_COMPARE) {
      return reasons;
    }
    // A great rupture pushes every station one way, so only a minority that does so is drifting.
    long testable =
        stations.stream()
            .filter(station -> PdSeries.seconds(station.length()) > 0.5 / highPassHz)
            .count();
    List<StationCurve> drifting =
        stations.stream().filter(station -> station.series().drifts()).toList();
    if (3L * drifting.size() <= testable) {
      drifting.forEach(
          station -> reasons.put(station.station().id(), "its baseline drifts after P"));
    }
    int length = CurveStack.length(stations, FEWEST_TO_COMPARE);
    double[] curve = new CurveStack(stations, length).smooth;
    double[] offsets =
        stations.stream()
            .mapToDouble(
                station -> {
                  int step = Math.min(length, station.length()) - 1;
                  return station.level(step) - curve[step];
                })
            .toArray();
    double median = Stats.median(offsets);
    double limit = Math.max(LEAST_OFFSET, SIGMAS * Stats.robustSigma(offsets));
    for (int i = 0; i < offsets.length; i++) {
      double offset = offsets[i] - median;
      if (Math.abs(offset) > limit) {
        reasons.putIfAbsent(
            stations.get(i).station().id(),
            "its Pd is "
                + Text.number(Math.pow(10, Math.abs(offset)))
                + " times "
                + (offset > 0 ? "larger" : "smaller")
                + " than the others'; check its gain");
      }
    }
    return reasons;
  }
}
