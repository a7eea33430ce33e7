package org.lpdt.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.MomentRateFunction;
import org.lpdt.core.Recording;
import org.lpdt.source.SyntheticTruth;
import org.lpdt.study.EventResult;

/**
 * The report of one earthquake: one self-contained HTML page, and a folder with the result in every
 * format.
 *
 * <pre>{@code
 * Report.of(result).withRecording(quake).write(Path.of("out"));
 * }</pre>
 */
public final class Report {
  private final EventResult result;
  private final @Nullable Recording recording;
  private final String note;
  private final @Nullable SyntheticTruth truth;

  private Report(
      EventResult result,
      @Nullable Recording recording,
      String note,
      @Nullable SyntheticTruth truth) {
    this.result = Objects.requireNonNull(result);
    this.recording = recording;
    this.note = Objects.requireNonNull(note);
    this.truth = truth;
  }

  /** The report of a result, fresh or stored. It has every figure but that of the records. */
  public static Report of(EventResult result) {
    return new Report(result, null, "", null);
  }

  /** A copy that also shows the records from which the result came. */
  public Report withRecording(Recording records) {
    return new Report(result, Objects.requireNonNull(records), note, truth);
  }

  /** A copy with this plain text at the top of the page. */
  public Report withNote(String text) {
    return new Report(result, recording, text, truth);
  }

  /** A copy that says that the earthquake is synthetic, and sets the truth beside the estimates. */
  public Report withTruth(SyntheticTruth known) {
    return new Report(result, recording, note, Objects.requireNonNull(known));
  }

  /** The figures that this result allows, in the page's order, by names such as "lpdt-curve". */
  public Map<String, Figure> figures() {
    Map<String, Figure> figures = new LinkedHashMap<>();
    List<StationRow> stations = StationRow.of(result);
    result
        .lpdt()
        .filter(lpdt -> lpdt.curve().isPresent())
        .ifPresent(lpdt -> figures.put("lpdt-curve", Figures.lpdtCurve(lpdt)));
    result
        .spectral()
        .filter(spectral -> Answer.of(spectral).isPresent())
        .ifPresent(spectral -> figures.put("spectral-stack", Figures.spectralStack(spectral)));
    Map<String, MomentRateFunction> pulses = MomentRateFigure.implied(result);
    if (truth != null) {
      pulses.put("Truth (P waves)", truth.momentRate());
    }
    if (!pulses.isEmpty()) {
      figures.put("moment-rate", MomentRateFigure.ofImplied(pulses));
    }
    if (stations.stream().anyMatch(row -> row.distanceMeters().isPresent())) {
      figures.put("station-geometry", GeometryFigure.of(result.event(), stations));
    }
    if (recording != null
        && !stations.isEmpty()
        && recording.traces().stream().anyMatch(trace -> trace.size() > 0)) {
      figures.put("records", Figures.records(result, recording));
    }
    result
        .spectral()
        .filter(
            spectral -> spectral.stations().stream().anyMatch(station -> station.fit().isPresent()))
        .ifPresent(spectral -> figures.put("spectra", Figures.spectra(spectral)));
    return Collections.unmodifiableMap(figures);
  }

  /**
   * The page: answers and warnings, then figures, stations and settings. It needs no other file.
   */
  public String html() {
    return html(figures(), truthMap());
  }

  /**
   * Writes report.html, result.json, settings.json, result.csv, result.xml (QuakeML), each method's
   * station table and the figures as SVG. It makes the folder if need be, and replaces an earlier
   * report in it.
   *
   * @return the files, of which the first is report.html
   * @throws java.io.UncheckedIOException if one cannot be written
   */
  public List<Path> write(Path folder) {
    Map<String, Figure> figures = figures();
    Map<String, Object> known = truthMap();
    Map<String, Object> stored = new LinkedHashMap<>(result.toMap());
    if (!known.isEmpty()) {
      stored.put("truth", known);
    }
    OutputFolder files =
        new OutputFolder()
            .add("report.html", html(figures, known))
            .addJson("result.json", stored)
            .addJson("settings.json", result.settings().toMap())
            .add("result.csv", Csv.event(result))
            .add("result.xml", QuakeMl.text(result));
    result.lpdt().ifPresent(lpdt -> files.add("lpdt-stations.csv", Csv.lpdtStations(lpdt)));
    result
        .spectral()
        .ifPresent(spectral -> files.add("spectral-stations.csv", Csv.spectralStations(spectral)));
    return files.addFigures(figures).write(folder);
  }

  private Map<String, Object> truthMap() {
    return truth == null ? Map.of() : truth.toMap();
  }

  private String html(Map<String, Figure> figures, Map<String, Object> known) {
    HtmlPage page = new HtmlPage(title()).add(AnswerSections.summary(result.event())).note(note);
    List<Html> cards = new ArrayList<>();
    result.lpdt().ifPresent(lpdt -> cards.add(AnswerSections.card(lpdt)));
    result.spectral().ifPresent(spectral -> cards.add(AnswerSections.card(spectral)));
    if (truth != null) {
      cards.add(AnswerSections.card(truth));
    }
    page.add(Html.element("div.cards", cards)).warnings(result.warnings());
    if (result.hasMagnitude()) {
      page.add(AnswerSections.table(result.lpdt(), result.spectral(), known));
    }
    page.paragraph(AnswerSections.mechanism(result));
    if (truth != null) {
      page.paragraph("True mechanism: " + AnswerSections.planes(truth.mechanism()) + ".");
    }
    if (!figures.isEmpty()) {
      page.heading("Figures");
      figures.values().forEach(page::figure);
    }
    DetailSections.addStations(page, StationRow.of(result));
    DetailSections.addSettings(page, result.settings());
    return page.text();
  }

  private String title() {
    String id = result.event().id();
    return ((truth == null ? "Earthquake " : "Synthetic earthquake ")
            + (truth != null && id.equals("synthetic") ? "" : id))
        .strip();
  }

  @Override
  public String toString() {
    return "Report of " + result + (recording == null ? "" : ", with its records");
  }
}
