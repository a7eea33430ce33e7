package org.lpdt.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lpdt.core.Channel;
import org.lpdt.core.ChannelId;
import org.lpdt.core.Recording;
import org.lpdt.core.Station;
import org.lpdt.core.Trace;
import org.lpdt.io.Recordings;
import org.lpdt.study.EventAnalysis;
import org.lpdt.study.EventResult;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** From files to result for one real event, and for ten times its stations or its record length. */
public class ScalingBenchmark extends Timing {
  @Param({"once", "tenTimesTheStations", "tenTimesTheLength"})
  public String size;

  private Path folder;

  /** Writes the enlarged event as miniSEED. */
  @Setup
  public void write() throws IOException {
    Recording event = Data.read("ridgecrest-38444103");
    folder = Files.createTempDirectory("lpdt-scaling");
    Recordings.writeMiniSeed(
        enlarged(event, size.endsWith("Stations") ? 10 : 1, size.endsWith("Length") ? 10 : 1),
        folder);
  }

  private static Recording enlarged(Recording event, int copies, int lengths) {
    List<Station> stations = new ArrayList<>();
    List<Channel> channels = new ArrayList<>();
    List<Trace> traces = new ArrayList<>();
    for (int copy = 0; copy < copies; copy++) {
      for (Trace trace : event.traces()) {
        ChannelId id = new ChannelId("X" + copy, trace.id().station(), "", trace.id().channel());
        stations.add(
            Station.of(
                id.stationId(), event.station(trace.id().stationId()).orElseThrow().position()));
        channels.add(
            Channel.of(id).withResponse(event.channel(trace.id()).response().orElseThrow()));
        // The record goes on with its own last 20 s, over and over.
        double[] longer = new double[lengths * trace.size()];
        Arrays.setAll(
            longer, i -> trace.sample(i < trace.size() ? i : trace.size() - 1 - i % 2000));
        traces.add(Trace.of(id, trace.start(), trace.sampleRateHz(), trace.quantity(), longer));
      }
    }
    return Recording.of(event.event(), stations, traces).withChannels(channels);
  }

  /** Reads and analyses it. */
  @Benchmark
  public EventResult filesToResult() {
    return EventAnalysis.defaults().run(Recordings.read(folder));
  }

  /** Removes the files. */
  @TearDown
  public void remove() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
