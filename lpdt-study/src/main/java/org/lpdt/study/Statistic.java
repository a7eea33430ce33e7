package org.lpdt.study;

import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A statistic of a catalogue, or the reason why there is none.
 *
 * @param <T> the kind of answer
 */
public final class Statistic<T> {
  private final @Nullable T value;
  private final String reason;

  private Statistic(@Nullable T value, String reason) {
    this.value = value;
    this.reason = reason;
  }

  static <T> Statistic<T> of(T value) {
    return new Statistic<>(value, "");
  }

  static <T> Statistic<T> absent(String reason) {
    return new Statistic<>(null, reason);
  }

  /** The answer if there are enough events, each of which has what is named. */
  static <T> Statistic<T> needing(int least, int count, String having, Supplier<T> answer) {
    return count >= least
        ? of(answer.get())
        : absent(
            "needs "
                + least
                + " events with "
                + having
                + "; there "
                + (count == 1 ? "is " : "are ")
                + count);
  }

  /** The answer, if there is one. */
  public Optional<T> value() {
    return Optional.ofNullable(value);
  }

  /**
   * The answer.
   *
   * @throws NoSuchElementException with the reason, if there is none
   */
  public T orElseThrow() {
    return value().orElseThrow(() -> new NoSuchElementException(reason));
  }

  /** Why there is no answer. */
  public Optional<String> reason() {
    return value == null ? Optional.of(reason) : Optional.empty();
  }

  Map<String, Object> toMap(Function<T, Map<String, Object>> form) {
    return value == null ? Map.of("reason", reason) : form.apply(value);
  }

  @Override
  public String toString() {
    return value == null ? "none: " + reason : value.toString();
  }
}
