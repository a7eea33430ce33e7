package org.lpdt.signal;

import java.time.Instant;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.lpdt.core.ChannelId;
import org.lpdt.core.Quantity;
import org.lpdt.core.Trace;
import org.lpdt.core.internal.Times;

/** Traces at 100 Hz that start at the epoch. */
final class TestTraces {
  static final double RATE = 100;

  private TestTraces() {}

  static double[] sample(double seconds, double rate, DoubleUnaryOperator function) {
    return IntStream.range(0, (int) (seconds * rate))
        .mapToDouble(i -> function.applyAsDouble(i / rate))
        .toArray();
  }

  static Trace trace(String id, Quantity quantity, double seconds, DoubleUnaryOperator function) {
    return Trace.of(
        ChannelId.of(id), Instant.EPOCH, RATE, quantity, sample(seconds, RATE, function));
  }

  /** Unit noise with a decaying 6 Hz wave from each onset on. */
  static Trace quake(String id, long seed, double amplitude, double... onsets) {
    Random noise = new Random(seed);
    return trace(
        id,
        Quantity.VELOCITY,
        90,
        t ->
            noise.nextGaussian()
                + Arrays.stream(onsets)
                    .map(
                        onset ->
                            t < onset
                                ? 0
                                : amplitude
                                    * Math.exp(onset - t)
                                    * Math.sin(12 * Math.PI * (t - onset)))
                    .sum());
  }

  static Instant at(double seconds) {
    return Times.plusSeconds(Instant.EPOCH, seconds);
  }

  static double seconds(Instant time) {
    return Times.secondsBetween(Instant.EPOCH, time);
  }
}
