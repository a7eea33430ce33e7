package org.lpdt.cli;

import java.util.List;
import org.lpdt.core.Complex;
import org.lpdt.core.InstrumentResponse;
import org.lpdt.core.Quantity;
import org.lpdt.core.ResponseStage;

/** The instrument that synthetic earthquakes are recorded with, when they are in counts. */
final class Sensors {
  private static final double PERIOD_SECONDS = 120;
  private static final double COUNTS_PER_METER_PER_SECOND = 1e7;

  private Sensors() {}

  /**
   * A strong-motion velocity sensor, damped at 0.707 of critical, which fills 24 bits at 0.8 m/s.
   */
  static InstrumentResponse broadband() {
    double part = 2 * Math.PI / PERIOD_SECONDS / Math.sqrt(2);
    Complex origin = new Complex(0, 0);
    ResponseStage sensor =
        ResponseStage.analog(
            List.of(origin, origin),
            List.of(new Complex(-part, part), new Complex(-part, -part)),
            COUNTS_PER_METER_PER_SECOND);
    return InstrumentResponse.of(Quantity.VELOCITY, List.of(sensor), 1);
  }
}
