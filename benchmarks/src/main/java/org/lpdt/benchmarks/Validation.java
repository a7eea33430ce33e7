package org.lpdt.benchmarks;

import static org.lpdt.benchmarks.Table.format;
import static org.lpdt.benchmarks.Table.fraction;
import static org.lpdt.benchmarks.Table.share;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.lpdt.core.Magnitude;
import org.lpdt.core.Medium;
import org.lpdt.signal.Screening;
import org.lpdt.source.LpdtResult;
import org.lpdt.source.LpdtStatus;
import org.lpdt.spectral.Averaging;
import org.lpdt.spectral.SpectralAnalysis;
import org.lpdt.spectral.Weighting;
import org.lpdt.study.CalibrationResult;
import org.lpdt.study.Calibrator;

/** Measures accuracy, and rewrites the marked tables of a Markdown page. */
public final class Validation {
  private static final SpectralAnalysis AS_SOURCESPEC =
      SpectralAnalysis.defaults()
          .withMedium(Medium.defaults())
          .withWindowSeconds(10)
          .withLeadSeconds(1)
          .withMinFrequencyHz(0.2)
          .withMaxFrequencyHz(25)
          .withRadiationCoefficient(0.63)
          .withWeighting(Weighting.SIGNAL_TO_NOISE)
          .withAveraging(Averaging.MEDIAN)
          .withPEnergy(true);

  private final List<RealEvent> events =
      Data.rows("catalog.csv").stream().map(RealEvent::of).toList();
  private final CalibrationResult calibration =
      Calibrator.defaults().run(events.stream().map(RealEvent::labelled).toList());

  private Validation() {}

  /** The argument is the page. */
  public static void main(String[] args) throws IOException {
    Path page = Path.of(args[0]);
    Validation validation = new Validation();
    String text = Files.readString(page);
    for (Map.Entry<String, Table> table :
        Map.of(
                "lpdt",
                validation.lpdt(),
                "spectral",
                validation.spectral(),
                "events",
                validation.events(),
                "synthetic",
                SyntheticValidation.table())
            .entrySet()) {
      String open = "<!-- " + table.getKey() + " -->\n";
      int start = text.indexOf(open);
      int end = text.indexOf("<!-- end -->", start);
      if (start < 0 || end < 0) {
        throw new IllegalArgumentException(page + " has no place marked " + open);
      }
      text = text.substring(0, start) + open + "\n" + table.getValue() + "\n" + text.substring(end);
    }
    Files.writeString(page, text);
  }

  private List<RealEvent> where(Predicate<RealEvent> test) {
    return events.stream().filter(test).toList();
  }

  private RealEvent named(String id) {
    return where(event -> event.id().equals(id)).get(0);
  }

  private static <T> double meanAbsolute(List<T> items, ToDoubleFunction<T> error) {
    return items.stream().mapToDouble(error).map(Math::abs).average().orElseThrow();
  }

  private static void atMost(Table table, String measure, double found, double limit) {
    table.target(measure, format("%.3f", found), "≤ " + limit, found <= limit);
  }

  private static <T> void atLeast(
      Table table, String measure, List<T> items, Predicate<T> test, int percent) {
    table.target(
        measure, share(items, test), "≥ " + percent + "%", 100 * fraction(items, test) >= percent);
  }

  private Table lpdt() {
    Table table = new Table("Measure", "Found", "Target", "Verdict");
    picks(table);
    magnitudes(table);
    crossChecks(table);
    return table;
  }

  private void picks(Table table) {
    List<OptionalDouble> picks =
        Data.rows("picks.csv").stream()
            .filter(row -> row[2].equals("P"))
            .map(
                row ->
                    named(row[0]).lpdt().stations().stream()
                        .filter(station -> station.id().equals(row[1]))
                        .flatMap(station -> station.pPick().stream())
                        .mapToDouble(
                            pick ->
                                Math.abs(
                                    Duration.between(Instant.parse(row[3]), pick.time()).toNanos()
                                        / 1e9))
                        .findFirst())
            .toList();
    atLeast(
        table, "Network P picks that have an automatic pick", picks, OptionalDouble::isPresent, 90);
    atLeast(
        table,
        "Automatic picks within 0.1 s of them",
        picks.stream().filter(OptionalDouble::isPresent).toList(),
        error -> error.getAsDouble() <= 0.1,
        92);
  }

  private void magnitudes(Table table) {
    List<RealEvent> levelled = where(event -> event.is(LpdtStatus.PLATEAU));
    table.target(
        "Events that reach a plateau",
        levelled.size() + " of " + events.size(),
        "≥ 15",
        levelled.size() >= 15);
    List<CalibrationResult.Residual> residuals = calibration.residuals();
    atMost(
        table,
        "Leave-one-out mean error, " + residuals.size() + " Mw events",
        calibration.leaveOneOutError().orElseThrow(),
        0.15);
    atMost(
        table,
        "Largest leave-one-out error",
        residuals.stream()
            .mapToDouble(each -> Math.abs(each.leaveOneOutError().orElseThrow()))
            .max()
            .orElseThrow(),
        0.5);
    residuals.stream()
        .collect(
            Collectors.groupingBy(
                CalibrationResult.Residual::region, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(
            region ->
                table.row(
                    "Mean error with the region of "
                        + region.get(0).eventId()
                        + " left out ("
                        + region.size()
                        + ")",
                    format(
                        "%.3f",
                        meanAbsolute(region, each -> each.leaveRegionOutError().orElseThrow())),
                    "",
                    ""));
    table.row(
        "68% intervals wide enough for the leave-one-out error",
        share(
            residuals,
            each ->
                Math.abs(each.leaveOneOutError().orElseThrow())
                    <= named(each.eventId()).lpdt().magnitude().upper()
                        - named(each.eventId()).lpdt().magnitude().value()),
        "",
        "");
    atMost(
        table,
        "Highest lower bound less the catalogue",
        where(event -> event.is(LpdtStatus.LOWER_BOUND)).stream()
            .mapToDouble(RealEvent::lpdtError)
            .max()
            .orElseThrow(),
        0.3);
    atLeast(
        table,
        "Above M6: within 0.5, or a lower bound",
        where(event -> event.known().value() > 6),
        event -> event.is(LpdtStatus.LOWER_BOUND) || Math.abs(event.lpdtError()) <= 0.5,
        100);
  }

  private void crossChecks(Table table) {
    List<RealEvent> levelled = where(event -> event.is(LpdtStatus.PLATEAU));
    atLeast(
        table,
        "Half-durations within a factor of 2 of 1.05e-8·M0^(1/3)",
        levelled,
        event -> event.durationRatio() > 0.5 && event.durationRatio() < 2,
        80);
    table.row(
        "Calibration-free Mw: mean error",
        format(
            "%.3f",
            meanAbsolute(
                levelled.stream().filter(RealEvent::isMw).toList(),
                event ->
                    event.lpdt().calibrationFreeMagnitude().orElseThrow().value()
                        - event.known().value())),
        "",
        "");
    atMost(
        table,
        "Paper preset: largest plateau difference from an independent program",
        Data.rows("lpdt-plateaus.csv").stream()
            .mapToDouble(
                row ->
                    Math.abs(
                        named(row[0]).paper().plateau().orElseThrow().value()
                            - Double.parseDouble(row[1])))
            .max()
            .orElseThrow(),
        0.15);
    List<RealEvent> answered = where(event -> !event.is(LpdtStatus.UNAVAILABLE));
    atMost(
        table,
        "Live: largest final difference from the batch magnitude",
        answered.stream()
            .mapToDouble(
                event -> Math.abs(event.lastLiveMagnitude() - event.lpdt().magnitude().value()))
            .max()
            .orElseThrow(),
        0.05);
    atMost(
        table,
        "Live: highest update less the catalogue",
        events.stream()
            .flatMapToDouble(
                event ->
                    event.liveEstimates().stream()
                        .mapToDouble(
                            update -> update.result().magnitude().value() - event.known().value()))
            .max()
            .orElseThrow(),
        0.7);
  }

  private Table spectral() {
    Table table = new Table("Measure", "Found", "Target", "Verdict");
    List<String[]> reference = Data.rows("sourcespec-events.csv");
    List<String[]> withMw = reference.stream().filter(row -> named(row[0]).isMw()).toList();
    atMost(
        table,
        "Mean Mw error, ten Ridgecrest events",
        meanAbsolute(withMw, row -> named(row[0]).spectralError()),
        0.07);
    table.row(
        "The same for SourceSpec, given picks",
        format(
            "%.3f",
            meanAbsolute(
                withMw, row -> Double.parseDouble(row[2]) - named(row[0]).known().value())),
        "",
        "");
    atMost(
        table,
        "Error on the clipped Mw 5.4, ridgecrest-38450263",
        Math.abs(named("ridgecrest-38450263").spectralError()),
        0.25);
    atMost(
        table,
        "Mean Mw error, six events above M6",
        meanAbsolute(where(event -> event.known().value() > 6), RealEvent::spectralError),
        0.25);
    table.row(
        "68% intervals that hold the catalogue Mw",
        share(
            where(RealEvent::isMw),
            event -> event.spectral().magnitude().estimate().contains(event.known().value())),
        "",
        "");
    double squares =
        meanAbsolute(
            reference,
            row ->
                Math.pow(
                    Math.log10(
                        AS_SOURCESPEC
                                .run(named(row[0]).recording())
                                .cornerFrequencyHz()
                                .orElseThrow()
                                .value()
                            / Double.parseDouble(row[3])),
                    2));
    atMost(
        table, "With SourceSpec's settings: RMS difference in log10 fc", Math.sqrt(squares), 0.1);
    for (boolean smoothed : List.of(true, false)) {
      atLeast(
          table,
          "With its settings: energy within a factor of 2, from the "
              + (smoothed ? "smoothed spectrum, as it does" : "whole power"),
          reference,
          row ->
              Math.abs(
                      Math.log10(
                          AS_SOURCESPEC
                                  .withSmoothedEnergy(smoothed)
                                  .run(named(row[0]).recording())
                                  .radiatedEnergyJoules()
                                  .orElseThrow()
                                  .value()
                              / Double.parseDouble(row[5])))
                  <= Math.log10(2),
          83);
    }
    return table;
  }

  private Table events() {
    Table table =
        new Table(
            "Event",
            "Catalogue",
            "LPDT Mw",
            "Left out",
            "Half-duration, s",
            "Ratio",
            "Spectral Mw",
            "Paper Ms",
            "Settles, s");
    for (RealEvent event : events) {
      boolean levelled = event.is(LpdtStatus.PLATEAU);
      boolean trueTiming = Screening.defaults().run(event.recording()).originTime().isPresent();
      table.row(
          event.id(),
          format("%.2f %s", event.known().value(), event.known().type()),
          magnitude(event.lpdt()),
          calibration.residuals().stream()
              .filter(each -> each.eventId().equals(event.id()))
              .map(each -> format("%+.2f", each.leaveOneOutError().orElseThrow()))
              .findFirst()
              .orElse(""),
          levelled ? format("%.2f", event.lpdt().halfDurationSeconds().orElseThrow().value()) : "",
          levelled ? format("%.2f", event.durationRatio()) : "",
          magnitude(event.spectral().magnitude(), event.spectral().isLowerBound()),
          magnitude(event.paper()),
          trueTiming && !event.is(LpdtStatus.UNAVAILABLE)
              ? format("%.0f", event.settleSeconds())
              : "");
    }
    return table;
  }

  private static String magnitude(LpdtResult result) {
    return result.status() == LpdtStatus.UNAVAILABLE
        ? "none"
        : magnitude(result.magnitude(), result.status() == LpdtStatus.LOWER_BOUND);
  }

  private static String magnitude(Magnitude magnitude, boolean lowerBound) {
    return lowerBound
        ? format("≥ %.2f", magnitude.value())
        : format("%.2f ± %.2f", magnitude.value(), (magnitude.upper() - magnitude.lower()) / 2);
  }
}
