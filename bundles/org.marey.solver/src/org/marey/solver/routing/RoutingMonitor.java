package org.marey.solver.routing;

import java.time.Duration;

/** A routing engine's line to the solver while it works. Any thread may use it. */
public interface RoutingMonitor {
  /** Whether the time is up or the user has asked to stop. Cheap; ask at least every 50 ms. */
  boolean shouldStop();

  /** The time until {@link #shouldStop} turns true at the latest. */
  Duration timeLeft();

  /** How many threads the engine may use. */
  int threads();

  /** Reports a better solution. The call checks it, which takes time in proportion to its size. */
  void found(RoutingSolution solution);

  /** Reports a proven lower bound on the cost, and the search nodes so far. */
  void advanced(long bound, long nodes);

  /** Reports a proof that there is no solution. */
  void infeasible(long nodes);
}
