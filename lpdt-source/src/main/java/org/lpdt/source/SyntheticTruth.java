package org.lpdt.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.lpdt.core.FocalMechanism;
import org.lpdt.core.MomentRateFunction;
import org.lpdt.core.Phase;
import org.lpdt.core.Pick;
import org.lpdt.core.Polarity;
import org.lpdt.core.Station;
import org.lpdt.core.internal.MapWriter;
import org.lpdt.core.internal.StoredForms;
import org.lpdt.core.internal.Text;
import org.lpdt.core.internal.Times;

/** The known answer for a {@link SyntheticEarthquake}, all of it worked forward from the model. */
public final class SyntheticTruth {
  private final Scenario scenario;
  private final Rupture rupture;
  private final RuptureSize size;
  private final MomentRateFunction momentRate;

  SyntheticTruth(Scenario scenario) {
    this.scenario = scenario;
    rupture = scenario.rupture();
    size = scenario.model.size(rupture);
    momentRate = SourceModels.averageMomentRate(scenario.model, rupture, Phase.P);
  }

  /** The moment magnitude. */
  public double magnitude() {
    return scenario.magnitude;
  }

  /** The moment, stress drop, rupture velocity and rock. */
  public Rupture rupture() {
    return rupture;
  }

  /** The source model. */
  public SourceModel model() {
    return scenario.model;
  }

  /** The mechanism, by the plane that slipped. */
  public FocalMechanism mechanism() {
    return scenario.mechanism;
  }

  /**
   * The P wave's moment rate, averaged over directions as {@link SourceModels#averageMomentRate}
   * does.
   */
  public MomentRateFunction momentRate() {
    return momentRate;
  }

  /**
   * The P wave's peak time averaged over directions, as {@link SourceModels#halfDurationSeconds}
   * gives it.
   */
  public double halfDurationSeconds() {
    return SourceModels.halfDurationSeconds(model(), rupture());
  }

  /** The radius, if the rupture is circular. */
  public OptionalDouble radiusMeters() {
    return size.radiusMeters();
  }

  /** The length from end to end. */
  public double ruptureLengthMeters() {
    return size.lengthMeters();
  }

  /** The static stress drop. */
  public double stressDropPascals() {
    return rupture.stressDropPascals();
  }

  /** The corner frequency of the S waves, if the model has a single one. */
  public OptionalDouble cornerFrequencyHz() {
    return scenario.model.cornerFrequencyHz(rupture);
  }

  /**
   * The energy of the P and S waves together, at all frequencies and before attenuation.
   *
   * @throws IllegalStateException if the model's moment rate jumps, which would radiate infinite
   *     energy
   */
  public double radiatedEnergyJoules() {
    return radiatedEnergyJoules(Phase.P) + radiatedEnergyJoules(Phase.S);
  }

  /** The part of {@link #radiatedEnergyJoules()} that one wave carries. */
  public double radiatedEnergyJoules(Phase phase) {
    return SourceModels.radiatedEnergyJoules(
        scenario.model, rupture, phase, scenario.mechanism.rakeDegrees());
  }

  /**
   * The onset of P, with its polarity unless the station is on a node, and of S, at each station in
   * turn.
   */
  public List<Pick> arrivals() {
    List<Pick> picks = new ArrayList<>();
    for (Station station : scenario.network()) {
      for (Phase phase : Phase.values()) {
        Scenario.Ray ray = scenario.ray(station, phase);
        Pick pick =
            Pick.of(
                station.id(), phase, Times.plusSeconds(scenario.originTime, ray.travelSeconds()));
        double push =
            phase == Phase.P
                ? scenario.mechanism.radiationP(ray.takeoffDegrees(), ray.azimuthDegrees())
                : 0;
        picks.add(
            Math.abs(push) < 1e-9
                ? pick
                : pick.withPolarity(push > 0 ? Polarity.UP : Polarity.DOWN));
      }
    }
    return List.copyOf(picks);
  }

  /** The stored form: the figures, without the arrivals or the moment rate. */
  public Map<String, Object> toMap() {
    return new MapWriter()
        .put("magnitude", magnitude())
        .put("halfDurationS", halfDurationSeconds())
        .put("radiusM", radiusMeters())
        .put("ruptureLengthM", ruptureLengthMeters())
        .put("stressDropPa", stressDropPascals())
        .put("radiatedEnergyJ", radiatedEnergyJoules())
        .put("cornerFrequencyHz", cornerFrequencyHz())
        .put("model", scenario.model.name())
        .put("mechanism", StoredForms.toMap(mechanism()))
        .build();
  }

  @Override
  public String toString() {
    return "Mw "
        + Text.fixed(magnitude(), 2)
        + ", half-duration "
        + Text.number(halfDurationSeconds())
        + " s, "
        + size;
  }
}
