package org.lpdt.io;

import java.util.List;
import java.util.Objects;
import org.lpdt.core.Channel;
import org.lpdt.core.Event;
import org.lpdt.core.Pick;
import org.lpdt.core.Station;
import org.lpdt.core.Trace;

/** What one file holds, before it is matched with others. */
public final class FileContents {
  private static final FileContents EMPTY =
      new FileContents("", "", List.of(), List.of(), List.of(), List.of(), List.of(), List.of());

  private final String name;
  private final String format;
  private final List<Trace> traces;
  private final List<Station> stations;
  private final List<Channel> channels;
  private final List<Event> events;
  private final List<Pick> picks;
  private final List<String> notes;

  private FileContents(
      String name,
      String format,
      List<Trace> traces,
      List<Station> stations,
      List<Channel> channels,
      List<Event> events,
      List<Pick> picks,
      List<String> notes) {
    this.name = Objects.requireNonNull(name);
    this.format = Objects.requireNonNull(format);
    this.traces = List.copyOf(traces);
    this.stations = List.copyOf(stations);
    this.channels = List.copyOf(channels);
    this.events = List.copyOf(events);
    this.picks = List.copyOf(picks);
    this.notes = List.copyOf(notes);
  }

  /** Nothing, to which the {@code with} methods add. */
  public static FileContents empty() {
    return EMPTY;
  }

  /** A copy that comes from this file, in this format. */
  public FileContents withSource(String newName, String newFormat) {
    return new FileContents(newName, newFormat, traces, stations, channels, events, picks, notes);
  }

  /** A copy with these traces in place of its own. */
  public FileContents withTraces(List<Trace> newTraces) {
    return new FileContents(name, format, newTraces, stations, channels, events, picks, notes);
  }

  /** A copy with these stations in place of its own. */
  public FileContents withStations(List<Station> newStations) {
    return new FileContents(name, format, traces, newStations, channels, events, picks, notes);
  }

  /** A copy with these channels in place of its own. */
  public FileContents withChannels(List<Channel> newChannels) {
    return new FileContents(name, format, traces, stations, newChannels, events, picks, notes);
  }

  /** A copy with these events in place of its own. */
  public FileContents withEvents(List<Event> newEvents) {
    return new FileContents(name, format, traces, stations, channels, newEvents, picks, notes);
  }

  /** A copy with these picks in place of its own. */
  public FileContents withPicks(List<Pick> newPicks) {
    return new FileContents(name, format, traces, stations, channels, events, newPicks, notes);
  }

  /** A copy with these notes in place of its own. */
  public FileContents withNotes(List<String> newNotes) {
    return new FileContents(name, format, traces, stations, channels, events, picks, newNotes);
  }

  /** The file's path; that of a member of an archive is "records.zip!member". */
  public String name() {
    return name;
  }

  /**
   * The format's name, such as "miniSEED", or "unknown" for a stray file in a folder or an archive.
   */
  public String format() {
    return format;
  }

  /**
   * The waveforms, in the file's order. Values as stored, in whatever unit, are marked {@link
   * org.lpdt.core.Quantity#COUNTS}; {@link #notes()} gives the unit that the file states.
   */
  public List<Trace> traces() {
    return traces;
  }

  /** The stations. */
  public List<Station> stations() {
    return stations;
  }

  /** The channels of ground motion, one for each epoch. */
  public List<Channel> channels() {
    return channels;
  }

  /** The events. */
  public List<Event> events() {
    return events;
  }

  /** The P and S picks. */
  public List<Pick> picks() {
    return picks;
  }

  /** What else the reader noticed: the stated unit, damage, doubtful metadata. */
  public List<String> notes() {
    return notes;
  }

  @Override
  public String toString() {
    return name
        + " ("
        + format
        + "): "
        + traces.size()
        + " traces, "
        + stations.size()
        + " stations, "
        + channels.size()
        + " channels, "
        + events.size()
        + " events, "
        + picks.size()
        + " picks";
  }
}
