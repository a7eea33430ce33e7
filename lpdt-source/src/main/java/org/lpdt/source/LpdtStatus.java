package org.lpdt.source;

/** How much an LPDT curve can say. */
public enum LpdtStatus {
  /** The curve levelled off: there is a magnitude, and usually a duration and size. */
  PLATEAU,
  /** The curve was still rising when it ended: the earthquake is at least this large. */
  LOWER_BOUND,
  /** Too few stations were usable to draw a curve. */
  UNAVAILABLE
}
