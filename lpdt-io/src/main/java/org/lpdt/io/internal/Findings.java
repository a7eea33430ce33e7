package org.lpdt.io.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.Channel;
import org.lpdt.core.Event;
import org.lpdt.core.InputException;
import org.lpdt.core.Pick;
import org.lpdt.core.Quantity;
import org.lpdt.core.Station;
import org.lpdt.core.Trace;
import org.lpdt.core.internal.Text;
import org.lpdt.io.FileContents;
import org.lpdt.io.ReadOptions;

/** What a reader found in one file. */
final class Findings {
  /** Whose word wins where files disagree: a later constant over an earlier. */
  enum Rank {
    HEADER,
    FILE,
    OPTION
  }

  record Site(Station station, Span epoch) {}

  /**
   * One epoch of a channel.
   *
   * @param unit the samples' unit, where the metadata say that they are ground motion already
   * @param motion false for pressure, rotation and state-of-health channels
   * @param remark what to tell a user whose records need this epoch, or nothing
   */
  record Sensor(Channel channel, Span epoch, @Nullable Unit unit, boolean motion, String remark) {
    static Sensor of(Channel channel) {
      return new Sensor(channel, Span.ALWAYS, null, true, "");
    }

    static Sensor notMotion(Channel channel, Span epoch, String unit) {
      return new Sensor(
          channel,
          epoch,
          null,
          false,
          "measures " + Warnings.quote(unit) + ", not ground motion, and was left out");
    }

    /**
     * What a user should know of a sensitivity that comes alone; an accelerometer is flat anyway.
     */
    static String remarkOnFlat(Quantity input) {
      return input == Quantity.ACCELERATION
          ? ""
          : "the response is a sensitivity alone and was taken as flat, which understates periods beyond the sensor's own";
    }
  }

  /** A pick, with the id of its event if the file gives one. */
  record Arrival(Pick pick, String eventId) {}

  final String name;
  final ReadOptions options;
  final List<Waveform> waveforms = new ArrayList<>();
  final List<Site> sites = new ArrayList<>();
  final List<Sensor> sensors = new ArrayList<>();
  final List<Event> events = new ArrayList<>();
  final List<Arrival> arrivals = new ArrayList<>();
  final Set<String> notes = new LinkedHashSet<>();
  String format = "unknown";
  Rank rank = Rank.FILE;

  /** An origin time in a header, which may lack a hypocentre. */
  @Nullable Instant originTime;

  /** Why a waveform file could not be read. */
  @Nullable InputException failure;

  /** The part of the waveforms that is wanted. */
  Span window = Span.ALWAYS;

  /** A reader may put off waveforms longer than this until the window is known. */
  double deferBeyondSeconds = Double.POSITIVE_INFINITY;

  /** The time that such waveforms cover. */
  @Nullable Span deferred;

  Findings(String name, ReadOptions options) {
    this.name = name;
    this.options = options;
  }

  /** Whether only part of the waveforms is wanted, now or later. */
  boolean mayBeCut() {
    return !window.equals(Span.ALWAYS) || Double.isFinite(deferBeyondSeconds);
  }

  String fileName() {
    return name.substring(
        Math.max(name.lastIndexOf('!'), Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')))
            + 1);
  }

  /** Adds the runs of finite samples: anything else marks a gap. */
  void add(Waveform waveform) {
    double[] samples = waveform.samples;
    Limits.checkSamples(samples.length);
    int from = 0;
    for (int i = 0; i <= samples.length; i++) {
      if (i == samples.length || !Double.isFinite(samples[i])) {
        if (i > from) {
          waveforms.add(waveform.slice(from, i));
        }
        if (i < samples.length) {
          notes.add("samples that are not numbers were taken as gaps");
        }
        from = i + 1;
      }
    }
  }

  void add(Station station) {
    sites.add(new Site(station, Span.ALWAYS));
  }

  void add(FileContents contents) {
    for (Trace trace : contents.traces()) {
      Waveform waveform =
          new Waveform(trace.id(), trace.start(), trace.sampleRateHz(), trace.samples());
      waveform.unit = trace.quantity() == Quantity.COUNTS ? null : new Unit(trace.quantity(), 1);
      add(waveform);
      rank = Rank.HEADER;
    }
    contents.stations().forEach(this::add);
    contents.channels().forEach(channel -> sensors.add(Sensor.of(channel)));
    contents.picks().forEach(pick -> arrivals.add(new Arrival(pick, "")));
    events.addAll(contents.events());
    notes.addAll(contents.notes());
  }

  FileContents toContents() {
    Set<String> remarks = new LinkedHashSet<>(notes);
    List<Trace> traces = new ArrayList<>();
    for (Waveform waveform : waveforms) {
      Unit unit = waveform.unit;
      if (unit != null) {
        remarks.add("the file gives the unit as " + unit);
      }
      if (waveform.scale != 1) {
        remarks.add("SCALE is " + Text.number(waveform.scale));
      }
      Quantity quantity = unit != null && unit.inSi() == 1 ? unit.quantity() : Quantity.COUNTS;
      traces.add(
          Trace.of(waveform.storedId, waveform.start, waveform.rateHz, quantity, waveform.samples));
    }
    sensors.stream()
        .filter(sensor -> !sensor.remark().isEmpty())
        .forEach(sensor -> remarks.add(sensor.channel().id() + ": " + sensor.remark()));
    return FileContents.empty()
        .withSource(name, format)
        .withTraces(traces)
        .withStations(sites.stream().map(Site::station).distinct().toList())
        .withChannels(sensors.stream().filter(Sensor::motion).map(Sensor::channel).toList())
        .withEvents(events)
        .withPicks(arrivals.stream().map(Arrival::pick).toList())
        .withNotes(List.copyOf(remarks));
  }
}
