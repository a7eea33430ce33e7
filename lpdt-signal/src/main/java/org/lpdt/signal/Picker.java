package org.lpdt.signal;

import java.util.List;
import org.lpdt.core.Trace;

/**
 * Finds possible P arrivals. {@link Screening} then chooses among them by the other stations'
 * move-out.
 */
@FunctionalInterface
public interface Picker {
  /**
   * The onsets in a vertical trace, in time order. It may be called from several threads at once.
   */
  List<Onset> onsets(Trace vertical);

  /**
   * The name that stored settings record, and by which {@link java.util.ServiceLoader} finds it
   * again.
   */
  default String name() {
    return "custom";
  }
}
