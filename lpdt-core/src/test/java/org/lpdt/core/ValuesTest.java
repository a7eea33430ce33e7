package org.lpdt.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Instant;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.lpdt.core.internal.MapReader;

class ValuesTest {
  @Test
  void geodesicMatchesVincentysFlindersPeakExample() {
    Position flinders =
        Position.of(-(37 + 57 / 60.0 + 3.72030 / 3600), 144 + 25 / 60.0 + 29.52440 / 3600);
    Position buninyong =
        Position.of(-(37 + 39 / 60.0 + 10.15610 / 3600), 143 + 55 / 60.0 + 35.38390 / 3600);
    assertEquals(54_972.271, flinders.distanceMetersTo(buninyong), 1e-3);
    assertEquals(306 + 52 / 60.0 + 5.37 / 3600, flinders.azimuthDegreesTo(buninyong), 1e-5);
  }

  @Test
  void magnitudesFollowTheirDefinitions() {
    assertEquals(6, Magnitudes.momentMagnitude(Math.pow(10, 18.1)), 1e-12);
    assertEquals(1e18, Magnitudes.momentNewtonMetersFromMs(6), 1e6);
    assertEquals(6, Magnitudes.energyMagnitude(Math.pow(10, 13.4)), 1e-12);
  }

  @Property(seed = "1")
  void momentAndMagnitudeAreInverses(@ForAll @DoubleRange(min = -2, max = 10) double mw) {
    assertEquals(mw, Magnitudes.momentMagnitude(Magnitudes.momentNewtonMeters(mw)), 1e-12);
  }

  @Test
  void valuesPrintWithUnits() {
    assertEquals(
        "Mw 6.31 (6.12 to 6.50)", Magnitude.of("Mw", Estimate.normal(6.31, 0.19, "")).toString());
    assertEquals("3.2 MPa (1.9 to 5.4)", Estimate.of(3.2e6, 1.9e6, 5.4e6, "Pa").toString());
    assertEquals(
        "1e15 J (1e14 to 1e16)", Estimate.logNormal(1e15, 1, "J").toString().replace(".00", ""));
  }

  @Test
  void nanIsNeverAnAnswer() {
    assertThrows(IllegalArgumentException.class, () -> Estimate.of(Double.NaN, 0, 1, ""));
    assertThrows(IllegalArgumentException.class, () -> Position.of(Double.NaN, 0));
    assertThrows(IllegalArgumentException.class, () -> trace(1, Double.NaN));
  }

  @Test
  void aTraceKeepsNoCallersArray() {
    double[] samples = {1, 2, 3, 4};
    Trace trace = trace(samples);
    samples[0] = 9;
    trace.samples()[1] = 9;
    assertArrayEquals(new double[] {1, 2, 3, 4}, trace.samples());
  }

  @Test
  void slicesStayInsideTheTrace() {
    Trace part =
        trace(1, 2, 3, 4).slice(Instant.EPOCH.plusMillis(200), Instant.EPOCH.plusSeconds(9));
    assertArrayEquals(new double[] {3, 4}, part.samples());
    assertEquals(Instant.EPOCH.plusMillis(200), part.start());
    assertEquals(Instant.EPOCH.plusMillis(400), part.end());
  }

  @Test
  void anUnknownKeySuggestsTheNearest() {
    MapReader in = new MapReader("lpdt", Map.of("minStation", 3));
    assertFalse(in.has("minStations") || in.has("seed"));
    assertEquals(
        "unknown key \"lpdt.minStation\"; did you mean \"minStations\"?",
        assertThrows(IllegalArgumentException.class, in::rejectUnknownKeys).getMessage());
  }

  private static Trace trace(double... samples) {
    return Trace.of(ChannelId.of("XX.A..HHZ"), Instant.EPOCH, 10, Quantity.VELOCITY, samples);
  }
}
