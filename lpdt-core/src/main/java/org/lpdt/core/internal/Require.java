package org.lpdt.core.internal;

/** Argument checks whose messages give the value and the valid range. NaN never passes. */
public final class Require {
  private Require() {}

  public static double finite(String name, double value) {
    return check(Double.isFinite(value), name, value, "a finite number");
  }

  public static double positive(String name, double value) {
    return check(value > 0 && Double.isFinite(value), name, value, "finite and above 0");
  }

  public static double nonNegative(String name, double value) {
    return check(value >= 0 && Double.isFinite(value), name, value, "finite and at least 0");
  }

  public static double inRange(String name, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new IllegalArgumentException(
          name + " is " + value + "; it must be from " + min + " to " + max);
    }
    return value;
  }

  public static int inRange(String name, int value, int min, int max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          name + " is " + value + "; it must be from " + min + " to " + max);
    }
    return value;
  }

  public static double[] allFinite(String name, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        finite(name + "[" + i + "]", values[i]);
      }
    }
    return values;
  }

  private static double check(boolean valid, String name, double value, String range) {
    if (!valid) {
      throw new IllegalArgumentException(name + " is " + value + "; it must be " + range);
    }
    return value;
  }
}
