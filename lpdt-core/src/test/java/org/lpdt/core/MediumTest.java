package org.lpdt.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class MediumTest {
  private static final Medium CRUST =
      Medium.layered(List.of(Layer.of(0, 6000, 3500, 2700), Layer.of(30e3, 8000, 4500, 3300)));

  @Test
  void halfSpaceRaysAreStraight() {
    assertEquals(50e3 / 6200, Medium.defaults().travelTimeSeconds(Phase.P, 30e3, 40e3), 1e-9);
    assertEquals(50e3 / 3400, Medium.defaults().travelTimeSeconds(Phase.S, 30e3, 40e3), 1e-9);
    assertEquals(135, Medium.defaults().takeoffDegrees(Phase.P, 10e3, 10e3), 1e-9);
  }

  @Test
  void headWaveOvertakesTheDirectWave() {
    double intercept = (2 * 30e3 - 10e3) * Math.sqrt(1 / 36e6 - 1 / 64e6);
    assertEquals(300e3 / 8000 + intercept, CRUST.travelTimeSeconds(Phase.P, 10e3, 300e3), 1e-9);
    assertEquals(Math.toDegrees(Math.asin(0.75)), CRUST.takeoffDegrees(Phase.P, 10e3, 300e3), 1e-9);
    assertEquals(Math.hypot(10e3, 50e3) / 6000, CRUST.travelTimeSeconds(Phase.P, 10e3, 50e3), 1e-9);
  }

  @Property(seed = "1")
  void raysFromBelowObeySnell(@ForAll @DoubleRange(min = 0, max = 85) double degrees) {
    double below = Math.toRadians(degrees);
    double above = Math.asin(Math.sin(below) * 6000 / 8000);
    double distance = 20e3 * Math.tan(below) + 30e3 * Math.tan(above);
    double seconds = 20e3 / Math.cos(below) / 8000 + 30e3 / Math.cos(above) / 6000;
    assertEquals(seconds, CRUST.travelTimeSeconds(Phase.P, 50e3, distance), 1e-6);
    assertEquals(180 - degrees, CRUST.takeoffDegrees(Phase.P, 50e3, distance), 1e-6);
  }

  @Test
  void kilometresPerSecondAreRefused() {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Medium.homogeneous(6.2, 3.4, 2.7))
            .getMessage();
    assertTrue(message.contains("6.2") && message.contains("100"), message);
  }
}
