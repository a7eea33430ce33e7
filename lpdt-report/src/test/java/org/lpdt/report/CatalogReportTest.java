package org.lpdt.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpdt.core.Estimate;
import org.lpdt.core.FaultingStyle;
import org.lpdt.core.Magnitude;
import org.lpdt.study.CatalogStatistics;
import org.lpdt.study.CatalogStudy;
import org.lpdt.study.EventSummary;
import org.lpdt.study.MagnitudeSource;
import org.lpdt.study.SourceParameter;

class CatalogReportTest {
  @TempDir Path folder;

  private static CatalogReport report(List<EventSummary> events) {
    return CatalogReport.of(CatalogStudy.defaults().run(events), events);
  }

  private static EventSummary full(int number, double magnitude) {
    EventSummary row = EventSummary.of("e" + number).withFaultingStyle(FaultingStyle.THRUST);
    for (MagnitudeSource source : MagnitudeSource.values()) {
      row = row.withMagnitude(source, Magnitude.of("Mw", magnitude));
    }
    for (SourceParameter parameter : SourceParameter.values()) {
      row = row.withValue(parameter, 1 + number % 17);
    }
    return row;
  }

  private static long count(String text, String part) {
    return Pattern.compile(part, Pattern.LITERAL).matcher(text).results().count();
  }

  @Test
  void theTableKeepsBoundsApartAndNamesAsText() throws IOException {
    EventSummary row =
        EventSummary.of("=1+1,\"<script>")
            .withLowerBound(MagnitudeSource.LPDT, Magnitude.of("Mw", 7))
            .withValue(SourceParameter.PLATEAU, -1.5)
            .withValue(SourceParameter.APPARENT_STRESS, Estimate.of(2e5, 1e5, 4e5, "Pa"));
    Path index = report(List.of(row, EventSummary.failed("b", "two\nlines"))).write(folder);
    List<CSVRecord> rows =
        CSVParser.parse(
                Files.readString(folder.resolve("events.csv")),
                CSVFormat.RFC4180.builder().setHeader().get())
            .getRecords();
    assertEquals(
        List.of("'=1+1,\"<script>", "OK", "", "7.0", "-1.5", "", "400000.0"),
        Stream.of(
                "event",
                "status",
                "lpdt_magnitude",
                "lpdt_magnitude_at_least",
                "plateau",
                "plateau_upper",
                "apparent_stress_pa_upper")
            .map(rows.get(0)::get)
            .toList());
    assertEquals("two\nlines", rows.get(1).get("failure"));
    assertFalse(Files.readString(index).contains("<script>"));
    assertTrue(Files.readString(index).contains("Mw ≥ 7.00"));
  }

  @Test
  void onlyFiguresWithDataAreDrawn() {
    assertEquals(Map.of(), report(List.of()).figures());
    assertEquals(14, report(List.of(full(1, 4))).figures().size());
    List<EventSummary> one = List.of(full(1, 4));
    CatalogStatistics circular =
        CatalogStudy.defaults().withMagnitudeSource(MagnitudeSource.LPDT).run(one);
    assertFalse(CatalogReport.of(circular, one).figures().containsKey("plateau"));
  }

  @Test
  void aLargeCatalogueIsPagedAndThinnedButKeepsItsLargestEvent() throws IOException {
    List<EventSummary> events =
        IntStream.range(0, 1201).mapToObj(i -> full(i, i == 700 ? 8 : 3)).toList();
    CatalogReport report =
        report(events).withLinks(name -> Optional.of("events/" + name + "/report.html"));
    String index = Files.readString(report.write(folder));
    assertEquals(3, count(index, "href=\"pages/"));
    String last = Files.readString(folder.resolve("pages/3.html"));
    assertEquals(201, count(last, "href=\"../events/"));
    assertFalse(last.contains("Next"));
    // Fifty small events, the large one, and the marker in the legend.
    assertEquals(52, count(report.figures().get("plateau").svg(), "<circle"));
  }
}
