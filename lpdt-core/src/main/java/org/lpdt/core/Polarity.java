package org.lpdt.core;

/** The direction of the ground's first vertical motion. */
public enum Polarity {
  /** Up: a compression. */
  UP,
  /** Down: a dilatation. */
  DOWN
}
