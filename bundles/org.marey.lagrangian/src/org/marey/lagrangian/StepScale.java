package org.marey.lagrangian;

/**
 * Says whether the subgradient step aims 5 % above the delay, or above the whole objective, of the
 * timetable without overtaking.
 */
public enum StepScale {
  /** Its delay. */
  DELAY,
  /** Its objective, as published. That counts from midnight, so steps grow with the hour. */
  OBJECTIVE
}
