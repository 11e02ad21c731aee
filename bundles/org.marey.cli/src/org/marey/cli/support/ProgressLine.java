package org.marey.cli.support;

import java.io.PrintStream;

/**
 * Shows progress in one line on standard error that rewrites itself. It is silent unless that is a
 * terminal.
 */
public final class ProgressLine implements AutoCloseable {
  private static final int WIDTH = 79;
  private static final long QUIET_NANOS = 500_000_000;
  private static final long INTERVAL_NANOS = 100_000_000;

  private final PrintStream terminal = onTerminal() ? System.err : null;
  private long due = System.nanoTime() + QUIET_NANOS;
  private int shown;

  /** May be called often, from any thread. A short run shows nothing. */
  public synchronized void show(String text) {
    if (isDue()) {
      due = System.nanoTime() + INTERVAL_NANOS;
      rewrite(text.substring(0, Math.min(WIDTH, text.length())));
    }
  }

  /** Whether {@link #show} would print now. Ask first where the text is costly to make. */
  public synchronized boolean isDue() {
    return terminal != null && System.nanoTime() - due >= 0;
  }

  /** Wipes the line. */
  @Override
  public synchronized void close() {
    if (shown > 0) {
      // Two more for the ^C that a terminal echoes.
      shown = Math.min(WIDTH, shown + 2);
      rewrite("");
      terminal.print('\r');
      terminal.flush();
    }
  }

  private void rewrite(String text) {
    terminal.print("\r" + text + " ".repeat(Math.max(0, shown - text.length())));
    terminal.flush();
    shown = text.length();
  }

  /** Java can only tell whether input and output are a terminal, so the launcher says. */
  private static boolean onTerminal() {
    String said = System.getProperty("marey.terminal");
    return said == null ? System.console() != null : Boolean.parseBoolean(said);
  }
}
