/** Signal conditioning, picking and station checks. */
@SuppressWarnings({"module", "requires-automatic"})
module org.lpdt.signal {
  requires transitive org.lpdt.core;
  requires JTransforms;
}
