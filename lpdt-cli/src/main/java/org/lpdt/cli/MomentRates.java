package org.lpdt.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lpdt.core.Magnitudes;
import org.lpdt.core.MomentRateFunction;

/** A moment-rate function as text, JSON and CSV. */
final class MomentRates {
  private MomentRates() {}

  static String text(MomentRateFunction function) {
    TextTable table = new TextTable();
    double moment = function.momentNewtonMeters();
    table.row(
        "",
        "Moment",
        TextTable.quantity(moment, "N m")
            + ", Mw "
            + TextTable.fixed(Magnitudes.momentMagnitude(moment), 2));
    table.row(
        "",
        "Peak",
        TextTable.quantity(function.peakRateNewtonMetersPerSecond(), "N m/s")
            + " at "
            + TextTable.quantity(function.peakTimeSeconds(), "s"));
    table.row("", "Duration", TextTable.quantity(function.durationSeconds(), "s"));
    table.row(
        "",
        "REEF",
        reef(function)
            .map(reef -> TextTable.quantity(reef, "") + " over that whole span")
            .orElse("none, as the rate jumps"));
    return table.toString();
  }

  static Map<String, Object> summary(MomentRateFunction function) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("momentNm", function.momentNewtonMeters());
    map.put("peakRateNmPerS", function.peakRateNewtonMetersPerSecond());
    map.put("peakTimeS", function.peakTimeSeconds());
    map.put("durationS", function.durationSeconds());
    reef(function).ifPresent(reef -> map.put("reef", reef));
    return map;
  }

  static String csv(MomentRateFunction function) {
    double[] times = function.timesSeconds();
    double[] rates = function.ratesNewtonMetersPerSecond();
    return IntStream.range(0, times.length)
        .mapToObj(i -> String.format(Locale.ROOT, "%.9e,%.9e\n", times[i], rates[i]))
        .collect(Collectors.joining("", "time_s,moment_rate_nm_per_s\n", ""));
  }

  private static Optional<Double> reef(MomentRateFunction function) {
    try {
      return Optional.of(function.reef());
    } catch (IllegalStateException jumps) {
      return Optional.empty();
    }
  }
}
