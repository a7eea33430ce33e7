package org.lpdt.source;

import java.util.List;
import java.util.stream.IntStream;
import org.lpdt.core.internal.Stats;

/**
 * Finds when the source stopped growing. The source lifts Pd at every station at once; a later P
 * phase, a drift or noise lifts it at some. So the source is growing for as long as most stations
 * gain.
 */
final class SharedGrowth {
  /** Gains are measured over this ratio of times. */
  private static final double SPAN = 1.5;

  /** The gain in log10 Pd that counts as growth: about that of a Pd in proportion to t^0.7. */
  private static final double GAIN = 0.12;

  /**
   * A peak is reached at this much below its top, in log10, so that noise on a crest does not delay
   * it.
   */
  private static final double NEAR_PEAK = 0.0005;

  private static final double QUANTILE = 0.75;

  private final List<StationCurve> stations;

  // The steps at which the stations vote, latest first, and the votes.
  private final int[] steps;
  private final int[] present;
  private final int[] gaining;

  SharedGrowth(List<StationCurve> stations, int length) {
    this.stations = stations;
    steps = IntStream.iterate(length - 1, step -> step > 0, step -> step - 1 - step / 40).toArray();
    present = new int[steps.length];
    gaining = new int[steps.length];
    for (StationCurve station : stations) {
      PdSeries series = station.series();
      for (int i = 0; i < steps.length; i++) {
        // A station that sank into its noise votes too, or only those that drift would be left to
        // vote.
        present[i] += steps[i] < series.watchedLength() ? 1 : 0;
        if (steps[i] < series.length()
            && series.logPd(steps[i]) - series.logPd((int) (steps[i] / SPAN)) >= GAIN) {
          gaining[i]++;
        }
      }
    }
  }

  /**
   * The last step at which most stations had just gained. A doubt of +1 or −1 asks for a majority
   * one standard error larger or smaller, which is how another draw of stations might vote.
   */
  int lastGrowth(int doubt) {
    for (int i = 0; i < steps.length; i++) {
      // Half a standard error of margin keeps the last few stations from deciding by chance.
      if (gaining[i] > present[i] / 2.0 + (0.5 + doubt) * Math.sqrt(present[i]) / 2) {
        return steps[i];
      }
    }
    return 0;
  }

  /**
   * The stations' common peak time: the upper quartile. Most directions see a pulse shortened by
   * the rupture's approach, and this quartile of a circular crack's is the half-duration of Eq. 6
   * within 2%.
   */
  double peakSeconds(int lastGrowth) {
    return Math.pow(10, Stats.quantile(logPeakSeconds(lastGrowth), QUANTILE));
  }

  double peakErrorLog10(int lastGrowth, Resampler resampler) {
    return resampler.errorOfQuantile(logPeakSeconds(lastGrowth), QUANTILE);
  }

  /**
   * The log10 of the times at which the stations present at this step reached the peak that they
   * then rose to.
   */
  private double[] logPeakSeconds(int lastGrowth) {
    return stations.stream()
        .filter(station -> station.length() > lastGrowth)
        .mapToDouble(station -> Math.log10(PdSeries.seconds(peakStep(station, lastGrowth))))
        .toArray();
  }

  private static int peakStep(StationCurve station, int lastGrowth) {
    int step = lastGrowth;
    // A rounded pulse climbs on, too gently to count as growth.
    while (step + 1 < Math.min(station.length(), 2 * SPAN * lastGrowth)
        && station.level(step + 1) > station.level(step)) {
      step++;
    }
    double peak = station.level(step);
    while (step > 0 && station.level(step - 1) >= peak - NEAR_PEAK) {
      step--;
    }
    return step;
  }
}
