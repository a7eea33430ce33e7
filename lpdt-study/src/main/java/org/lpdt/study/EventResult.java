package org.lpdt.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.Estimate;
import org.lpdt.core.Event;
import org.lpdt.core.FaultingStyle;
import org.lpdt.core.FocalMechanism;
import org.lpdt.core.Magnitude;
import org.lpdt.core.internal.MapReader;
import org.lpdt.core.internal.MapWriter;
import org.lpdt.core.internal.StoredForms;
import org.lpdt.source.FirstMotionResult;
import org.lpdt.source.FirstMotionSearch;
import org.lpdt.source.LpdtResult;
import org.lpdt.source.LpdtStatus;
import org.lpdt.spectral.SpectralResult;

/** What both methods say of one earthquake. */
public final class EventResult {
  private static final int FORMAT_VERSION = 1;

  private final Event event;
  private final @Nullable LpdtResult lpdt;
  private final @Nullable SpectralResult spectral;
  private final @Nullable FirstMotionResult firstMotion;
  private final EventAnalysis settings;
  private final List<String> inputWarnings;

  EventResult(
      Event event,
      @Nullable LpdtResult lpdt,
      @Nullable SpectralResult spectral,
      @Nullable FirstMotionResult firstMotion,
      FirstMotionSearch search,
      List<String> inputWarnings) {
    this.event = event;
    this.lpdt = lpdt;
    this.spectral = spectral;
    this.firstMotion = firstMotion;
    this.settings =
        EventAnalysis.of(
            lpdt == null ? null : lpdt.settings(),
            spectral == null ? null : spectral.settings(),
            search);
    this.inputWarnings = List.copyOf(inputWarnings);
  }

  /** The earthquake as it was given. */
  public Event event() {
    return event;
  }

  /** The time-domain result, unless that method was skipped. */
  public Optional<LpdtResult> lpdt() {
    return Optional.ofNullable(lpdt);
  }

  /** The frequency-domain result, unless that method was skipped. */
  public Optional<SpectralResult> spectral() {
    return Optional.ofNullable(spectral);
  }

  /** The first-motion search, which runs only when the event came with no mechanism. */
  public Optional<FirstMotionResult> firstMotion() {
    return Optional.ofNullable(firstMotion);
  }

  /** The Zoback class of the catalogue's mechanism, or else of the first motions. */
  public Optional<FaultingStyle> faultingStyle() {
    return event
        .mechanism()
        .map(FocalMechanism::faultingStyle)
        .or(() -> firstMotion().flatMap(FirstMotionResult::faultingStyle));
  }

  /** Whether either method gave a magnitude or a lower bound. */
  public boolean hasMagnitude() {
    return lpdtMagnitude().isPresent() || spectralMagnitude().isPresent();
  }

  /**
   * A sentence that says so, if the two magnitudes' intervals do not overlap. A lower bound
   * conflicts only from above.
   */
  public Optional<String> disagreement() {
    Magnitude time = lpdtMagnitude().orElse(null);
    Magnitude frequency = spectralMagnitude().orElse(null);
    if (time == null || frequency == null) {
      return Optional.empty();
    }
    boolean timeIsBound = lpdt().orElseThrow().status() == LpdtStatus.LOWER_BOUND;
    boolean frequencyIsBound = spectral().orElseThrow().isLowerBound();
    boolean apart =
        (time.lower() > frequency.upper() && !frequencyIsBound)
            || (frequency.lower() > time.upper() && !timeIsBound);
    return apart
        ? Optional.of(
            "The two magnitudes disagree beyond their intervals: LPDT gives "
                + (timeIsBound ? "at least " : "")
                + time
                + " and the spectra "
                + (frequencyIsBound ? "at least " : "")
                + frequency
                + (time.type().equals(frequency.type()) ? "." : ", on different scales."))
        : Optional.empty();
  }

  private Optional<String> stressDropDisagreement() {
    Estimate time = lpdt().flatMap(LpdtResult::stressDropPascals).orElse(null);
    Estimate frequency = spectral().flatMap(SpectralResult::stressDropPascals).orElse(null);
    return time == null
            || frequency == null
            || (time.lower() <= frequency.upper() && frequency.lower() <= time.upper())
        ? Optional.empty()
        : Optional.of(
            "The two stress drops differ beyond their intervals. Each holds only for its own source model, and a slow start or a second subevent lowers LPDT's.");
  }

  /**
   * Every doubt, once each: disagreements, each method's, and what the reader noticed in the files.
   */
  public List<String> warnings() {
    return Stream.of(
            disagreement().stream().toList(),
            stressDropDisagreement().stream().toList(),
            lpdt().map(LpdtResult::warnings).orElse(List.of()),
            spectral().map(SpectralResult::warnings).orElse(List.of()),
            inputWarnings)
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** The settings that made it. */
  public EventAnalysis settings() {
    return settings;
  }

  private Optional<Magnitude> lpdtMagnitude() {
    return lpdt()
        .filter(result -> result.status() != LpdtStatus.UNAVAILABLE)
        .map(LpdtResult::magnitude);
  }

  private Optional<Magnitude> spectralMagnitude() {
    return spectral().filter(result -> result.reason().isEmpty()).map(SpectralResult::magnitude);
  }

  /** The whole result as plain maps, lists, text and numbers, with a format version. */
  public Map<String, Object> toMap() {
    return new MapWriter()
        .put("formatVersion", FORMAT_VERSION)
        .put("event", StoredForms.toMap(event))
        .put("warnings", warnings())
        .put("inputWarnings", inputWarnings)
        .put("disagreement", disagreement())
        .put("faultingStyle", faultingStyle())
        .put("lpdt", lpdt().map(LpdtResult::toMap))
        .put("spectral", spectral().map(SpectralResult::toMap))
        .put("firstMotion", firstMotion().map(FirstMotionResult::toMap))
        .put("firstMotionSettings", firstMotion == null ? settings.firstMotion().toMap() : null)
        .build();
  }

  /** Reads the form that {@link #toMap()} gives, from this release or an earlier one. */
  public static EventResult fromMap(Map<String, ?> map) {
    MapReader in = new MapReader("", map);
    in.requireVersion(FORMAT_VERSION);
    Function<String, Optional<Map<String, Object>>> section =
        key -> in.optional(key, in::object).map(MapReader::toMap);
    FirstMotionResult firstMotion =
        section.apply("firstMotion").map(FirstMotionResult::fromMap).orElse(null);
    return new EventResult(
        StoredForms.event(in.object("event")),
        section.apply("lpdt").map(LpdtResult::fromMap).orElse(null),
        section.apply("spectral").map(SpectralResult::fromMap).orElse(null),
        firstMotion,
        firstMotion != null
            ? firstMotion.settings()
            : FirstMotionSearch.fromMap(in.object("firstMotionSettings").toMap()),
        in.texts("inputWarnings"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EventResult that && toMap().equals(that.toMap());
  }

  @Override
  public int hashCode() {
    return Objects.hash(event, lpdt, spectral);
  }

  @Override
  public String toString() {
    return (event.id().isEmpty() ? "" : event.id() + ": ")
        + Stream.concat(lpdt().stream(), spectral().stream())
            .map(Object::toString)
            .collect(Collectors.joining("; "))
        + (warnings().isEmpty()
            ? ""
            : "; " + warnings().size() + " warning" + (warnings().size() == 1 ? "" : "s"));
  }
}
