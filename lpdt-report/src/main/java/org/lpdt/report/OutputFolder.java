package org.lpdt.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lpdt.report.internal.OutputFiles;

/** The files of a report. Their names are fixed, so that no input can steer a path. */
final class OutputFolder {
  private static final List<String> SOMETIMES_WRITTEN =
      List.of(
          "lpdt-stations.csv",
          "spectral-stations.csv",
          "figures/records.svg",
          "figures/station-geometry.svg",
          "figures/lpdt-curve.svg",
          "figures/spectral-stack.svg",
          "figures/spectra.svg",
          "figures/moment-rate.svg",
          "figures/replay.svg");

  private final Map<String, String> files = new LinkedHashMap<>();

  OutputFolder add(String name, String text) {
    files.put(name, text);
    return this;
  }

  OutputFolder addJson(String name, Map<String, ?> map) {
    return add(name, Json.indented(map) + "\n");
  }

  OutputFolder addFigures(Map<String, Figure> figures) {
    figures.forEach((name, figure) -> add("figures/" + name + ".svg", figure.svg()));
    return this;
  }

  /** Also removes an earlier report's figures and tables, which could pass for this one's. */
  List<Path> write(Path folder) {
    files.forEach((name, text) -> OutputFiles.write(folder.resolve(name), text));
    for (String name : SOMETIMES_WRITTEN) {
      Path stale = folder.resolve(name);
      try {
        if (!files.containsKey(name) && Files.isRegularFile(stale)) {
          Files.delete(stale);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(
            stale
                + ": is left from an earlier report and cannot be removed ("
                + OutputFiles.cause(e)
                + "); choose another folder",
            e);
      }
    }
    return files.keySet().stream().map(folder::resolve).toList();
  }
}
