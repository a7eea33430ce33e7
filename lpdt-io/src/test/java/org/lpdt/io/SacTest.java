package org.lpdt.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lpdt.io.Samples.assertMentions;
import static org.lpdt.io.Samples.assertRefused;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lpdt.core.Channel;
import org.lpdt.core.InstrumentResponse;
import org.lpdt.core.Phase;
import org.lpdt.core.Pick;
import org.lpdt.core.Polarity;
import org.lpdt.core.Quantity;
import org.lpdt.core.Trace;

class SacTest extends InFolder {
  private static final Instant START = Instant.parse("2021-03-04T05:06:00Z");

  private final ByteBuffer sac = Samples.sac(ByteOrder.LITTLE_ENDIAN);

  @Test
  void readsBothByteOrders() throws IOException {
    Trace expected =
        Trace.of(Samples.ID, START, 100, Quantity.COUNTS, new double[] {100, -200, 300});
    assertEquals(List.of(expected), inspect(sac.array()).traces());
    assertEquals(List.of(expected), inspect(Samples.sac(ByteOrder.BIG_ENDIAN).array()).traces());
  }

  @Test
  void version7TakesTimesFromItsFooter() throws IOException {
    sac.putInt(4 * 76, 7).putFloat(4 * 5, 86000.123456f);
    byte[] footer =
        ByteBuffer.allocate(176).order(sac.order()).putDouble(0.01).putDouble(86000.123456).array();
    Trace trace = inspect(Samples.join(sac.array(), footer)).traces().get(0);
    assertEquals(START.plusNanos(86_000_123_456_000L), trace.start());
    assertEquals(100, trace.sampleRateHz());
    assertEquals(3, trace.size());
  }

  @Test
  void repairsATwoDigitYearAndADepthInMetres() throws IOException {
    FileContents file = inspect(sac.putInt(4 * 70, 21).putFloat(4 * 38, 8500).array());
    assertEquals(START, file.traces().get(0).start());
    assertEquals(8500, file.events().get(0).depthMeters());
    assertMentions("can only be metres", file.notes());
  }

  @Test
  void takesDirectWavesFromAnyMarker() throws IOException {
    sac.putFloat(4 * 8, 1.5f).put(480, Samples.ascii("IPD0    "));
    sac.putFloat(4 * 13, 2f).put(488 + 24, Samples.ascii("pP      "));
    sac.putFloat(4 * 19, 2.5f).put(488 + 72, Samples.ascii("Sg      "));
    assertEquals(
        List.of(
            Pick.of("XX.AAA", Phase.P, START.plusMillis(1500)).withPolarity(Polarity.DOWN),
            Pick.of("XX.AAA", Phase.S, START.plusMillis(2500))),
        inspect(sac.array()).picks());
  }

  @Test
  void asksForAnUnknownUnitAndRefusesAnImpossibleOne() throws IOException {
    put("a", sac.putFloat(4 * 3, 0).array());
    assertRefused("--units", this::read);
    assertRefused("physically impossible", () -> readAs("g"));
    assertRefused("--stations", () -> readAs("counts"));
    assertArrayEquals(new double[] {1, -2, 3}, readAs("gal").traces().get(0).samples());
    assertTrue(readAs("gal").event().originTime().isEmpty());
  }

  @Test
  void idepMeansNanometresUnlessTheUserSaysOtherwise() throws IOException {
    put("a", sac.putInt(4 * 86, 7).array());
    assertEquals(Quantity.VELOCITY, read().traces().get(0).quantity());
    assertEquals(1e-7, read().traces().get(0).sample(0), 1e-20);
    assertEquals(1e-4, readAs("µm/s").traces().get(0).sample(0), 1e-17);
    assertMentions("overruled IDEP", readAs("um/s").warnings());
  }

  @Test
  void idepIsNotBelievedForAccelerationsBelowTheNoise() throws IOException {
    put("a", sac.putInt(4 * 86, 8).array());
    assertRefused("below the noise", this::read);
    assertEquals(1, readAs("cm/s^2").traces().get(0).sample(0));
  }

  @Test
  void scaleIsAMultiplierOrASensitivityButOnlyForCounts() throws IOException {
    put("a", sac.putFloat(4 * 3, 1e-6f).put(600, Samples.ascii("HNZ")).array());
    assertEquals(1e-4, read().traces().get(0).sample(0), 1e-17);
    assertEquals(Quantity.ACCELERATION, read().traces().get(0).quantity());
    put("a", sac.putFloat(4 * 3, 2e5f).array());
    assertEquals(5e-4, read().traces().get(0).sample(0), 1e-17);
    put("a", sac.putFloat(632, 0.5f).array());
    assertRefused("--units", this::read);
    assertEquals(0.005, readAs("cm/s2").traces().get(0).sample(0), 1e-17);
  }

  @Test
  void keepsWhatATruncatedFileHoldsWhateverNptsSays() throws IOException {
    put("a", sac.putInt(4 * 79, Integer.MAX_VALUE).array());
    FileContents file = Recordings.inspect(folder.resolve("a")).get(0);
    assertEquals(3, file.traces().get(0).size());
    assertMentions("fewer samples", file.notes());
  }

  @Test
  void poleZeroFilesGiveTheEpochInForce() throws IOException {
    put("a", sac.array());
    String earlier =
        Samples.POLE_ZERO.replace("2020", "2010").replace("2022", "2020").replace("6.0e8", "1e8");
    put("pz", earlier + Samples.POLE_ZERO);
    Channel channel = read().channel(Samples.ID);
    assertEquals(Quantity.VELOCITY, channel.response().orElseThrow().input());
    assertEquals(6e8, channel.response().orElseThrow().sensitivity(), 1e4);
    assertEquals(-90, channel.dipDegrees().orElseThrow());
    put("pz", earlier);
    assertRefused("not for the time of its record", this::read);
  }

  @Test
  void aBarePoleZeroFileIsMatchedByItsName() throws IOException {
    put("a", sac.array());
    put("SAC_PZs_XX_AAA_HHZ__2020.001.00.00.00.0000", "ZEROS 2\nPOLES 0\nCONSTANT 4e5\n");
    InstrumentResponse response = read().channel(Samples.ID).response().orElseThrow();
    assertEquals(Quantity.ACCELERATION, response.input());
    assertEquals(4e5, response.sensitivity(), 1e-6);
  }

  @Test
  void refusesTheRecordsOfTwoEarthquakes() throws IOException {
    put("a", sac.array());
    put("b", sac.putFloat(4 * 35, 40).array());
    assertRefused("more than one earthquake", () -> readAs("gal"));
  }
}
