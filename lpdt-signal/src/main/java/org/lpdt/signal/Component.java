package org.lpdt.signal;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.lpdt.core.Channel;
import org.lpdt.core.Quantity;
import org.lpdt.core.Trace;

/** One channel of a sensor with its traces. */
public final class Component {
  private static final double NOISE_SECONDS = 5;

  private final Channel channel;
  private final List<Trace> traces;

  Component(Channel channel, List<Trace> traces) {
    this.channel = channel;
    this.traces = List.copyOf(traces);
  }

  /** The orientation and response. */
  public Channel channel() {
    return channel;
  }

  /** The traces in time order: one, unless there are gaps. */
  public List<Trace> traces() {
    return traces;
  }

  /** The gap-free trace that holds this time, if any does. */
  public Optional<Trace> traceAt(Instant time) {
    for (Trace trace : traces) {
      int index = trace.indexAt(time);
      if (index >= 0 && index < trace.size()) {
        return Optional.of(trace);
      }
    }
    return Optional.empty();
  }

  /**
   * Why the samples between two times cannot be used: they are missing, broken by a gap, in counts
   * with no response, dead, clipped or padded. If it is empty, {@code traceAt(from)} holds them
   * all.
   */
  public Optional<String> problem(Instant from, Instant to) {
    String name = channel.id().channel();
    Trace trace = traceAt(from).orElse(null);
    if (trace == null || trace.indexAt(to) > trace.size()) {
      boolean startsLate = traces.get(0).start().isAfter(from);
      boolean endsEarly = traces.get(traces.size() - 1).end().isBefore(to);
      return Optional.of(
          name + (startsLate ? " starts too late" : endsEarly ? " ends too early" : " has a gap"));
    }
    if (trace.quantity() == Quantity.COUNTS && channel.response().isEmpty()) {
      return Optional.of(name + " is in counts and has no instrument response");
    }
    double[] samples =
        trace.samples(trace.indexAt(from), Math.max(trace.indexAt(from), trace.indexAt(to)));
    if (QualityChecks.isDead(samples)) {
      return Optional.of(name + " is dead");
    }
    if (QualityChecks.firstClipped(samples, trace.quantity()).isPresent()) {
      return Optional.of(name + " is clipped");
    }
    double[] noise =
        trace.samples(0, Math.min(trace.size(), (int) (NOISE_SECONDS * trace.sampleRateHz())));
    return QualityChecks.firstPadded(samples, noise, trace.sampleRateHz()).isPresent()
        ? Optional.of(name + " has a gap filled with a constant")
        : Optional.empty();
  }

  @Override
  public String toString() {
    return traces.size() == 1
        ? traces.get(0).toString()
        : channel.id() + " in " + traces.size() + " pieces";
  }
}
