package org.marey.solver.engine;

import org.marey.solver.snapshot.Schedule;

/**
 * An engine's line to the solver while it works. Any thread may use it. Marey implements it, and so
 * may an engine that runs another.
 */
public interface EngineMonitor extends Budget {
  /** Reports a better schedule. The call checks it, which takes time in proportion to its size. */
  void found(Schedule schedule);

  /** Reports a proven lower bound on the task's delay, and the search nodes so far. */
  void advanced(long bound, long nodes);
}
