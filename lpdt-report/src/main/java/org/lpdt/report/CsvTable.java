package org.lpdt.report;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.Estimate;

/** The columns of a CSV file whose rows are values of one type. */
final class CsvTable<T> {
  private final Map<String, Function<T, ?>> columns = new LinkedHashMap<>();

  /** A column of text, numbers, flags, enums or instants; an empty Optional is an empty cell. */
  CsvTable<T> column(String name, Function<T, ?> value) {
    columns.put(name, value);
    return this;
  }

  /** Three columns: name, name_lower and name_upper. */
  CsvTable<T> estimate(String name, Function<T, Optional<Estimate>> value) {
    return column(name, row -> value.apply(row).map(Estimate::value))
        .column(name + "_lower", row -> value.apply(row).map(Estimate::lower))
        .column(name + "_upper", row -> value.apply(row).map(Estimate::upper));
  }

  /** All the columns of another table, which are empty for a row that has no such part. */
  <P> CsvTable<T> include(CsvTable<P> other, Function<T, Optional<P>> part) {
    other.columns.forEach((name, value) -> column(name, row -> part.apply(row).map(value)));
    return this;
  }

  /** The header and one line a row. */
  String text(Collection<? extends T> rows) {
    StringBuilder text = new StringBuilder(line(columns.keySet().stream()));
    for (T row : rows) {
      text.append(
          line(
              columns.entrySet().stream()
                  .map(column -> cell(column.getKey(), column.getValue().apply(row)))));
    }
    return text.toString();
  }

  private static String line(Stream<String> cells) {
    return CSVFormat.RFC4180.format(cells.toArray()) + "\n";
  }

  private static String cell(String name, @Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return cell(name, optional.orElse(null));
    }
    if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? cell(name, optional.getAsDouble()) : "";
    }
    if (value instanceof Number number) {
      return JsonWriter.number(name, number);
    }
    // Where ';' or a tab parts the cells, as in much of Europe, a formula could also follow one.
    return value == null
        ? ""
        : value.toString().replaceAll("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+\\-@＝＋－＠])", "$1'");
  }
}
