package org.lpdt.core;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class FocalMechanismTest {
  @Provide
  Arbitrary<FocalMechanism> mechanisms() {
    return Combinators.combine(
            Arbitraries.doubles().between(0, 360),
            Arbitraries.doubles().between(0, 90),
            Arbitraries.doubles().between(-180, 180))
        .as(FocalMechanism::of);
  }

  /** The expanded forms in Aki and Richards (2002), section 4.5. */
  @Property(seed = "1", tries = 200)
  void radiationMatchesTheClosedForms(
      @ForAll("mechanisms") FocalMechanism m,
      @ForAll @DoubleRange(max = 180) double takeoff,
      @ForAll @DoubleRange(max = 360) double azimuth) {
    double i = Math.toRadians(takeoff);
    double f = Math.toRadians(azimuth - m.strikeDegrees());
    double d = Math.toRadians(m.dipDegrees());
    double r = Math.toRadians(m.rakeDegrees());
    double p =
        cos(r) * sin(d) * sin(i) * sin(i) * sin(2 * f)
            - cos(r) * cos(d) * sin(2 * i) * cos(f)
            + sin(r) * sin(2 * d) * (cos(i) * cos(i) - Math.pow(sin(i) * sin(f), 2))
            + sin(r) * cos(2 * d) * sin(2 * i) * sin(f);
    double sv =
        sin(r) * cos(2 * d) * cos(2 * i) * sin(f)
            - cos(r) * cos(d) * cos(2 * i) * cos(f)
            + cos(r) * sin(d) * sin(2 * i) * sin(2 * f) / 2
            - sin(r) * sin(2 * d) * sin(2 * i) * (1 + sin(f) * sin(f)) / 2;
    double sh =
        cos(r) * cos(d) * cos(i) * sin(f)
            + cos(r) * sin(d) * sin(i) * cos(2 * f)
            + sin(r) * cos(2 * d) * cos(i) * cos(f)
            - sin(r) * sin(2 * d) * sin(i) * sin(2 * f) / 2;
    assertEquals(p, m.radiationP(takeoff, azimuth), 1e-12);
    assertEquals(sv, m.radiationSv(takeoff, azimuth), 1e-12);
    assertEquals(sh, m.radiationSh(takeoff, azimuth), 1e-12);
    assertEquals(p, m.auxiliaryPlane().radiationP(takeoff, azimuth), 1e-9);
  }

  @Property(seed = "2", tries = 200)
  void theAxesLieAtTheExtremesAndTheNodeOfP(@ForAll("mechanisms") FocalMechanism m) {
    assertEquals(-1, along(m, m.pressureAxis()), 1e-9);
    assertEquals(0, along(m, m.nullAxis()), 1e-9);
    assertEquals(1, along(m, m.tensionAxis()), 1e-9);
  }

  private static double along(FocalMechanism m, FocalMechanism.Axis axis) {
    return m.radiationP(90 - axis.plungeDegrees(), axis.trendDegrees());
  }

  @Property(seed = "3", tries = 200)
  void rotationIsADistanceBetweenDoubleCouples(
      @ForAll("mechanisms") FocalMechanism a,
      @ForAll("mechanisms") FocalMechanism b,
      @ForAll @DoubleRange(max = 90) double turn) {
    assertEquals(0, a.rotationDegreesTo(a.auxiliaryPlane()), 1e-4);
    assertEquals(a.rotationDegreesTo(b), b.auxiliaryPlane().rotationDegreesTo(a), 1e-4);
    assertTrue(a.rotationDegreesTo(b) <= 120.0001);
    assertEquals(
        turn,
        a.rotationDegreesTo(
            FocalMechanism.of(a.strikeDegrees() - turn, a.dipDegrees(), a.rakeDegrees())),
        1e-4);
  }

  @Test
  void cyclingTheThreeAxesIsTheGreatestRotation() {
    assertEquals(
        120,
        FocalMechanism.of(0, 45, 90)
            .rotationDegreesTo(FocalMechanism.of(90, 45, -90).auxiliaryPlane()),
        1e-6);
  }

  @Test
  void textbookFaultsFallInTheirClasses() {
    assertEquals(FaultingStyle.NORMAL, FocalMechanism.of(10, 60, -90).faultingStyle());
    assertEquals(FaultingStyle.NORMAL_OBLIQUE, FocalMechanism.of(10, 60, -35).faultingStyle());
    assertEquals(FaultingStyle.STRIKE_SLIP, FocalMechanism.of(10, 85, 175).faultingStyle());
    assertEquals(FaultingStyle.THRUST_OBLIQUE, FocalMechanism.of(10, 60, 35).faultingStyle());
    assertEquals(FaultingStyle.THRUST, FocalMechanism.of(10, 30, 90).faultingStyle());
    assertEquals(FaultingStyle.UNCLASSIFIED, FocalMechanism.of(10, 90, 90).faultingStyle());
    // The P axis plunges exactly 35°, on the class's edge.
    assertEquals(FaultingStyle.THRUST, FocalMechanism.of(77, 10, 90).faultingStyle());
  }
}
