package org.marey.engine.search;

import org.marey.engine.search.tree.SuffixTimetable;

/**
 * Passes better timetables on to the solver, which checks each. That is slow for a large one, and
 * for the first in a fresh process, so it must not hold up the search.
 */
final class Reports implements AutoCloseable {
  private static final long LEAST_PAUSE_NANOS = 20_000_000;

  /** The pause after a report is this many times as long as the report took. */
  private static final int PAUSE = 10;

  private final Progress progress;
  private SuffixTimetable reported;
  private Thread reporting;
  private volatile boolean busy;
  private volatile long next = System.nanoTime();

  Reports(Progress progress) {
    this.progress = progress;
  }

  /** Reports the timetable if it is news and a report is due. It may be null. */
  void offer(SuffixTimetable best) {
    if (!progress.isHeard() || best == reported || busy || System.nanoTime() - next < 0) {
      return;
    }
    reported = best;
    busy = true;
    if (progress.threads() == 1) {
      report(best);
    } else {
      reporting = new Thread(() -> report(best), "Marey report");
      reporting.setDaemon(true);
      reporting.start();
    }
  }

  /** Waits for the report that is under way. */
  @Override
  public void close() {
    try {
      if (reporting != null) {
        reporting.join();
      }
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
    }
  }

  private void report(SuffixTimetable timetable) {
    long began = System.nanoTime();
    progress.found(timetable);
    next = began + LEAST_PAUSE_NANOS + PAUSE * (System.nanoTime() - began);
    busy = false;
  }
}
