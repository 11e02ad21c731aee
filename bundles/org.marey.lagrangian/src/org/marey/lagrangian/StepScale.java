package org.marey.lagrangian;

/** What the step's target lies 5 % above, in the timetable without overtaking. */
public enum StepScale {
  /** Its delay. */
  DELAY,
  /** Its objective, as published. That counts from midnight, so steps grow with the hour. */
  OBJECTIVE
}
