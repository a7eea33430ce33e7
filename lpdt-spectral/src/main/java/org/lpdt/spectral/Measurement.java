package org.lpdt.spectral;

/** One station's spectra, and the part of them that is fitted. */
record Measurement(StationSpectrum spectrum, Band band, Window window) {}
