/** The frequency domain. */
@SuppressWarnings({"module", "requires-automatic"})
module org.lpdt.spectral {
  requires transitive org.lpdt.signal;
  requires commons.math3;
}
