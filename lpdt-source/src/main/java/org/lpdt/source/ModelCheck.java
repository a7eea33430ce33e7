package org.lpdt.source;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lpdt.core.Layer;
import org.lpdt.core.Magnitudes;
import org.lpdt.core.Medium;
import org.lpdt.core.MomentRateFunction;
import org.lpdt.core.Phase;
import org.lpdt.core.internal.Text;

/**
 * Tries a model against the contract of {@link SourceModel}, and keeps the first breach of each
 * rule.
 */
final class ModelCheck {
  private static final double MOMENT_TOLERANCE = 0.005;
  private static final double LENGTH_FACTOR = 1.5;

  private final SourceModel model;
  private final Map<String, String> problems = new LinkedHashMap<>();

  private ModelCheck(SourceModel model) {
    this.model = model;
  }

  static List<String> problems(SourceModel model) {
    ModelCheck check = new ModelCheck(model);
    check.expect(
        model.name().matches("[a-z0-9][a-z0-9-]*"),
        "is not named in lower-case letters, digits and hyphens",
        "\"" + model.name() + "\"");
    Layer rock = Medium.defaults().layerAt(0);
    for (int magnitude = 4; magnitude <= 8; magnitude++) {
      double moment = Magnitudes.momentNewtonMeters(magnitude);
      check.rupture(Rupture.of(moment, 3e6));
      check.rupture(Rupture.of(moment, 0.3e6, 0.6 * rock.vsMetersPerSecond(), rock));
    }
    return List.copyOf(check.problems.values());
  }

  private void rupture(Rupture rupture) {
    try {
      for (Phase phase : Phase.values()) {
        for (int angle = 0; angle <= 180; angle += 30) {
          for (int azimuth = 0; azimuth < 360; azimuth += 90) {
            pulse(rupture, phase, new RayDirection(angle, azimuth));
          }
        }
      }
      wayBack(rupture);
    } catch (RuntimeException e) {
      expect(false, "throws", e + " for " + rupture);
    }
  }

  private void pulse(Rupture rupture, Phase phase, RayDirection direction) {
    double speed = rupture.rock().speedMetersPerSecond(phase);
    MomentRateFunction pulse = model.momentRate(rupture, direction, speed);
    String where = " in the " + phase + " wave, " + direction + ", for " + rupture;
    double lowest = Arrays.stream(pulse.ratesNewtonMetersPerSecond()).min().orElseThrow();
    double share = pulse.momentNewtonMeters() / rupture.momentNewtonMeters();
    expect(
        pulse.startSeconds() >= 0,
        "is not causal",
        "it starts at " + Text.number(pulse.startSeconds()) + " s" + where);
    expect(
        lowest >= -1e-9 * pulse.peakRateNewtonMetersPerSecond(),
        "has a negative moment rate",
        Text.number(lowest) + " N·m/s" + where);
    expect(
        Math.abs(share - 1) <= MOMENT_TOLERANCE,
        "does not integrate to M0",
        "it gives " + Text.number(share) + " M0" + where);
    expect(
        pulse.equals(model.momentRate(rupture, direction, speed)),
        "is not repeatable",
        "two calls differ" + where);
  }

  private void wayBack(Rupture rupture) {
    double length = model.size(rupture).lengthMeters();
    double halfDuration = SourceModels.halfDurationSeconds(model, rupture);
    Optional<Double> found =
        model
            .sizeFromHalfDuration(
                halfDuration,
                rupture.momentNewtonMeters(),
                rupture.ruptureVelocityMetersPerSecond(),
                rupture.rock())
            .map(RuptureSize::lengthMeters);
    expect(
        found
            .filter(back -> back < length * LENGTH_FACTOR && back > length / LENGTH_FACTOR)
            .isPresent(),
        "does not lead back to its own size",
        "a length of "
            + Text.number(length)
            + " m comes back as "
            + found.map(back -> Text.number(back) + " m").orElse("none")
            + " for "
            + rupture);
  }

  private void expect(boolean kept, String breach, String example) {
    if (!kept) {
      problems.putIfAbsent(breach, "The model " + breach + ": " + example + ".");
    }
  }
}
