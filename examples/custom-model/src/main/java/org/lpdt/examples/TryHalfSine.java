package org.lpdt.examples;

import java.util.List;
import org.lpdt.source.PlateauTimeRelation;
import org.lpdt.source.SourceModel;
import org.lpdt.source.SourceModels;
import org.lpdt.source.SyntheticEarthquake;

/** Finds {@link HalfSine} by name, checks it, and uses it as it would a built-in model. */
public final class TryHalfSine {
  private TryHalfSine() {}

  /** Fails if the model breaks the contract. */
  public static void main(String[] args) {
    SourceModel model = SourceModels.named("half-sine");
    List<String> problems = SourceModels.check(model);
    if (!problems.isEmpty()) {
      throw new IllegalStateException(String.join("\n", problems));
    }
    System.out.println(model.name() + " keeps the contract");

    SyntheticEarthquake quake = SyntheticEarthquake.defaults().withModel(model);
    System.out.println("Records:  " + quake.recording());
    System.out.println("Truth:    " + quake.truth());
    System.out.println("Relation: " + PlateauTimeRelation.derive(model));
  }
}
