package org.lpdt.cli;

import java.util.Locale;

/**
 * How far a long run has got: a bar that is redrawn on a screen, and a line each tenth in a log.
 */
final class Progress {
  private static final int BAR_WIDTH = 30;
  private static final int LINES_IN_A_LOG = 10;

  private final Terminal terminal;
  private final long startNanos = System.nanoTime();
  private int drawnWidth;

  Progress(Terminal terminal) {
    this.terminal = terminal;
  }

  void show(int done, int total) {
    String count = done + " of " + TextTable.count(total, "event");
    if (!terminal.interactive()) {
      if ((long) done * LINES_IN_A_LOG / total > (done - 1L) * LINES_IN_A_LOG / total) {
        terminal.note(count);
      }
      return;
    }
    int filled = (int) ((long) BAR_WIDTH * done / total);
    long secondsLeft = Math.round((System.nanoTime() - startNanos) * 1e-9 / done * (total - done));
    String bar =
        "["
            + "#".repeat(filled)
            + "-".repeat(BAR_WIDTH - filled)
            + "] "
            + count
            + String.format(Locale.ROOT, ", %d:%02d left", secondsLeft / 60, secondsLeft % 60);
    clear();
    terminal.err().print(bar);
    terminal.err().flush();
    drawnWidth = bar.length();
  }

  void note(String line) {
    clear();
    terminal.note(line);
  }

  /** Takes the bar off the screen. */
  void clear() {
    if (drawnWidth > 0) {
      terminal.err().print("\r" + " ".repeat(drawnWidth) + "\r");
      terminal.err().flush();
      drawnWidth = 0;
    }
  }
}
