package org.marey.engine.search;

import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.solver.engine.Budget;
import org.marey.solver.run.ForwardingBudget;

/** The search's line to the solver, whatever the kind of problem. As such, it reports nothing. */
class Progress extends ForwardingBudget {
  Progress(Budget budget) {
    super(budget);
  }

  /** Whether anyone hears of its timetables. */
  boolean isHeard() {
    return false;
  }

  /** Reports a better timetable of all trains. */
  void found(SuffixTimetable timetable) {}

  void advanced(long bound, long nodes) {}
}
