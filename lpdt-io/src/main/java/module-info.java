/** Seismological files to and from the core types. */
@SuppressWarnings("module")
module org.lpdt.io {
  requires transitive org.lpdt.core;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.apache.commons.csv;

  exports org.lpdt.io;

  uses org.lpdt.io.FileFormat;
}
