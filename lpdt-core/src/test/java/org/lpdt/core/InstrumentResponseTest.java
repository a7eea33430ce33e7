package org.lpdt.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class InstrumentResponseTest {
  private static final Complex ORIGIN = new Complex(0, 0);

  /** A 1 Hz geophone with damping 1/√2, at 400 counts per m/s. */
  private static ResponseStage geophone() {
    double part = 2 * Math.PI / Math.sqrt(2);
    return ResponseStage.analog(
        List.of(ORIGIN, ORIGIN), List.of(new Complex(-part, part), new Complex(-part, -part)), 400);
  }

  @Test
  void aGeophoneFollowsItsClosedForm() {
    InstrumentResponse response = InstrumentResponse.of(Quantity.VELOCITY, List.of(geophone()), 10);
    for (double hz : new double[] {0.1, 1, 7}) {
      assertEquals(400 * hz * hz / Math.sqrt(1 + Math.pow(hz, 4)), response.at(hz).abs(), 1e-9);
    }
    assertEquals(Math.PI / 2, response.at(1).phaseRadians(), 1e-12);
    assertEquals(400, response.sensitivity(), 0.1);
  }

  @Property(seed = "1")
  void anFirFilterEqualsItsDirectSum(
      @ForAll @IntRange(min = 2, max = 400) int taps,
      @ForAll boolean symmetric,
      @ForAll @DoubleRange(min = 0, max = 50) double hz) {
    double[] b = new Random(taps).doubles(taps).toArray();
    for (int i = 0; symmetric && i < taps / 2; i++) {
      b[taps - 1 - i] = b[i];
    }
    double correction = symmetric ? (taps - 1) / 200.0 : 0.07;
    double real = 0;
    double imaginary = 0;
    for (int k = 0; k < taps; k++) {
      real += b[k] * Math.cos(2 * Math.PI * hz * (correction - k / 100.0));
      imaginary += b[k] * Math.sin(2 * Math.PI * hz * (correction - k / 100.0));
    }
    Complex value = ResponseStage.digital(b, new double[0], 100, 0.07).at(hz);
    assertEquals(real, value.real(), 1e-7);
    assertEquals(imaginary, value.imaginary(), 1e-7);
  }

  @Test
  void aRecursiveFilterFollowsItsClosedForm() {
    // 1 / (1 − z⁻¹/2) at a quarter of the rate, where z⁻¹ = −i.
    Complex value = ResponseStage.digital(new double[] {1}, new double[] {1, -0.5}, 100, 0).at(25);
    assertEquals(0.8, value.real(), 1e-12);
    assertEquals(-0.4, value.imaginary(), 1e-12);
  }

  @Test
  void aListFollowsAPowerLawAndThePhaseAcrossItsWrap() {
    ResponseStage list =
        ResponseStage.listed(new double[] {1, 4}, new double[] {1, 16}, new double[] {3, -3});
    assertEquals(-4, list.at(2).real(), 1e-9);
    assertEquals(0.25, list.at(0.5).abs(), 1e-12);
    InstrumentResponse restated =
        InstrumentResponse.of(Quantity.DISPLACEMENT, List.of(list), 2).inPassBand();
    assertEquals(Quantity.ACCELERATION, restated.input());
    assertEquals(1 / (4 * Math.PI * Math.PI), restated.sensitivity(), 1e-9);
    assertEquals(List.of(), restated.poles());
  }

  @Test
  void aResponseForDisplacementIsRestatedWhereItIsFlat() {
    InstrumentResponse displacement =
        InstrumentResponse.of(Quantity.VELOCITY, List.of(geophone().times(-1)), 1)
            .withInput(Quantity.DISPLACEMENT);
    assertEquals(3, displacement.zeros().size());
    assertEquals(2 * Math.PI * 400 / Math.sqrt(2), displacement.at(1).abs(), 1e-9);
    InstrumentResponse flat = displacement.inPassBand();
    assertEquals(Quantity.VELOCITY, flat.input());
    assertEquals(2, flat.zeros().size());
    assertEquals(-400, flat.sensitivity(), 1);
  }

  @Test
  void equalResponsesShareAKey() {
    InstrumentResponse one = InstrumentResponse.of(Quantity.VELOCITY, List.of(geophone()), 10);
    assertTrue(
        new HashSet<>(List.of(one))
            .contains(InstrumentResponse.of(Quantity.VELOCITY, List.of(geophone()), 10)));
    assertNotEquals(
        one, InstrumentResponse.of(Quantity.VELOCITY, List.of(geophone().times(2)), 10));
    assertThrows(IllegalArgumentException.class, () -> InstrumentResponse.flat(Quantity.COUNTS, 1));
    assertThrows(
        IllegalArgumentException.class, () -> InstrumentResponse.flat(Quantity.VELOCITY, 0));
  }
}
