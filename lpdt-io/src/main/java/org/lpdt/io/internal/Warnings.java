package org.lpdt.io.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Gathers warnings, so that one that holds for many files or channels is said once. */
final class Warnings {
  private static final int NAMED = 4;

  private final Map<String, Set<String>> subjects = new LinkedHashMap<>();

  void add(String message, Object subject) {
    subjects.computeIfAbsent(message, key -> new TreeSet<>()).add(subject.toString());
  }

  void add(String message) {
    subjects.computeIfAbsent(message, key -> new TreeSet<>());
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    subjects.forEach(
        (message, names) -> lines.add(names.isEmpty() ? message : some(names) + ": " + message));
    return lines;
  }

  /** The first few of many names. */
  static String some(Collection<?> names) {
    String first =
        names.stream().limit(NAMED).map(Object::toString).collect(Collectors.joining(", "));
    return names.size() <= NAMED ? first : first + " and " + (names.size() - NAMED) + " more";
  }

  /** Some text from a file, safe to print and in quotes. */
  static String quote(String text) {
    return "\""
        + (text.length() > 60 ? text.substring(0, 60) + "…" : text).replaceAll("\\p{Cc}", "?")
        + "\"";
  }
}
