package org.marey.benchmark;

import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * One engine's run on one plan. A figure that the run did not give is null.
 *
 * @param secondsByDelay when each better timetable came, where the run tells
 * @param fault why the run does not count, or null
 */
record Trial(
    String engine,
    String status,
    Long delay,
    Long bound,
    Double firstTimetableSeconds,
    Double seconds,
    Long peakMegabytes,
    NavigableMap<Long, Double> secondsByDelay,
    String fault) {

  static Trial failed(String engine, String fault) {
    return new Trial(engine, "failed", null, null, null, null, null, new TreeMap<>(), fault);
  }

  boolean isProven() {
    return status.equals("optimal") || isInfeasible();
  }

  boolean isInfeasible() {
    return status.equals("infeasible");
  }

  /** Whether the run claims that no timetable has so little delay. */
  boolean excludes(long otherDelay) {
    return isInfeasible() || bound != null && bound > otherDelay;
  }

  Double proofSeconds() {
    return isProven() ? seconds : null;
  }

  String describe() {
    return engine
        + ": "
        + (fault != null
            ? fault
            : status + ", delay " + delay + ", bound " + bound + ", " + seconds + " s");
  }
}
