package org.lpdt.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpdt.core.Magnitudes;
import org.lpdt.core.MomentRateFunction;
import org.lpdt.source.LpdtResult;
import org.lpdt.source.PdRelation;
import org.lpdt.spectral.SpectralResult;
import org.lpdt.study.EventAnalysis;
import org.lpdt.study.EventResult;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class FiguresTest {
  @Test
  void dataLandWhereTheAxesSay() {
    Frame frame =
        new Frame(
            new Drawing(400, 300),
            new Box(0, 0, 400, 300),
            Axis.log("x").between(0.1, 10),
            Axis.linear("y").between(0, 4),
            false);
    Point point = frame.at(1, 1);
    assertEquals(frame.area().left() + frame.area().width() / 2, point.x(), 1e-9);
    assertEquals(frame.area().bottom() - frame.area().height() / 4, point.y(), 1e-9);
  }

  @Test
  void ticksAreRoundNumbers() {
    assertEquals(
        List.of("−0.2", "0.0", "0.2", "0.4", "0.6"), labels(Axis.linear("").between(-0.25, 0.6)));
    assertEquals(List.of("10¹⁴", "10¹⁵", "10¹⁶", "10¹⁷"), labels(Axis.log("").between(5e13, 2e17)));
    assertEquals(List.of("0.5", "1", "2"), labels(Axis.log("").between(0.4, 4)));
    assertEquals(List.of("0", "1"), labels(Axis.count("")));
  }

  @Property(seed = "1", tries = 500)
  void anAxisHoldsItsDataAndCanBeRead(
      @ForAll @IntRange(min = -999, max = 999) int first,
      @ForAll @IntRange(min = 0, max = 999) int span,
      @ForAll @IntRange(min = -4, max = 2) int power) {
    double[] values = {first * Math.pow(10, power), (first + span) * Math.pow(10, power)};
    Axis axis = Axis.linear("").covering(values);
    assertTrue(axis.fraction(values[0]) > 0 && axis.fraction(values[1]) < 1);
    assertTrue(labels(axis).size() >= 2);
    assertEquals(labels(axis).size(), Set.copyOf(labels(axis)).size());
  }

  @Test
  void linesAreCutAtTheFrameAndBrokenByNaN() {
    Box box = new Box(0, 0, 10, 10);
    List<Point> line =
        List.of(
            new Point(-10, 0),
            new Point(10, 10),
            new Point(Double.NaN, 1),
            new Point(1, 1),
            new Point(1, 19));
    assertEquals(
        List.of(
            List.of(new Point(0, 5), new Point(10, 10)),
            List.of(new Point(1, 1), new Point(1, 10))),
        box.clipLine(line));
    assertEquals(
        Set.copyOf(new Box(5, 5, 10, 10).corners()),
        Set.copyOf(box.clipPolygon(new Box(5, 5, 15, 15).corners())));
  }

  @Test
  void textIsMeasuredAsArialIs() {
    // Helvetica's published widths, in thousandths of an em: M 833, w 722, space 278, digits 556.
    assertEquals(833 + 722 + 278 + 556, Glyphs.width("Mw 5", 1000), 1);
    assertEquals("Mw…", Glyphs.fit("Mw 5.55", 10, 26));
  }

  @Test
  void theCurveNamesItsPartsInRealText() throws Exception {
    String text =
        String.join(
            "|",
            Quakes.texts(
                Quakes.xml(Figures.lpdtCurve(Quakes.RESULT.lpdt().orElseThrow()).svg()), "text"));
    for (String part :
        List.of(
            "Time after P (s)",
            "Magnitude, Mw",
            "Plateau",
            "Fit",
            "T2 = ",
            "Scatter",
            "stations")) {
      assertTrue(text.contains(part), part);
    }
  }

  @Test
  void theMagnitudeScaleFollowsTheCalibration() throws Exception {
    LpdtResult result = Quakes.RESULT.lpdt().orElseThrow();
    NodeList labels = Quakes.xml(Figures.lpdtCurve(result).svg()).getElementsByTagName("text");
    // The heights of the first panel's ticks by their values: levels on the left, magnitudes on the
    // right.
    TreeMap<Double, Double> levels = new TreeMap<>();
    TreeMap<Double, Double> magnitudes = new TreeMap<>();
    for (int i = 0; i < labels.getLength(); i++) {
      Element label = (Element) labels.item(i);
      String text = label.getTextContent().replace('−', '-');
      String anchor = label.getAttribute("text-anchor");
      if (text.matches("-?[\\d.]+")
          && !anchor.equals("middle")
          && Double.parseDouble(label.getAttribute("x")) < 520) {
        (anchor.equals("end") ? levels : magnitudes)
            .put(Double.valueOf(text), Double.valueOf(label.getAttribute("y")));
      }
    }
    double pixelsPerLevel =
        (levels.lastEntry().getValue() - levels.firstEntry().getValue())
            / (levels.lastKey() - levels.firstKey());
    assertTrue(magnitudes.size() >= 2);
    PdRelation relation = result.settings().calibration().plateauRelation();
    double shift =
        result.plateau().orElseThrow().value() - relation.level(result.magnitude().value());
    magnitudes.forEach(
        (magnitude, y) ->
            assertEquals(
                relation.level(magnitude) + shift,
                levels.firstKey() + (y - levels.firstEntry().getValue()) / pixelsPerLevel,
                0.005));
  }

  @Test
  void pngShowsWhatWasDrawn() throws IOException {
    Plot plot = new Plot("Title", Axis.linear("x").between(0, 1), Axis.linear("y").between(0, 1));
    Figure figure =
        plot.rectangle(0, 0, 0.5, 1, Style.area(Style.BLUE, 1), "").figure("", 400, 300);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(figure.png()));
    assertEquals(List.of(800, 600), List.of(image.getWidth(), image.getHeight()));
    assertEquals(0xff0072b2, image.getRGB(250, 300));
    assertEquals(0xffffffff, image.getRGB(650, 300));
    assertTrue(
        Arrays.stream(image.getRGB(130, 15, 70, 30, null, 0, 70))
            .anyMatch(rgb -> rgb == 0xff1a1a1a),
        "the title's letters");
  }

  @Test
  void writesByTheEndOfTheName(@TempDir Path folder) throws IOException {
    Figure figure =
        Figures.momentRate(
            MomentRateFunction.of(new double[] {0, 1, 2}, new double[] {0, 1e17, 0}));
    assertEquals(figure.svg(), Files.readString(figure.write(folder.resolve("a.SVG"))));
    assertArrayEquals(figure.png(), Files.readAllBytes(figure.write(folder.resolve("a.png"))));
    assertThrows(IllegalArgumentException.class, () -> figure.write(folder.resolve("a.pdf")));
  }

  @Test
  void aFigureWithNothingToShowSaysWhy() {
    EventResult none = EventAnalysis.defaults().run(Quakes.silent());
    LpdtResult lpdt = none.lpdt().orElseThrow();
    assertTrue(
        assertThrows(NoSuchElementException.class, () -> Figures.lpdtCurve(lpdt))
            .getMessage()
            .contains(lpdt.reason().orElseThrow()));
    assertThrows(
        NoSuchElementException.class, () -> Figures.spectra(none.spectral().orElseThrow()));
    assertThrows(NoSuchElementException.class, () -> Figures.momentRates(none));
    SpectralResult spectral = Quakes.RESULT.spectral().orElseThrow();
    assertTrue(
        assertThrows(NoSuchElementException.class, () -> Figures.spectrum(spectral, "S01"))
            .getMessage()
            .contains("SY.S01"));
  }

  @Test
  void theImpliedPulsesCarryTheEstimates() {
    List<MomentRateFunction> pulses = List.copyOf(MomentRateFigure.implied(Quakes.RESULT).values());
    LpdtResult lpdt = Quakes.RESULT.lpdt().orElseThrow();
    SpectralResult spectral = Quakes.RESULT.spectral().orElseThrow();
    assertEquals(
        lpdt.magnitude().value(),
        Magnitudes.momentMagnitude(pulses.get(0).momentNewtonMeters()),
        0.01);
    assertEquals(
        spectral.magnitude().value(),
        Magnitudes.momentMagnitude(pulses.get(1).momentNewtonMeters()),
        0.01);
    double atCorner =
        pulses.get(1).spectrumAt(spectral.cornerFrequencyHz().orElseThrow().value()).abs();
    assertEquals(0.5, atCorner / pulses.get(1).momentNewtonMeters(), 0.01);
  }

  private static List<String> labels(Axis axis) {
    return axis.ticks(6).stream().map(Axis.Tick::text).filter(text -> !text.isEmpty()).toList();
  }
}
