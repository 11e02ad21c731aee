package org.marey.analysis;

import org.marey.solver.Status;
import org.marey.solver.snapshot.Schedule;

/**
 * Holds what a solve has found for a network as a whole.
 *
 * @param schedule null unless the status has a timetable
 * @param bound no timetable has less delay
 */
public record Solution(Status status, Schedule schedule, long bound) {
  /** Whether more time could not change it. */
  public boolean isSettled() {
    return status == Status.OPTIMAL || status == Status.INFEASIBLE;
  }
}
