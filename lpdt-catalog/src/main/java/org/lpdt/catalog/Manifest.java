package org.lpdt.catalog;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.lpdt.core.InputException;
import org.lpdt.core.internal.MapReader;
import org.lpdt.core.internal.MapWriter;
import org.lpdt.core.internal.Require;
import org.lpdt.report.Json;
import org.lpdt.report.internal.OutputFiles;
import org.lpdt.study.CatalogStudy;

/**
 * What a finished run or shard holds. It is written last.
 *
 * @param shard from 1 to shards
 * @param settings stands for the settings of the analysis
 * @param catalog stands for the whole list of events, their table of magnitudes and shared files
 * @param twins the names in the whole catalogue that differ from another only in letter case
 */
record Manifest(
    int shard,
    int shards,
    String settings,
    String catalog,
    CatalogStudy study,
    List<String> warnings,
    List<String> twins,
    List<String> names) {
  private static final int FORMAT_VERSION = 1;

  /**
   * An event's folder among the results. No two names share one, even where letter case is ignored.
   */
  String folderOf(String name) {
    String safe = OutputFiles.safeName(name);
    boolean looksHashed = safe.equals(name) && name.matches("(?i).*-[0-9a-f]{12}");
    return looksHashed || Collections.binarySearch(twins, name, Listing.ORDER) >= 0
        ? safe + "-" + OutputFiles.hash(name)
        : safe;
  }

  Manifest whole(List<String> allNames) {
    return new Manifest(1, 1, settings, catalog, study, warnings, twins, allNames);
  }

  Map<String, Object> toMap() {
    return new MapWriter()
        .put("formatVersion", FORMAT_VERSION)
        .put("shard", shard)
        .put("shards", shards)
        .put("settings", settings)
        .put("catalog", catalog)
        .put("study", study.toMap())
        .put("warnings", warnings)
        .put("twins", twins)
        .put("events", names)
        .build();
  }

  static Manifest read(Path file) {
    try {
      MapReader in = new MapReader("", Json.read(file));
      in.requireVersion(FORMAT_VERSION);
      int shards = in.integer("shards");
      return new Manifest(
          Require.inRange("shard", in.integer("shard"), 1, shards),
          shards,
          in.text("settings"),
          in.text("catalog"),
          CatalogStudy.fromMap(in.object("study").toMap()),
          in.texts("warnings"),
          in.texts("twins"),
          in.texts("events"));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          file + ": " + e.getMessage() + " (run the catalogue again to rewrite it)", e);
    }
  }
}
