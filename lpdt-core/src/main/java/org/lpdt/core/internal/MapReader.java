package org.lpdt.core.internal;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lpdt.core.Estimate;
import org.lpdt.core.Magnitude;

/** Reads the stored form of a value, with errors that name the key. */
public final class MapReader {
  private final String path;
  private final Map<?, ?> map;
  private final Set<String> asked = new TreeSet<>();

  /** The path, such as "lpdt", comes before each key in messages. */
  public MapReader(String path, Map<?, ?> map) {
    this.path = path;
    this.map = map;
  }

  public boolean has(String key) {
    asked.add(key);
    return map.get(key) != null;
  }

  /** Reads a key that may be absent, as in {@code in.optional("b", in::number)}. */
  public <T> Optional<T> optional(String key, Function<String, T> reader) {
    return has(key) ? Optional.of(reader.apply(key)) : Optional.empty();
  }

  public double number(String key) {
    return get(key, Number.class, "a number").doubleValue();
  }

  public int integer(String key) {
    double value = number(key);
    if (value != (int) value) {
      throw wrong(key, value, "a whole number");
    }
    return (int) value;
  }

  public long longInteger(String key) {
    return get(key, Number.class, "a whole number").longValue();
  }

  public boolean flag(String key) {
    return get(key, Boolean.class, "true or false");
  }

  public String text(String key) {
    return get(key, String.class, "text");
  }

  public Instant time(String key) {
    try {
      return Instant.parse(text(key));
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(
          name(key) + " must be a time like 2019-07-04T18:27:59.44Z", e);
    }
  }

  public <E extends Enum<E>> E choice(String key, Class<E> type) {
    String text = text(key);
    for (E constant : type.getEnumConstants()) {
      if (constant.name().equalsIgnoreCase(text)) {
        return constant;
      }
    }
    throw wrong(key, text, "one of " + Arrays.toString(type.getEnumConstants()));
  }

  public double[] numbers(String key) {
    return list(key, Number.class, "a list of numbers").stream()
        .mapToDouble(Number::doubleValue)
        .toArray();
  }

  public List<String> texts(String key) {
    return list(key, String.class, "a list of text");
  }

  public MapReader object(String key) {
    return new MapReader(name(key), get(key, Map.class, "an object"));
  }

  public List<MapReader> objects(String key) {
    return list(key, Map.class, "a list of objects").stream()
        .map(item -> new MapReader(name(key), item))
        .toList();
  }

  /** An object whose keys are data, such as station terms. */
  public SortedMap<String, Double> numbersByName(String key) {
    MapReader in = object(key);
    SortedMap<String, Double> numbers = new TreeMap<>();
    in.toMap().keySet().forEach(name -> numbers.put(name, in.number(name)));
    return numbers;
  }

  public Estimate estimate(String key, String unit) {
    MapReader in = object(key);
    return Estimate.of(in.number("value"), in.number("lower"), in.number("upper"), unit);
  }

  public Magnitude magnitude(String key) {
    return Magnitude.of(object(key).text("type"), estimate(key, ""));
  }

  /** The whole object, to hand to another class's {@code fromMap}. */
  public Map<String, Object> toMap() {
    Map<String, Object> copy = new LinkedHashMap<>();
    map.forEach((key, value) -> copy.put(String.valueOf(key), value));
    return copy;
  }

  /** Refuses a stored form that a later release wrote. */
  public void requireVersion(int newest) {
    int version = integer("formatVersion");
    if (version < 1 || version > newest) {
      throw new IllegalArgumentException(
          name("formatVersion")
              + " is "
              + version
              + ", but this release reads 1 to "
              + newest
              + "; upgrade lpdt");
    }
  }

  /** Fails on any key that was never asked for, and suggests the nearest one that was. */
  public void rejectUnknownKeys() {
    for (Object key : map.keySet()) {
      String unknown = String.valueOf(key);
      if (!asked.contains(unknown)) {
        String nearest =
            Collections.min(asked, Comparator.comparingInt(known -> editDistance(known, unknown)));
        throw new IllegalArgumentException(
            "unknown key \"" + name(unknown) + "\"; did you mean \"" + nearest + "\"?");
      }
    }
  }

  private <T> T get(String key, Class<T> type, String expected) {
    asked.add(key);
    Object value = map.get(key);
    if (value == null) {
      throw new IllegalArgumentException(name(key) + " is missing; it must be " + expected);
    }
    return cast(key, value, type, expected);
  }

  private <T> List<T> list(String key, Class<T> type, String expected) {
    List<?> items = get(key, List.class, expected);
    return items.stream().map(item -> cast(key, item, type, expected)).toList();
  }

  private <T> T cast(String key, Object value, Class<T> type, String expected) {
    if (!type.isInstance(value)) {
      throw wrong(key, value, expected);
    }
    return type.cast(value);
  }

  private IllegalArgumentException wrong(String key, Object value, String expected) {
    return new IllegalArgumentException(name(key) + " is " + value + "; it must be " + expected);
  }

  private String name(String key) {
    return path.isEmpty() ? key : path + "." + key;
  }

  private static int editDistance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
