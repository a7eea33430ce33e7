package org.lpdt.signal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.Medium;
import org.lpdt.core.Phase;
import org.lpdt.core.Pick;
import org.lpdt.core.Recording;
import org.lpdt.core.Trace;
import org.lpdt.core.internal.MapReader;
import org.lpdt.core.internal.MapWriter;
import org.lpdt.core.internal.StoredForms;
import org.lpdt.core.internal.Text;
import org.lpdt.core.internal.Times;

/**
 * Groups a recording's traces into sites and sensors, and finds the P arrival at each site. A pick
 * that came with the recording wins. Otherwise the picker's onsets are checked against the other
 * stations' move-out, so that the origin time may be rough or missing.
 */
public final class Screening {

  private final Medium medium;
  private final Picker picker;

  private Screening(Medium medium, Picker picker) {
    this.medium = Objects.requireNonNull(medium);
    this.picker = Objects.requireNonNull(picker);
  }

  /** {@link AllenPicker#defaults()}, with travel times through {@link Medium#crustOverMantle()}. */
  public static Screening defaults() {
    return new Screening(Medium.crustOverMantle(), AllenPicker.defaults());
  }

  /** A copy that predicts travel times through this medium. */
  public Screening withMedium(Medium newMedium) {
    return new Screening(newMedium, picker);
  }

  /** A copy that finds onsets with this picker. */
  public Screening withPicker(Picker newPicker) {
    return new Screening(medium, newPicker);
  }

  /** The medium for travel times. */
  public Medium medium() {
    return medium;
  }

  /** The picker. */
  public Picker picker() {
    return picker;
  }

  /** Finds the arrivals. A station with none is kept, with the reason. */
  public ScreeningResult run(Recording recording) {
    List<String> unlocated = new ArrayList<>();
    List<Site> sites = Site.allOf(recording, medium, unlocated);
    List<Candidates> onsets = sites.stream().map(this::onsets).toList();
    List<Candidates> candidates =
        IntStream.range(0, sites.size())
            .mapToObj(i -> withGivenPick(sites.get(i), onsets.get(i)))
            .toList();
    Association association = Association.of(candidates, recording.event());
    List<StationRecord> stations = new ArrayList<>();
    for (int i = 0; i < sites.size(); i++) {
      stations.add(record(sites.get(i), candidates.get(i), association));
    }
    return new ScreeningResult(
        stations,
        unlocated,
        association.originTime().orElse(null),
        Stream.of(
                InputDoubts.ofDistance(sites),
                association.warning(),
                InputDoubts.ofGivenPicks(sites, onsets))
            .flatMap(Optional::stream)
            .toList());
  }

  /** A given pick is the station's only candidate, and a very clear one. */
  private static Candidates withGivenPick(Site site, Candidates own) {
    Pick given = site.givenP();
    return given == null
        ? own
        : new Candidates(List.of(Onset.of(given.time(), 100, 1)), site.pSeconds(), site.sSeconds());
  }

  private Candidates onsets(Site site) {
    List<Onset> onsets = new ArrayList<>();
    for (Component vertical : verticals(site)) {
      vertical.traces().forEach(trace -> onsets.addAll(picker.onsets(trace)));
    }

    onsets.sort(Comparator.comparing(Onset::time));
    return new Candidates(onsets, site.pSeconds(), site.sSeconds());
  }

  private static List<Component> verticals(Site site) {
    List<Component> verticals = new ArrayList<>();
    site.sensors().forEach(sensor -> sensor.vertical().ifPresent(verticals::add));
    return verticals;
  }

  private static StationRecord record(Site site, Candidates candidates, Association association) {
    Pick pick = site.givenP();
    if (pick == null) {
      pick =
          association
              .choose(candidates)
              .map(onset -> Pick.of(site.station().id(), Phase.P, onset.time()))
              .orElse(null);
    }
    if (pick == null) {
      return new StationRecord(
          site, null, whyUnpicked(site, candidates, association.expected(candidates).orElse(null)));
    }
    for (Component vertical : verticals(site)) {
      pick = FirstMotion.read(pick, vertical);
    }
    return new StationRecord(site, pick, null);
  }

  private static String whyUnpicked(Site site, Candidates candidates, @Nullable Instant expected) {
    List<Component> verticals = verticals(site);
    if (verticals.isEmpty()) {
      return "no vertical component to pick P on";
    }
    if (expected == null) {
      return candidates.onsets().isEmpty()
          ? "no P onset stands out from the noise"
          : "no P onset fits the origin time";
    }
    Optional<String> problem =
        verticals.get(0).problem(expected.minusSeconds(1), expected.plusSeconds(1));
    if (problem.isPresent()) {
      return "no P onset: " + problem.get();
    }
    return candidates
        .firstClear(expected.minusSeconds(10), expected.plusSeconds(10))
        .map(
            onset ->
                "the onset is at odds with the other stations' move-out, by "
                    + Text.fixed(Times.secondsBetween(expected, onset.time()), 1)
                    + " s")
        .orElse("no P onset stands out from the noise");
  }

  /** The settings as plain maps, lists, text and numbers. */
  public Map<String, Object> toMap() {
    MapWriter stored = new MapWriter().put("name", picker.name());
    if (picker instanceof AllenPicker allen) {
      allen.store(stored);
    }
    return new MapWriter()
        .put("medium", StoredForms.toList(medium))
        .put("picker", stored.build())
        .build();
  }

  /**
   * The settings that {@link #toMap()} gave. An absent key takes its default, and an unknown one is
   * refused. A picker that {@link ServiceLoader} cannot find fails only when it is run.
   */
  public static Screening fromMap(Map<String, ?> map) {
    MapReader in = new MapReader("screening", map);
    Screening base = defaults();
    Screening settings =
        new Screening(
            in.optional("medium", in::objects).map(StoredForms::medium).orElse(base.medium),
            in.optional("picker", in::object).map(Screening::picker).orElse(base.picker));
    in.rejectUnknownKeys();
    return settings;
  }

  private static Picker picker(MapReader in) {
    String name = in.optional("name", in::text).orElse("allen");
    Picker picker =
        name.equals("allen")
            ? AllenPicker.restore(in)
            : ServiceLoader.load(Picker.class).stream()
                .map(Supplier::get)
                .filter(found -> found.name().equals(name))
                .findFirst()
                .orElseGet(() -> new MissingPicker(name));
    in.rejectUnknownKeys();
    return picker;
  }

  private record MissingPicker(@Override String name) implements Picker {
    @Override
    public List<Onset> onsets(Trace vertical) {
      throw new IllegalArgumentException(
          "the picker \"" + name + "\" is not on the class path; add it, or use \"allen\"");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Screening that
        && medium.equals(that.medium)
        && picker.equals(that.picker);
  }

  @Override
  public int hashCode() {
    return Objects.hash(medium, picker);
  }

  @Override
  public String toString() {
    return "Screening by "
        + (picker instanceof AllenPicker ? picker : picker.name())
        + "; "
        + medium;
  }
}
