package org.lpdt.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A Markdown table. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  Table(String... headings) {
    row((Object[]) headings);
    text.append("|---".repeat(headings.length)).append("|\n");
  }

  Table row(Object... cells) {
    text.append(
        Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |\n")));
    return this;
  }

  /** A measure beside its target. */
  Table target(String measure, String found, String target, boolean met) {
    return row(measure, found, target, met ? "met" : "**missed**");
  }

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  static <T> String share(List<T> items, Predicate<T> test) {
    long count = items.stream().filter(test).count();
    return format("%d of %d (%.1f%%)", count, items.size(), 100.0 * count / items.size());
  }

  static <T> double fraction(List<T> items, Predicate<T> test) {
    return items.stream().filter(test).count() / (double) items.size();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
