package org.lpdt.source;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.Channel;
import org.lpdt.core.ChannelId;
import org.lpdt.core.Event;
import org.lpdt.core.Phase;
import org.lpdt.core.Pick;
import org.lpdt.core.Position;
import org.lpdt.core.Recording;
import org.lpdt.core.Station;
import org.lpdt.core.Trace;
import org.lpdt.core.internal.Require;
import org.lpdt.core.internal.Times;
import org.lpdt.signal.AllenPicker;
import org.lpdt.signal.Component;
import org.lpdt.signal.ScreeningResult;
import org.lpdt.signal.StationRecord;

/**
 * A live LPDT estimate from packets as they arrive. Each update runs the batch analysis on the
 * samples received so far, so the last one agrees with it. Every method may be called from any
 * thread.
 *
 * <pre>{@code
 * LpdtTracker tracker = LpdtTracker.of(LpdtAnalysis.defaults(), stations, channels);
 * tracker.accept(packet);   // from the feed, in any order
 * tracker.locate(event);    // when a hypocentre comes, and whenever it is revised
 * LpdtUpdate now = tracker.update();
 * }</pre>
 */
public final class LpdtTracker {
  private static final double DEFAULT_HISTORY_SECONDS = 120;
  private static final double ORIGIN_ERROR_SECONDS = 3;

  private final LpdtAnalysis analysis;
  private final AllenPicker picker;
  private final double historySeconds;

  /** The stations and channels; its event is a stand-in until there is a hypocentre. */
  private final Recording network;

  private final Map<ChannelId, LiveChannel> channels = new ConcurrentHashMap<>();
  private final Map<Map.Entry<String, Phase>, Pick> picks = new ConcurrentHashMap<>();
  private volatile @Nullable Event event;
  private LpdtStatus previous = LpdtStatus.UNAVAILABLE;

  private LpdtTracker(LpdtAnalysis analysis, Recording network, double historySeconds) {
    if (!(analysis.screening().picker() instanceof AllenPicker allen)) {
      throw new IllegalArgumentException(
          "the picker \""
              + analysis.screening().picker().name()
              + "\" cannot run packet by packet; use an AllenPicker, and pass your own picks to accept(Pick)");
    }
    this.analysis = analysis;
    this.picker = allen;
    this.network = network;
    this.historySeconds = Require.inRange("historySeconds", historySeconds, 60, 86_400);
  }

  /**
   * A tracker that can wait at least 120 s for a hypocentre or a late packet.
   *
   * @param channels responses for packets in counts, and orientations that the channel codes do not
   *     imply
   */
  public static LpdtTracker of(
      LpdtAnalysis analysis, Collection<Station> stations, Collection<Channel> channels) {
    return of(analysis, stations, channels, DEFAULT_HISTORY_SECONDS);
  }

  /**
   * A tracker that keeps this much of each vertical channel, 60 s or more. It also keeps the 120 s
   * on each side of the origin time, and of the channel's loudest onset.
   */
  public static LpdtTracker of(
      LpdtAnalysis analysis,
      Collection<Station> stations,
      Collection<Channel> channels,
      double historySeconds) {
    return new LpdtTracker(
        analysis,
        Recording.of(Event.of(Position.of(0, 0), 0), stations, List.of()).withChannels(channels),
        historySeconds);
  }

  /**
   * Takes in a packet of any length. It may be late, repeated or out of order. A channel whose rate
   * or quantity changes starts afresh.
   *
   * @return false if it is of no use: empty, not vertical, or from a station that the tracker was
   *     not given
   */
  public boolean accept(Trace packet) {
    if (packet.size() == 0) {
      return false;
    }
    LiveChannel live = channels.get(packet.id());
    if (live == null || !live.fits(packet)) {
      Channel channel = network.channel(packet.id());
      if (!channel.isVertical() || network.station(packet.id().stationId()).isEmpty()) {
        return false;
      }
      live =
          channels.compute(
              packet.id(),
              (id, known) ->
                  known != null && known.fits(packet)
                      ? known
                      : new LiveChannel(packet, channel, picker, historySeconds));
    }
    Event located = event;
    live.accept(packet, located == null ? null : located.originTime().orElse(null));
    return true;
  }

  /**
   * Takes in a pick, which wins over the tracker's own and replaces an earlier one of that phase
   * there.
   *
   * @return false if it is from a station that the tracker was not given
   */
  public boolean accept(Pick pick) {
    boolean known = network.station(pick.stationId()).isPresent();
    if (known) {
      picks.put(Map.entry(pick.stationId(), pick.phase()), pick);
    }
    return known;
  }

  /** Sets or revises the hypocentre. Its origin time may be rough or missing. */
  public void locate(Event hypocenter) {
    event = Objects.requireNonNull(hypocenter);
  }

  /** The estimate from the samples received so far. */
  public synchronized LpdtUpdate update() {
    Map<ChannelId, LiveChannel> live = Map.copyOf(channels);
    Event located = event;
    LpdtResult result = located == null ? unlocated() : analyse(located, live);
    LpdtUpdate update =
        new LpdtUpdate(
            live.values().stream()
                .map(LiveChannel::end)
                .max(Comparator.naturalOrder())
                .orElse(null),
            result,
            previous);
    previous = result.status();
    return update;
  }

  /** Forgets the hypocentre, picks and samples, for the next earthquake. */
  public synchronized void reset() {
    event = null;
    picks.clear();
    channels.clear();
    previous = LpdtStatus.UNAVAILABLE;
  }

  long storedSamples() {
    return channels.values().stream().mapToLong(LiveChannel::storedSamples).sum();
  }

  private LpdtResult unlocated() {
    LpdtAnswers answers = new LpdtAnswers();
    answers.reason = "there is no hypocentre yet";
    return new LpdtResult(analysis, answers, List.of());
  }

  private LpdtResult analyse(Event located, Map<ChannelId, LiveChannel> live) {
    Function<ChannelId, LiveChannel> channel = id -> Objects.requireNonNull(live.get(id));
    Recording tokens =
        network
            .withEvent(located)
            .withTraces(live.values().stream().map(LiveChannel::token).toList())
            .withPicks(picks.values().stream().filter(pick -> couldBelong(pick, located)).toList());
    ScreeningResult screened =
        analysis.screening().withPicker(token -> channel.apply(token.id()).onsets()).run(tokens);
    LpdtRun.Measurer measurer =
        new LpdtRun.Measurer() {
          @Override
          public Optional<PdSeries> measure(
              Component vertical, Instant onset, double windowSeconds, double highPassHz) {
            return channel
                .apply(vertical.channel().id())
                .measure(onset, windowSeconds, highPassHz, analysis.settings());
          }

          @Override
          public String whyUnpicked(StationRecord station) {
            return "no P onset so far";
          }
        };
    return new LpdtRun(analysis, located, screened, measurer).result();
  }

  /** Picks outlive a new hypocentre, and must not pass from a main shock to its aftershock. */
  private static boolean couldBelong(Pick pick, Event located) {
    double slack = ORIGIN_ERROR_SECONDS + located.originTimeUncertaintySeconds();
    return located
        .originTime()
        .map(origin -> Times.secondsBetween(origin, pick.time()))
        .map(seconds -> seconds >= -slack && seconds <= LiveChannel.KEEP_SECONDS + slack)
        .orElse(true);
  }

  @Override
  public String toString() {
    return "LPDT tracker of "
        + channels.size()
        + " live channels, "
        + (event == null ? "with no hypocentre" : "following " + event);
  }
}
