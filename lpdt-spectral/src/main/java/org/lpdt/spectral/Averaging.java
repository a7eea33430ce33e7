package org.lpdt.spectral;

/** How the stations' values become the event's. */
public enum Averaging {
  /** The mean of the logarithms, after outlying stations are named and set aside. */
  ROBUST,
  /** The median. */
  MEDIAN,
  /** The mean of the logarithms of all stations. */
  MEAN
}
