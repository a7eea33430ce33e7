package org.lpdt.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import org.junit.jupiter.api.Test;

class PlateauTimeRelationTest {
  @Test
  void thePublishedRelationGivesThePapersExamples() {
    PlateauTimeRelation relation = PlateauTimeRelation.paper();
    assertEquals(2.2, relation.plateauTimeSeconds(0.66), 0.05);
    assertEquals(5.3, relation.plateauTimeSeconds(1.46), 0.05);
    assertEquals(6.7, relation.plateauTimeSeconds(1.8), 0.05);
    assertEquals(Math.hypot(0.051, 0.030), relation.sigmaLog10(0.1), 1e-12);
  }

  @Test
  void theDerivedRelationFallsWithinThePapersErrors() {
    PlateauTimeRelation derived = PlateauTimeRelation.derive(SourceModels.satoHirasawa());
    assertEquals(1.111, derived.slope(), 0.051);
    assertEquals(0.542, derived.intercept(), 0.030);
  }

  @Test
  void itRoundTripsAndRefusesAnUnknownKey() {
    PlateauTimeRelation relation = PlateauTimeRelation.of(1, 0.1, -0.2, 0.05);
    assertEquals(relation, PlateauTimeRelation.fromMap(relation.toMap()));
    assertEquals(PlateauTimeRelation.paper(), PlateauTimeRelation.fromMap(Map.of()));
    assertThrows(
        IllegalArgumentException.class, () -> PlateauTimeRelation.fromMap(Map.of("slop", 1)));
  }
}
