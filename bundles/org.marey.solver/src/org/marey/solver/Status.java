package org.marey.solver;

import java.util.Locale;

/** What a solve has proven. */
public enum Status {
  /** No valid timetable has less delay. */
  OPTIMAL,
  /** The best among those that the chosen heuristic rules allow. */
  OPTIMAL_UNDER_RULES,
  /** Valid, but not proven best. */
  FEASIBLE,
  /** There is no timetable. */
  INFEASIBLE,
  /** No timetable within the limit, or none that the rules allow. */
  UNKNOWN;

  /** As the command line and plan files spell it, such as "optimal-under-rules". */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether a result of this status comes with a timetable. */
  public boolean hasTimetable() {
    return this != INFEASIBLE && this != UNKNOWN;
  }
}
