package org.lpdt.source;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lpdt.core.FocalMechanism;

class HalfDurationIntervalTest {
  @Test
  void the68PercentIntervalHoldsTheTruthAboutAsOften() {
    long held =
        IntStream.range(0, 200)
            .parallel()
            .filter(
                seed -> {
                  Random random = new Random(new SplittableRandom(seed).nextLong());
                  SyntheticEarthquake quake =
                      SyntheticEarthquake.defaults()
                          .withSeed(seed)
                          .withStationCount(12)
                          .withMagnitude(random.nextDouble(3.5, 6))
                          .withStressDropPascals(Math.pow(10, random.nextDouble(5.5, 7.3)))
                          .withMechanism(
                              FocalMechanism.of(
                                  random.nextDouble(360),
                                  random.nextDouble(20, 90),
                                  random.nextDouble(-180, 180)));
                  return LpdtAnalysis.defaults()
                      .run(quake.recording())
                      .halfDurationSeconds()
                      .filter(time -> time.contains(quake.truth().halfDurationSeconds()))
                      .isPresent();
                })
            .count();
    assertTrue(held >= 0.58 * 200 && held <= 0.80 * 200, held + " of 200");
  }
}
