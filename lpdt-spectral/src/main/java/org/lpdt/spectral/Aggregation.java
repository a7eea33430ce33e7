package org.lpdt.spectral;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.lpdt.core.Estimate;
import org.lpdt.core.internal.Stats;

/**
 * Combines the stations' fits into the event's values. An interval adds two variances: that of the
 * stations' mean, and that of the errors which all stations share and no number of them removes.
 */
final class Aggregation {
  /** The scatter between stations on real networks, in log10. It counts as one more station. */
  private static final double USUAL_LEVEL_SCATTER = 0.25;

  private static final double USUAL_CORNER_SCATTER = 0.15;
  private static final double USUAL_T_STAR_SCATTER = 0.02;
  private static final double USUAL_FALL_OFF_SCATTER = 0.3;
  private static final double USUAL_SHARE_SCATTER = 0.1;

  /** The standard error of a median over that of a mean, for normal errors. */
  private static final double MEDIAN_PENALTY = 1.25;

  /** How far above a lower bound its interval reaches, in log10 M0: half a magnitude unit. */
  private static final double UNSEEN_MOMENT = 0.75;

  private final Settings settings;
  private final List<SpectralFit> fits;
  private final List<SpectralFit> separate;
  private final double misfit;

  /**
   * The values come from {@code fits}. The scatter comes from {@code separate}, the same stations
   * fitted one by one, as a joint fit leaves none in the corner.
   */
  Aggregation(Settings settings, List<SpectralFit> fits, List<SpectralFit> separate) {
    this.settings = settings;
    this.fits = fits;
    this.separate = separate;
    misfit = Stats.median(each(separate, SpectralFit::misfitLog10));
  }

  /** The event's values; for a lower bound, the moment alone. */
  EventValues values(Derivation derivation, boolean lowerBound) {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    for (Parameter parameter :
        List.of(Parameter.MOMENT, Parameter.CORNER, Parameter.ENERGY, Parameter.MODEL_ENERGY)) {
      double[] logs = logs(fits, parameter);
      if (parameter == Parameter.MOMENT || (!lowerBound && 2 * logs.length > fits.size())) {
        values.put(parameter, Math.pow(10, center(logs)));
      }
    }
    derivation.addDerived(values);
    Estimate share = values.containsKey(Parameter.ENERGY) ? extrapolatedShare() : null;
    Map<Parameter, Estimate> estimates = new EnumMap<>(Parameter.class);
    values.forEach(
        (parameter, value) -> {
          double sigma = sigma(parameter, share == null ? 0 : share.value());
          double above = lowerBound ? Math.hypot(sigma, UNSEEN_MOMENT) : sigma;
          estimates.put(
              parameter,
              Estimate.of(
                  value, value / Math.pow(10, sigma), value * Math.pow(10, above), parameter.unit));
        });
    return new EventValues(
        estimates,
        lowerBound,
        tStar(),
        settings.minFallOff == settings.maxFallOff ? null : fallOff(),
        share);
  }

  private double sigma(Parameter parameter, double extrapolatedShare) {
    double usual =
        Math.hypot(
            parameter.response(1, 0, 2) * USUAL_LEVEL_SCATTER,
            parameter.response(0, 1, 3) * USUAL_CORNER_SCATTER);
    double sampling = standardError(logs(separate, parameter), usual);
    // Spectra that stray from the model by some amount may all be wrong by as much.
    double level = parameter.response(1, 0, 2) * misfit;
    double corner = parameter.response(0, 0.5, 1) * misfit;
    double energy =
        parameter.response(0, 0, 1) * Math.hypot(misfit, Math.log10(1 + extrapolatedShare));
    return Math.sqrt(sampling * sampling + level * level + corner * corner + energy * energy);
  }

  private Estimate tStar() {
    double error = standardError(each(separate, SpectralFit::tStarSeconds), USUAL_T_STAR_SCATTER);
    Attenuation attenuation = settings.attenuation;
    double value = center(each(fits, SpectralFit::tStarSeconds));
    return attenuation.minSeconds() == attenuation.maxSeconds()
        ? Estimate.normal(value, standardError(each(fits, SpectralFit::tStarSeconds), 0), "s")
        : within(value, error, attenuation.minSeconds(), attenuation.maxSeconds(), "s");
  }

  private Estimate fallOff() {
    double error = standardError(each(separate, SpectralFit::fallOff), USUAL_FALL_OFF_SCATTER);
    return within(
        center(each(fits, SpectralFit::fallOff)),
        Math.hypot(error, misfit),
        settings.minFallOff,
        settings.maxFallOff,
        "");
  }

  private Estimate extrapolatedShare() {
    double[] shares =
        fits.stream().flatMapToDouble(fit -> fit.extrapolatedEnergyShare().stream()).toArray();
    return within(center(shares), standardError(shares, USUAL_SHARE_SCATTER), 0, 1, "");
  }

  private static Estimate within(double value, double sigma, double min, double max, String unit) {
    double bounded = Math.max(min, Math.min(max, value));
    return Estimate.of(
        bounded, Math.max(min, bounded - sigma), Math.min(max, bounded + sigma), unit);
  }

  private double center(double[] values) {
    return settings.averaging == Averaging.MEDIAN ? Stats.median(values) : Stats.mean(values);
  }

  private double standardError(double[] values, double usualScatter) {
    int n = Math.max(1, values.length);
    double scatter = Stats.standardDeviation(values);
    double variance = ((n - 1) * scatter * scatter + usualScatter * usualScatter) / n;
    return Math.sqrt(variance / n)
        * (settings.averaging == Averaging.MEDIAN && n > 2 ? MEDIAN_PENALTY : 1);
  }

  private static double[] each(List<SpectralFit> fits, ToDoubleFunction<SpectralFit> value) {
    return fits.stream().mapToDouble(value).toArray();
  }

  /** The log10 of this parameter at each station that has it. */
  static double[] logs(Collection<SpectralFit> fits, Parameter parameter) {
    return fits.stream()
        .flatMapToDouble(fit -> fit.value(parameter).stream())
        .map(Math::log10)
        .toArray();
  }
}
