package org.lpdt.study;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lpdt.core.Magnitude;
import org.lpdt.core.Magnitudes;

/** The one source and one scale of magnitude that a catalogue's statistics are set against. */
public final class MagnitudeAxis {
  /** Tables write -999 and the like for a magnitude that is missing. */
  private static final double LARGEST_MAGNITUDE = 12;

  private final MagnitudeSource source;
  private final String scale;

  MagnitudeAxis(MagnitudeSource source, String scale) {
    this.source = source;
    this.scale = scale;
  }

  /** One spelling for each scale. The kinds of moment magnitude, such as Mww and Mwr, are Mw. */
  static String scaleOf(String type) {
    String lower = type.strip().toLowerCase(Locale.ROOT);
    return switch (lower) {
      case "mw", "mww", "mwc", "mwr", "mwb" -> "Mw";
      case "ms" -> "Ms";
      case "ml" -> "ML";
      // Only the letter case tells broadband mB from short-period mb.
      case "mb" -> type.strip().equals("mB") ? "mB" : "mb";
      case "" -> "M";
      default -> lower.startsWith("m") ? "M" + lower.substring(1) : lower;
    };
  }

  static Optional<Magnitude> plausible(EventSummary event, MagnitudeSource source) {
    return event.magnitude(source).filter(each -> Math.abs(each.value()) <= LARGEST_MAGNITUDE);
  }

  /** Where the magnitudes come from. */
  public MagnitudeSource source() {
    return source;
  }

  /** Their scale, such as "Mw". */
  public String scale() {
    return scale;
  }

  /** An event's magnitude, if it has one from this source and on this scale. */
  public Optional<Magnitude> magnitude(EventSummary event) {
    return plausible(event, source).filter(each -> scaleOf(each.type()).equals(scale));
  }

  /**
   * The moment for a magnitude: log10 M0 = 1.5·Mw + 9.1, or 1.5·Ms + 9.0 as in Wang et al. (2021).
   * Other scales give none.
   */
  public OptionalDouble momentNewtonMeters(double magnitude) {
    return switch (scale) {
      case "Mw" -> OptionalDouble.of(Magnitudes.momentNewtonMeters(magnitude));
      case "Ms" -> OptionalDouble.of(Magnitudes.momentNewtonMetersFromMs(magnitude));
      default -> OptionalDouble.empty();
    };
  }

  /** For example "catalogue Mw". */
  @Override
  public String toString() {
    return source.label() + " " + scale;
  }
}
