package org.lpdt.catalog;

import org.lpdt.study.EventSummary;

/** One event of a run has been dealt with. */
public final class CatalogProgress {
  /** What was done for an event. More values may be added. */
  public enum Outcome {
    /** It had no finished result, and was analysed. */
    ANALYZED,
    /** Its finished result had the same settings and input, and was kept. */
    REUSED,
    /** Its result had other settings or input, so it was analysed again. */
    REPLACED,
    /** It could not be read or analysed; {@link EventSummary#failure()} says why. */
    FAILED
  }

  private final int done;
  private final int total;
  private final Outcome outcome;
  private final EventSummary event;

  CatalogProgress(int done, int total, Outcome outcome, EventSummary event) {
    this.done = done;
    this.total = total;
    this.outcome = outcome;
    this.event = event;
  }

  /** The number of events dealt with so far, this one included. */
  public int done() {
    return done;
  }

  /** The number of events in this run or shard. */
  public int total() {
    return total;
  }

  /** What was done. */
  public Outcome outcome() {
    return outcome;
  }

  /** The event's answers. */
  public EventSummary event() {
    return event;
  }

  @Override
  public String toString() {
    return done + "/" + total + " " + outcome + " " + event;
  }
}
