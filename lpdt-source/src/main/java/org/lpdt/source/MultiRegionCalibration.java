package org.lpdt.source;

/**
 * The default calibration: docs/default-calibration.json as code, so that this module reads no
 * file.
 */
final class MultiRegionCalibration {
  private static final PdRelation PLATEAU =
      PdRelation.of(-4.707954534387354, 1.0850016420954585, -1.59)
          .withCovariance(
              0.016661037936849813,
              -0.0036631350569566934,
              0,
              -0.0036631350569566934,
              0.0008491575559992333,
              0,
              0,
              0,
              0)
          .withScatterLog10(0.11410442848779785);
  private static final PdRelation WINDOW =
      PdRelation.of(-4.311982069938501, 0.9731276051543626, -1.59)
          .withCovariance(
              0.007221795141574685,
              -0.0015505573279617857,
              0,
              -0.0015505573279617857,
              0.00034871386222287183,
              0,
              0,
              0,
              0)
          .withScatterLog10(0.3164403516892359);

  static final Calibration VALUE =
      Calibration.of("multi-region", "Mw", PLATEAU, 2.91, 6.4)
          .withProvenance(
              "13 earthquakes in 4 regions. Command: lpdt calibrate events "
                  + "--magnitudes reference/catalog.csv --name multi-region "
                  + "--out default-calibration.json")
          .withWindowRelation(3.0, WINDOW)
          .withLeaveOneOutError(0.08999488442638189);

  private MultiRegionCalibration() {}
}
