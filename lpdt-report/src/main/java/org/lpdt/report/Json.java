package org.lpdt.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.lpdt.core.InputException;
import org.lpdt.report.internal.OutputFiles;
import org.lpdt.source.Calibration;
import org.lpdt.study.EventAnalysis;
import org.lpdt.study.EventResult;

/**
 * Results, settings and calibrations as JSON.
 *
 * <p>The text is ASCII, and the same on every Java version and under every locale. Numbers read
 * back exactly. Files are replaced in one step, so that a reader never sees half of one; a failure
 * to write is an {@link java.io.UncheckedIOException}. A file that cannot be read is an {@link
 * InputException}.
 */
public final class Json {
  private Json() {}

  /** A stored form, as any {@code toMap()} gives, on one line with no line end. */
  public static String compact(Map<String, ?> map) {
    return JsonWriter.text(map, false);
  }

  /** A stored form, indented, with each list of numbers on one line and no final line end. */
  public static String indented(Map<String, ?> map) {
    return JsonWriter.text(map, true);
  }

  /** The object that the text holds, as maps, lists, text, numbers and booleans. */
  public static Map<String, Object> parse(String text) {
    return JsonReader.parse(text);
  }

  /** The object that a file holds, in UTF-8, UTF-16 or UTF-32. */
  public static Map<String, Object> read(Path file) {
    try {
      return JsonReader.read(file);
    } catch (NoSuchFileException e) {
      throw new InputException(file + ": no such file; check the path", e);
    } catch (IOException e) {
      throw new InputException(
          Files.isDirectory(file)
              ? file + ": is a folder; name the JSON file itself"
              : file
                  + ": cannot be read ("
                  + OutputFiles.cause(e)
                  + "); check the path and its permissions",
          e);
    }
  }

  /** Reads a result that this release or an earlier one wrote. */
  public static EventResult readResult(Path file) {
    Map<String, Object> map = read(file);
    if (!isResult(map)) {
      throw new InputException(
          file + ": is not a result, as it has no \"event\"; give the result.json of an analysis");
    }
    return convert(
        file,
        map,
        EventResult::fromMap,
        "give the result as it was written, or repeat the analysis");
  }

  /**
   * Reads settings: an absent key takes its default, and an unknown one is refused. A result file
   * gives the settings that made it.
   */
  public static EventAnalysis readSettings(Path file) {
    Map<String, Object> map = read(file);
    if (isCalibration(map)) {
      throw new InputException(
          file + ": is a calibration, not settings; give it as the calibration instead");
    }
    return convert(
        file,
        map,
        isResult(map) ? result -> EventResult.fromMap(result).settings() : EventAnalysis::fromMap,
        "the settings.json of any analysis shows every key");
  }

  /** Reads a calibration. */
  public static Calibration readCalibration(Path file) {
    Map<String, Object> map = read(file);
    if (!isCalibration(map)) {
      throw new InputException(
          file
              + ": is not a calibration, as it has no \"plateauRelation\"; give a file that calibrate wrote");
    }
    return convert(
        file, map, Calibration::fromMap, "correct the file, or fit the calibration again");
  }

  /** Writes a stored form, indented, making folders as needed. */
  public static void write(Map<String, ?> map, Path file) {
    OutputFiles.write(file, indented(map) + "\n");
  }

  /** Writes a result for {@link #readResult}. */
  public static void write(EventResult result, Path file) {
    write(result.toMap(), file);
  }

  /** Writes settings for {@link #readSettings}. */
  public static void write(EventAnalysis settings, Path file) {
    write(settings.toMap(), file);
  }

  /** Writes a calibration for {@link #readCalibration}. */
  public static void write(Calibration calibration, Path file) {
    write(calibration.toMap(), file);
  }

  private static boolean isResult(Map<String, Object> map) {
    return map.containsKey("event");
  }

  private static boolean isCalibration(Map<String, Object> map) {
    return map.containsKey("plateauRelation");
  }

  private static <T> T convert(
      Path file, Map<String, Object> map, Function<Map<String, Object>, T> reader, String remedy) {
    try {
      return reader.apply(map);
    } catch (IllegalArgumentException
        | IllegalStateException
        | IndexOutOfBoundsException
        | NoSuchElementException e) {
      throw new InputException(file + ": " + e.getMessage() + " (" + remedy + ")", e);
    }
  }
}
