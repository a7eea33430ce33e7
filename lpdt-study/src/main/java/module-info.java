/** Both methods together, and studies of many earthquakes. */
@SuppressWarnings({"module", "requires-automatic"})
module org.lpdt.study {
  requires transitive org.lpdt.source;
  requires transitive org.lpdt.spectral;
  requires commons.math3;
  requires ejml.core;
  requires ejml.ddense;

  exports org.lpdt.study;
}
