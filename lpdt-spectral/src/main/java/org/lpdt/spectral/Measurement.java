package org.lpdt.spectral;

import java.util.Set;
import org.lpdt.signal.StationRecord;

/** One station's spectra, and the part of them that is fitted. */
record Measurement(
    StationRecord station, StationSpectrum spectrum, Band band, Set<Weakness> weaknesses) {
  /** The same with every amplitude multiplied by a factor. */
  Measurement times(double factor) {
    return new Measurement(station, spectrum.times(factor), band.times(factor), weaknesses);
  }
}
