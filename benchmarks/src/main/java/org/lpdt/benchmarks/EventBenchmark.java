package org.lpdt.benchmarks;

import java.util.List;
import org.lpdt.study.EventAnalysis;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.infra.Blackhole;

/** The time for one event, averaged over the twelve Ridgecrest events. */
@OperationsPerInvocation(12)
public class EventBenchmark extends Timing {
  private final List<String> events =
      Data.rows("sourcespec-events.csv").stream().map(row -> row[0]).toList();

  /** Reading and decoding the files, and nothing else. */
  @Benchmark
  public void floor(Blackhole sink) {
    events.forEach(event -> sink.consume(Data.read(event)));
  }

  /** From files to both methods' results with intervals, and a mechanism. */
  @Benchmark
  public void filesToResult(Blackhole sink) {
    events.forEach(event -> sink.consume(EventAnalysis.defaults().run(Data.read(event))));
  }
}
