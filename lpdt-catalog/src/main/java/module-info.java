/** Whole catalogues, from folders of records to folders of results. */
@SuppressWarnings("module")
module org.lpdt.catalog {
  requires transitive org.lpdt.io;
  requires transitive org.lpdt.report;

  exports org.lpdt.catalog;
}
