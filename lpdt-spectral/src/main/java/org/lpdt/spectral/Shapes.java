package org.lpdt.spectral;

import java.util.Locale;
import java.util.ServiceLoader;
import org.lpdt.core.internal.Require;

/** The shapes that come with the library, and the search for others by name. */
final class Shapes {
  private Shapes() {}

  enum BuiltIn implements SpectralShape {
    BRUNE,
    BOATWRIGHT;

    @Override
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public double amplitude(double ratio, double fallOff) {
      double power = Math.pow(Require.nonNegative("ratio", ratio), fallOff);
      return this == BRUNE ? 1 / (1 + power) : 1 / Math.sqrt(1 + power * power);
    }

    @Override
    public String toString() {
      return id();
    }
  }

  /** Keeps the name of a shape that is not installed, so that a stored result still opens. */
  record Missing(String id) implements SpectralShape {
    @Override
    public double amplitude(double ratio, double fallOff) {
      throw refusal();
    }

    IllegalArgumentException refusal() {
      return new IllegalArgumentException(
          "shape is \""
              + id
              + "\"; it must be brune, boatwright or the id of an installed"
              + " provider of "
              + SpectralShape.class.getName());
    }
  }

  static SpectralShape find(String id) {
    for (SpectralShape shape : BuiltIn.values()) {
      if (shape.id().equalsIgnoreCase(id)) {
        return shape;
      }
    }
    for (SpectralShape shape : ServiceLoader.load(SpectralShape.class)) {
      if (shape.id().equals(id)) {
        return shape;
      }
    }
    return new Missing(id);
  }
}
