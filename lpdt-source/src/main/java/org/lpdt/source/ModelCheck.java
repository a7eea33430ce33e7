package org.lpdt.source;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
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
    // Either half-duration will do: Eq. 6 inverts the mean peak time, and Eq. 9 the mean pulse's
    // peak.
    Optional<Double> found =
        DoubleStream.of(
                SourceModels.halfDurationSeconds(model, rupture),
                SourceModels.averageMomentRate(model, rupture, Phase.P).peakTimeSeconds())
            .mapToObj(
                seconds ->
                    model.sizeFromHalfDuration(
                        seconds,
                        rupture.momentNewtonMeters(),
                        rupture.ruptureVelocityMetersPerSecond(),
                        rupture.rock()))
            .flatMap(Optional::stream)
            .map(RuptureSize::lengthMeters)
            .min(Comparator.comparingDouble(back -> Math.abs(Math.log(back / length))));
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
