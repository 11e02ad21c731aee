package org.marey.lagrangian;

import java.util.Locale;

/**
 * Says why the iterations ended. Where parts ended for different reasons, the one that stands first
 * here counts.
 */
public enum Stop {
  /** No bound is too high. */
  INFEASIBLE("there is no timetable"),
  /** By the listener. */
  CANCELLED("stopped on request"),
  /** For a MIP engine. */
  TOO_LARGE("too many trains meet for a MIP"),
  /** Of the options. */
  TIME_LIMIT("the time is up"),
  /** Of the options. */
  ITERATION_LIMIT("the last iteration is done"),
  /** No multiplier moved by 0.005. */
  SETTLED("further iterations would change nothing"),
  /** The subproblem's best solution is a valid timetable, with the bound as its delay. */
  OPTIMAL("the bound is the optimum");

  private final String meaning;

  Stop(String meaning) {
    this.meaning = meaning;
  }

  /** As JSON spells it, such as "time-limit". */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A clause for people to read. */
  public String meaning() {
    return meaning;
  }
}
