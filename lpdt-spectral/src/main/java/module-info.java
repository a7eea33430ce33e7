/** The frequency domain. */
module org.lpdt.spectral {
  requires transitive org.lpdt.signal;

  exports org.lpdt.spectral;

  uses org.lpdt.spectral.SpectralShape;
}
