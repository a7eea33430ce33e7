package org.lpdt.core;

/** What the samples of a trace measure. */
public enum Quantity {
  /** Digitiser counts, which need the channel's response to mean anything. */
  COUNTS("counts"),
  /** Ground displacement in m. */
  DISPLACEMENT("m"),
  /** Ground velocity in m/s. */
  VELOCITY("m/s"),
  /** Ground acceleration in m/s². */
  ACCELERATION("m/s²");

  private final String unit;

  Quantity(String unit) {
    this.unit = unit;
  }

  /** The symbol of the unit. */
  public String unit() {
    return unit;
  }

  /**
   * How many times displacement was differentiated to give this: 0, 1 or 2.
   *
   * @throws IllegalStateException for counts
   */
  public int derivativeOrder() {
    return switch (this) {
      case DISPLACEMENT -> 0;
      case VELOCITY -> 1;
      case ACCELERATION -> 2;
      case COUNTS ->
          throw new IllegalStateException(
              "counts are not ground motion; remove the instrument response first");
    };
  }
}
