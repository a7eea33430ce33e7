package org.lpdt.benchmarks;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lpdt.core.Estimate;
import org.lpdt.core.FocalMechanism;
import org.lpdt.core.Recording;
import org.lpdt.source.LpdtAnalysis;
import org.lpdt.source.LpdtResult;
import org.lpdt.source.SourceModel;
import org.lpdt.source.SourceModels;
import org.lpdt.source.SyntheticEarthquake;
import org.lpdt.source.SyntheticTruth;
import org.lpdt.spectral.SpectralAnalysis;
import org.lpdt.spectral.SpectralResult;

/** How often the 68% intervals hold the truth of synthetic earthquakes. */
final class SyntheticValidation {
  private static final int EVENTS = 200;

  private record Trial(SyntheticTruth truth, LpdtResult lpdt, SpectralResult spectral) {}

  private SyntheticValidation() {}

  static Table table() {
    Table table =
        new Table("Interval", "Source model", "Holds the truth", "Median error", "58 to 80%");
    for (SourceModel model : List.of(SourceModels.brune(), SourceModels.satoHirasawa())) {
      List<Trial> trials =
          IntStream.range(0, EVENTS).parallel().mapToObj(seed -> trial(model, seed)).toList();
      row(
          table,
          "Spectral Mw",
          trials,
          trial ->
              trial
                  .spectral
                  .momentNewtonMeters()
                  .map(moment -> trial.spectral.magnitude().estimate()),
          SyntheticTruth::magnitude);
      if (trials.get(0).truth.cornerFrequencyHz().isPresent()) {
        row(
            table,
            "Corner frequency",
            trials,
            trial -> trial.spectral.cornerFrequencyHz(),
            truth -> truth.cornerFrequencyHz().orElseThrow());
      }
      row(
          table,
          "LPDT half-duration",
          trials,
          trial -> trial.lpdt.halfDurationSeconds(),
          SyntheticTruth::halfDurationSeconds);
      row(
          table,
          "LPDT Mw",
          trials,
          trial -> trial.lpdt.halfDurationSeconds().map(time -> trial.lpdt.magnitude().estimate()),
          SyntheticTruth::magnitude);
    }
    return table;
  }

  private static Trial trial(SourceModel model, int seed) {
    SplittableRandom random = new SplittableRandom(1000 + seed);
    SyntheticEarthquake quake =
        SyntheticEarthquake.defaults()
            .withModel(model)
            .withSeed(random.nextLong())
            .withMagnitude(random.nextDouble(3.5, 6.5))
            .withStressDropPascals(Math.pow(10, random.nextDouble(5.5, 7.3)))
            .withDepthMeters(random.nextDouble(4e3, 18e3))
            .withStationCount(random.nextInt(8, 31))
            .withMechanism(
                FocalMechanism.of(
                    random.nextDouble(360),
                    Math.toDegrees(Math.acos(random.nextDouble())),
                    random.nextDouble(360)));
    Recording records = quake.recording();
    return new Trial(
        quake.truth(),
        LpdtAnalysis.defaults().run(records),
        SpectralAnalysis.defaults().run(records));
  }

  private static void row(
      Table table,
      String name,
      List<Trial> trials,
      Function<Trial, Optional<Estimate>> estimate,
      ToDoubleFunction<SyntheticTruth> truth) {
    List<Trial> answered =
        trials.stream().filter(trial -> estimate.apply(trial).isPresent()).toList();
    Predicate<Trial> holds =
        trial -> estimate.apply(trial).orElseThrow().contains(truth.applyAsDouble(trial.truth));
    boolean magnitude = name.endsWith("Mw");
    double[] errors =
        answered.stream()
            .mapToDouble(
                trial -> {
                  double value = estimate.apply(trial).orElseThrow().value();
                  return magnitude
                      ? value - truth.applyAsDouble(trial.truth)
                      : 100 * (value / truth.applyAsDouble(trial.truth) - 1);
                })
            .sorted()
            .toArray();
    double held = Table.fraction(answered, holds);
    table.row(
        name,
        trials.get(0).truth.model().name(),
        Table.share(answered, holds),
        Table.format(magnitude ? "%+.2f" : "%+.0f%%", errors[errors.length / 2]),
        held >= 0.58 && held <= 0.8 ? "met" : "**missed**");
  }
}
