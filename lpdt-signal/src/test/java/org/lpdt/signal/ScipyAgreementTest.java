package org.lpdt.signal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScipyAgreementTest {
  private static final double RATE = 100;
  private static final double TOLERANCE = 1e-9;
  private static final Map<String, double[]> VECTORS =
      new BufferedReader(
              new InputStreamReader(
                  ScipyAgreementTest.class.getResourceAsStream("scipy-vectors.csv"),
                  StandardCharsets.UTF_8))
          .lines()
          .skip(1)
          .map(line -> line.split(","))
          .collect(
              Collectors.toMap(
                  cells -> cells[0],
                  cells ->
                      Arrays.stream(cells).skip(1).mapToDouble(Double::parseDouble).toArray()));
  private static final double[] INPUT = VECTORS.get("input");

  static Stream<String> filters() {
    return VECTORS.keySet().stream()
        .filter(name -> name.contains("pass") && !name.endsWith("phase"))
        .sorted();
  }

  @ParameterizedTest
  @MethodSource("filters")
  void filtersAgree(String name) {
    String[] words = name.split(" ");
    int order = Integer.parseInt(words[1]);
    double corner = Double.parseDouble(words[2]);
    Butterworth filter =
        switch (words[0]) {
          case "lowpass" -> Butterworth.lowPass(order, corner, RATE);
          case "highpass" -> Butterworth.highPass(order, corner, RATE);
          default -> Butterworth.bandPass(order, corner, Double.parseDouble(words[3]), RATE);
        };
    assertArrayEquals(VECTORS.get(name), filter.filter(INPUT), TOLERANCE);
    assertArrayEquals(VECTORS.get(name + " zero-phase"), filter.filterZeroPhase(INPUT), TOLERANCE);
  }

  @Test
  void conditioningAgrees() {
    assertArrayEquals(VECTORS.get("removeMean"), Signals.removeMean(INPUT), TOLERANCE);
    assertArrayEquals(VECTORS.get("removeTrend"), Signals.removeTrend(INPUT), TOLERANCE);
    assertArrayEquals(VECTORS.get("taper"), Signals.taper(INPUT, 0.1), TOLERANCE);
    assertArrayEquals(VECTORS.get("integrate"), Signals.integrate(INPUT, RATE), TOLERANCE);
    assertArrayEquals(VECTORS.get("differentiate"), Signals.differentiate(INPUT, RATE), TOLERANCE);
  }

  @Property(seed = "1")
  void packetsFilterLikeTheWhole(@ForAll @IntRange(min = 1, max = 128) int packet) {
    Butterworth.Running running = Butterworth.bandPass(4, 1, 20, RATE).start();
    double[] joined =
        IntStream.iterate(0, i -> i < INPUT.length, i -> i + packet)
            .mapToObj(
                i ->
                    running.filter(
                        Arrays.copyOfRange(INPUT, i, Math.min(INPUT.length, i + packet))))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    assertArrayEquals(VECTORS.get("bandpass 4 1 20"), joined, TOLERANCE);
  }
}
