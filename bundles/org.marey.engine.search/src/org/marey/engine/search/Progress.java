package org.marey.engine.search;

import java.time.Duration;
import org.marey.engine.search.tree.SuffixTimetable;

/** The search's line to the solver, whatever the kind of problem. */
interface Progress {
  boolean shouldStop();

  Duration timeLeft();

  int threads();

  /** Reports a better timetable of all trains. */
  void found(SuffixTimetable timetable);

  void advanced(long bound, long nodes);
}
