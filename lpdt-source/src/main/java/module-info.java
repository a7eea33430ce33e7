/** The time domain. */
@SuppressWarnings({"module", "requires-automatic"})
module org.lpdt.source {
  requires transitive org.lpdt.signal;
  requires commons.math3;

  exports org.lpdt.source;

  uses org.lpdt.source.SourceModel;
}
