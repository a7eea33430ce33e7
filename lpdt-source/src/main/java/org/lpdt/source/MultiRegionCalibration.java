package org.lpdt.source;

/**
 * The default calibration: docs/default-calibration.json as code, so that this module reads no
 * file.
 */
final class MultiRegionCalibration {
  static final Calibration VALUE =
      Calibration.of(
          "multi-region", "Mw", PdRelation.of(-4.71, 1.09, -1.59).withScatterLog10(0.13), 2.9, 6.4);

  private MultiRegionCalibration() {}
}
