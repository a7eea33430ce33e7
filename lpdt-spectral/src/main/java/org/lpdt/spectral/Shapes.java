package org.lpdt.spectral;

import java.util.List;
import java.util.ServiceLoader;
import org.lpdt.core.internal.Require;

/** The shapes that come with the library, and the search for others by name. */
final class Shapes {
  static final SpectralShape BRUNE = new BuiltIn("brune", false);
  static final SpectralShape BOATWRIGHT = new BuiltIn("boatwright", true);

  private Shapes() {}

  private record BuiltIn(@Override String name, boolean sharp) implements SpectralShape {
    @Override
    public double amplitude(double ratio, double fallOff) {
      double power = Math.pow(Require.nonNegative("ratio", ratio), fallOff);
      return sharp ? 1 / Math.sqrt(1 + power * power) : 1 / (1 + power);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** Keeps the name of a shape that is not installed, so that a stored result still opens. */
  record Missing(@Override String name) implements SpectralShape {
    @Override
    public double amplitude(double ratio, double fallOff) {
      throw refusal();
    }

    IllegalArgumentException refusal() {
      return new IllegalArgumentException(
          "shape is \""
              + name
              + "\"; it must be brune, boatwright or the name of an installed"
              + " provider of "
              + SpectralShape.class.getName());
    }
  }

  static SpectralShape find(String name) {
    for (SpectralShape shape : List.of(BRUNE, BOATWRIGHT)) {
      if (shape.name().equalsIgnoreCase(name)) {
        return shape;
      }
    }
    for (SpectralShape shape : ServiceLoader.load(SpectralShape.class)) {
      if (shape.name().equals(name)) {
        return shape;
      }
    }
    return new Missing(name);
  }
}
