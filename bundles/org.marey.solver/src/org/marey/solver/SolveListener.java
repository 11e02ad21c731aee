package org.marey.solver;

/** Follows a solve and can stop it. Both methods are called on the solver's threads. */
public interface SolveListener {
  /** Hears nothing and never stops. */
  SolveListener NONE = new SolveListener() {};

  /**
   * The state so far, after a better timetable or bound and at intervals. Calls do not overlap.
   * Return quickly: the engine waits.
   */
  default void progressed(Result soFar) {}

  /** Asked very often. Once true, the solve returns the best that it has. */
  default boolean isCancelled() {
    return false;
  }
}
