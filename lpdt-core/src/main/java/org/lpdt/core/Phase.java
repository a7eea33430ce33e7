package org.lpdt.core;

/** A body wave. */
public enum Phase {
  /** The compressional wave. */
  P,
  /** The shear wave. */
  S
}
