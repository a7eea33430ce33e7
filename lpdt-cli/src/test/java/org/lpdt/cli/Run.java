package org.lpdt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lpdt.report.Json;

/** One run of the command, in this process. */
record Run(int code, String out, String err) {
  static Run lpdt(Object... arguments) {
    return on(false, arguments);
  }

  static Run on(boolean screen, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), screen);
    int code =
        Main.run(terminal, Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    Run run = new Run(code, out.toString(), err.toString());
    assertTrue((run.out + run.err).chars().allMatch(c -> c < 127), run::toString);
    return run;
  }

  /** Writes a synthetic earthquake of ten stations. */
  static Path simulate(Path folder, Object... flags) {
    lpdt(Stream.concat(
                Stream.of(
                    "simulate", "--station-count", 10, "--distances-km", "25,70", "--out", folder),
                Stream.of(flags))
            .toArray())
        .succeeded();
    return folder;
  }

  Run succeeded() {
    assertEquals(0, code, err);
    return this;
  }

  /** Exit 2, with nothing on standard output, no stack trace, and these words in the message. */
  void refused(String... words) {
    assertEquals(2, code, this::toString);
    assertEquals("", out);
    assertFalse(err.contains("\tat ") || err.contains("Exception"), err);
    for (String word : words) {
      assertTrue(err.contains(word), err);
    }
  }

  Object at(String path) {
    return at(Json.parse(out), path);
  }

  /** The value at a path such as "lpdt.stations.0.id", or null. */
  static Object at(Object json, String path) {
    Object value = json;
    for (String step : path.split("\\.")) {
      value =
          value instanceof List<?> list
              ? list.get(Integer.parseInt(step))
              : ((Map<?, ?>) value).get(step);
    }
    return value;
  }

  double number(String path) {
    return ((Number) at(path)).doubleValue();
  }
}
