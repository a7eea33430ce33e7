package org.lpdt.signal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpdt.core.Quantity;
import org.lpdt.core.Trace;
import org.lpdt.signal.internal.Fft;

class SignalsTest {
  @ParameterizedTest
  @ValueSource(doubles = {40, 62.5, 250})
  void resamplingKeepsASine(double rate) {
    DoubleUnaryOperator sine = t -> Math.sin(2 * Math.PI * 7 * t);
    double[] resampled = Signals.resample(TestTraces.sample(4, 100, sine), 100, rate);
    for (int i = (int) rate; i < 3 * rate; i++) {
      assertEquals(sine.applyAsDouble(i / rate), resampled[i], 1e-3);
    }
  }

  @Test
  void resamplingRemovesWhatWouldAlias() {
    double[] resampled =
        Signals.resample(TestTraces.sample(4, 100, t -> Math.sin(2 * Math.PI * 23 * t)), 100, 40);
    assertArrayEquals(new double[80], Arrays.copyOfRange(resampled, 40, 120), 1e-3);
  }

  @Test
  void tracesKnowWhatTheyMeasure() {
    Trace velocity = TestTraces.trace("XX.A..HHZ", Quantity.VELOCITY, 1, t -> t);
    assertEquals(Quantity.DISPLACEMENT, Signals.integrate(velocity).quantity());
    assertEquals(Quantity.ACCELERATION, Signals.differentiate(velocity).quantity());
    assertThrows(
        IllegalArgumentException.class,
        () -> Signals.integrate(velocity.withSamples(Quantity.COUNTS, new double[9])));
  }

  @Test
  void aCornerAtNyquistIsRefusedWithTheRange() {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Butterworth.lowPass(2, 50, 100))
            .getMessage();
    assertTrue(message.contains("cornerHz is 50.0") && message.contains("Nyquist"), message);
  }

  @Test
  void theTransformOfACosineIsOneBin() {
    double[] cosine =
        TestTraces.sample(
            1, 16, t -> Math.cos(2 * Math.PI * 3 * t) + 2 * Math.sin(2 * Math.PI * 5 * t));
    double[] expected = new double[18];
    expected[6] = 8;
    expected[11] = -16;
    assertArrayEquals(expected, Fft.forward(cosine, 16), 1e-12);
    assertArrayEquals(cosine, Fft.inverse(expected), 1e-12);
  }
}
