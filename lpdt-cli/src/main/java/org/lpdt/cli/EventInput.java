package org.lpdt.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.Position;
import org.lpdt.core.Recording;
import org.lpdt.io.ReadOptions;
import org.lpdt.io.Recordings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files of one earthquake, with every flag of {@link ReadOptions}. */
final class EventInput {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Files, folders or archives that hold one earthquake's records.")
  List<Path> paths = new ArrayList<>();

  @Mixin InputFlags input = new InputFlags();

  @Option(
      names = "--event-id",
      paramLabel = "ID",
      description = "The event to take where the files list several.")
  @Nullable String eventId;

  @Option(
      names = "--hypocenter",
      paramLabel = "LAT,LON,DEPTH_KM",
      description = "Hypocentre, in place of the files'.")
  @Nullable String hypocenter;

  @Option(
      names = "--origin-time",
      paramLabel = "TIME",
      description = "Origin time, in place of the files'; UTC unless it has an offset.")
  @Nullable String originTime;

  ReadOptions options() {
    ReadOptions options =
        Flags.apply(input.options(), "--event-id", eventId, ReadOptions::withEventId);
    options =
        Flags.applyNumbers(
            options,
            "--hypocenter",
            hypocenter,
            "LAT,LON,DEPTH_KM",
            (o, v) -> o.withHypocenter(Position.of(v[0], v[1]), v[2] * 1e3));
    return Flags.apply(options, "--origin-time", originTime, (o, time) -> o.withOriginTime(time));
  }

  Recording read() {
    return Recordings.read(options(), paths);
  }
}
