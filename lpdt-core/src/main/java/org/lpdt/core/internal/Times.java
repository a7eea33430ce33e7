package org.lpdt.core.internal;

import java.time.Instant;

/** Arithmetic between instants and seconds. */
public final class Times {
  private Times() {}

  public static double secondsBetween(Instant from, Instant to) {
    return (double) (to.getEpochSecond() - from.getEpochSecond())
        + (to.getNano() - from.getNano()) / 1e9;
  }

  /** The later (or earlier) instant, to the nearest nanosecond. */
  public static Instant plusSeconds(Instant time, double seconds) {
    double whole = Math.floor(seconds);
    return time.plusSeconds((long) whole).plusNanos(Math.round((seconds - whole) * 1e9));
  }
}
