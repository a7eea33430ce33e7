package org.lpdt.core.internal;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.Estimate;
import org.lpdt.core.Magnitude;

/** Builds the stored form of a value: ordered keys, and no key for an absent answer. */
public final class MapWriter {
  private final Map<String, Object> map = new LinkedHashMap<>();

  /**
   * Adds a string, number, boolean, list, map, array, enum or instant. Null and empty Optionals add
   * nothing.
   */
  public MapWriter put(String key, @Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      put(key, optional.orElse(null));
    } else if (value instanceof OptionalDouble optional) {
      optional.ifPresent(number -> put(key, number));
    } else if (value instanceof Enum<?> constant) {
      map.put(key, constant.name());
    } else if (value instanceof Instant time) {
      map.put(key, time.toString());
    } else if (value instanceof double[] numbers) {
      map.put(key, Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof int[] numbers) {
      map.put(key, Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof Estimate estimate) {
      map.put(key, StoredForms.toMap(estimate));
    } else if (value instanceof Magnitude magnitude) {
      map.put(key, StoredForms.toMap(magnitude));
    } else if (value != null) {
      map.put(key, value);
    }
    return this;
  }

  public Map<String, Object> build() {
    return Collections.unmodifiableMap(map);
  }
}
