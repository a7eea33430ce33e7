package org.lpdt.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.lpdt.io.Samples.assertMentions;
import static org.lpdt.io.Samples.assertRefused;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.lpdt.core.Channel;
import org.lpdt.core.ChannelId;
import org.lpdt.core.Magnitude;
import org.lpdt.core.Phase;
import org.lpdt.core.Pick;
import org.lpdt.core.Position;
import org.lpdt.core.Quantity;
import org.lpdt.core.Recording;
import org.lpdt.core.Trace;

class TextTest extends InFolder {
  private static final String EVENTS =
      "time,latitude,longitude,depth\n2021-03-04T05:06:07.25Z,10.125,20.375,8.5\n";

  @Test
  void knetIsInJapaneseTimeAndGal() throws IOException {
    put("a", Samples.KNET);
    Recording recording = read();
    Trace trace = recording.traces().get(0);
    assertEquals(ChannelId.of("BO.AAA001..HNZ"), trace.id());
    assertEquals(Instant.parse("2021-03-04T05:06:10Z"), trace.start());
    assertEquals(0.001, trace.sample(0), 1e-15);
    assertEquals(
        Instant.parse("2021-03-04T05:06:00Z"), recording.event().originTime().orElseThrow());
    assertEquals(60, recording.event().originTimeUncertaintySeconds());
    assertEquals(
        7,
        inspect(Samples.KNET.substring(0, Samples.KNET.length() - 2).replace("(s)  2", "(s)  3"))
            .traces()
            .get(0)
            .size());
  }

  @Test
  void kikNetBoreholeLiesBelowItsSurfaceSensor() throws IOException {
    put("a", Samples.KNET.replace("U-D", "3").replace("150", "-53"));
    put("b", Samples.KNET.replace("U-D", "6"));
    assertEquals(
        List.of(203.0, 0.0), read().channels().stream().map(Channel::depthMeters).toList());
    assertEquals(150, read().station("BO.AAA001").orElseThrow().elevationMeters());
  }

  @Test
  void dynaKeepsAccelerationAndSettlesItsDateByTheEvent() throws IOException {
    put("acc", Samples.DYNA);
    put("vel", Samples.DYNA.replace("cm/s^2", "cm/s"));
    put("sa", Samples.DYNA.replace("ACCELERATION", "ACCELERATION RESPONSE SPECTRUM"));
    assertEquals(1, read().traces().size());
    Trace trace = read().traces().get(0);
    assertEquals(Instant.parse("2021-03-04T05:06:01.5Z"), trace.start());
    assertEquals(Quantity.ACCELERATION, trace.quantity());
    assertArrayEquals(new double[] {0.015, -0.025, 0.0025}, trace.samples(), 1e-15);
  }

  @Test
  void everySpellingOfATableGivesTheSameEvent() throws IOException {
    List<String> spellings =
        List.of(
            "\uFEFF" + EVENTS.replace("\n", "\r\n"),
            "Séismes, March\n\n" + EVENTS.toUpperCase(Locale.ROOT) + ",,,\n\nTotal,10,20,8\n",
            "Date;Time;Lat;Lon;Depth (km)\n04.03.2021;05:06:07,25;10,125;20,375;8,5\n",
            "lon\tlat\tdepth_m\torigin time\n20.375 E\t10.125°N\t8,500\t4 Mar 2021 2:06:07.25 PM +09:00\n",
            "# year month day hour minute second lat lon depth\n2021 3 4 5 6 7.25 10.125 20.375 8500\n",
            "code,time,lat,lon,depth\nA1,2021-03-04 05:06:07.25,10.125,20.375,8.5\n",
            "time lat lon depth\n2021/03/04 05:06:07.250  10.125  20.375  8.5\n",
            "#EventID | Time | Latitude | Longitude | Depth/km | Author\n|2021-03-04T05:06:07.25|10.125|20.375|8.5|x\n");
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
      for (String text : spellings) {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
          String encodable = charset.startsWith("UTF") ? text : text.replace("\uFEFF", "");
          assertEquals(List.of(Samples.EVENT), inspect(encodable.getBytes(charset)).events(), text);
        }
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @Test
  void timesMayBeSpelledInManyWays() throws IOException {
    Instant expected = Instant.parse("2024-02-01T13:45:07Z");
    for (String text :
        List.of(
            "2024/02/01 13:45:07",
            "01.02.2024 13:45:07,0",
            "Thu, 1 Feb 2024 1:45:07 PM",
            "February 1, 2024 13:45:07 UTC",
            "20240201_134507",
            "2024,032,13:45:07",
            "2024-02-01t08:45:07-05:00",
            "2024-02-01 22:45:07 JST")) {
      assertEquals(
          expected, ReadOptions.defaults().withOriginTime(text).originTime().orElseThrow(), text);
    }
    for (String text :
        List.of(
            "2024-02-01",
            "24-02-01 13:45:07",
            "2024-02-30 13:45:07",
            "2024-02-01 13:45:07 PST",
            "45323.573")) {
      assertThrows(
          IllegalArgumentException.class, () -> ReadOptions.defaults().withOriginTime(text), text);
    }
    assertEquals(
        List.of(Samples.EVENT),
        inspect("time (UTC+09:00),lat,lon,depth\n2021-03-04 14:06:07.25,10.125,20.375,8.5\n")
            .events());
  }

  @Test
  void readsFdsnChannelText() throws IOException {
    FileContents file =
        inspect(
            "#Network | Station | Location | Channel | Latitude | Longitude | Elevation | Depth | Azimuth | Dip | SensorDescription | Scale | ScaleFreq | ScaleUnits | SampleRate | StartTime | EndTime\n"
                + "XX|AAA||HHZ|10.25|20.5|1234.0|145.0|0.0|-90.0|Sensor, 120 s|3.27508E9|0.02|M/S|100.0|2020-01-01T00:00:00|\n");
    assertEquals(List.of(Samples.STATION), file.stations());
    assertEquals(145, file.channels().get(0).depthMeters());
    assertEquals(3.27508e9, file.channels().get(0).response().orElseThrow().sensitivity());
  }

  @Test
  void readsComCat() throws IOException {
    String text =
        "time,latitude,longitude,depth,mag,magType,nst,net,id,updated,place,type\n"
            + "2021-03-04T05:06:07.250Z,10.125,20.375,8.5,4.2,mw,9,xx,xx1,2022-01-01T00:00:00Z,\"9 km N of A, B\",earthquake\n";
    assertEquals(
        List.of(Samples.EVENT.withId("xx1").withCatalogMagnitude(Magnitude.of("Mw", 4.2))),
        inspect(text).events());
  }

  @Test
  void ambiguityIsRefusedUntilAnOptionSettlesIt() throws IOException {
    Path dates = put("a", EVENTS.replace("2021-03-04T", "04/03/2021 "));
    assertRefused("--date-order", () -> Recordings.inspect(dates));
    assertEquals(
        List.of(Samples.EVENT),
        Recordings.inspect(ReadOptions.defaults().withDateOrder("dmy"), dates).get(0).events());
    Path heights = put("b", "station;lat;lon;elevation\nA;10;20;1.234\n");
    assertRefused("line 2: \"1.234\"", () -> Recordings.inspect(heights));
    assertEquals(
        1234,
        Recordings.inspect(ReadOptions.defaults().withDecimalMark(','), heights)
            .get(0)
            .stations()
            .get(0)
            .elevationMeters());
    Path names =
        put("c", "event,magnitude,type,region\nİzmir-2020,6.9,MW,Ege\n".getBytes("windows-1254"));
    assertRefused("--encoding", () -> Recordings.readMagnitudes(names));
    EventMagnitude row =
        Recordings.readMagnitudes(
                ReadOptions.defaults().withEncoding(Charset.forName("windows-1254")), names)
            .get(0);
    assertEquals("İzmir-2020: Mw 6.90", row.toString());
    assertRefused("#DIV/0!", () -> inspect(EVENTS + "#DIV/0!,1,2,3\n"));
    assertRefused("cells", () -> inspect(EVENTS.replace("10.125", "10,125")));
    assertRefused("no seconds", () -> inspect("station,phase,time\nAAA,P,2021-03-04 05:06\n"));
  }

  @Test
  void columnsNeedOnlyTablesAndOptions() throws IOException {
    put(
        "w.txt",
        "# station: XX.AAA\n# start: 2021-03-04 05:06:00\ntime NS UD\n0.00 1 4\n0.01 2 5\n0.02 3 NaN\n0.10 1 2\n0.11 3 4\n");
    put("README", "The station latitude and longitude are in the table of 2021.\n");
    put(
        "picks.csv",
        "station,p_time,s_time\naaa,2021-03-04 05:06:01.5,\nBBB,2021-03-04 05:06:02.5,\n");
    ReadOptions options = ReadOptions.defaults().withUnits("gal");
    assertRefused("--hypocenter", () -> read(options));
    ReadOptions located =
        options.withHypocenter(Position.of(10, 20), 5e3).withOriginTime("2021-03-04 05:06");
    assertRefused("--stations", () -> read(located));
    Recording recording =
        read(
            located.withStationFiles(
                List.of(
                    put(
                        ".sites",
                        "#Network|Station|Latitude|Longitude|Elevation\nXX|AAA|10.25|20.5|1234\n"))));
    assertEquals(List.of(Samples.STATION), recording.stations());
    assertEquals(List.of(3, 2, 2, 2), recording.traces().stream().map(Trace::size).toList());
    assertEquals(
        Trace.of(
            ChannelId.of("XX.AAA..Z"),
            Instant.parse("2021-03-04T05:06:00Z"),
            100,
            Quantity.ACCELERATION,
            new double[] {0.04, 0.05}),
        recording.traces().get(2));
    assertEquals(60, recording.event().originTimeUncertaintySeconds());
    assertEquals(
        List.of(Pick.of("XX.AAA", Phase.P, Instant.parse("2021-03-04T05:06:01.5Z"))),
        recording.picks());
    assertMentions("README", recording.warnings());
    assertMentions("BBB", recording.warnings());
  }

  @Test
  void filesGivenAsOptionsOverruleHeaders() throws IOException {
    Recordings.writeSac(Samples.recording(900), folder);
    Path event = put(".event", EVENTS.replace("8.5", "12"));
    Path picks = put(".picks", "station,phase,time\nXX.AAA,P,2021-03-04T05:06:10Z\n");
    Recording recording =
        read(ReadOptions.defaults().withEventFile(event).withPickFiles(List.of(picks)));
    assertEquals(12e3, recording.event().depthMeters());
    assertEquals(
        List.of(Instant.parse("2021-03-04T05:06:10Z"), Samples.ORIGIN.plusSeconds(4)),
        recording.picks().stream().map(Pick::time).toList());
    assertRefused("--picks", () -> read(ReadOptions.defaults().withPickFiles(List.of(event))));
    assertRefused(
        "UTC",
        () -> read(ReadOptions.defaults().withOriginTime(Samples.ORIGIN.plusSeconds(9 * 3600))));
  }
}
