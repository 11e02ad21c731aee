package org.marey.solver.routing;

import org.marey.solver.engine.Budget;

/** A routing engine's line to the solver while it works. Any thread may use it. */
public interface RoutingMonitor extends Budget {
  /** Reports a better solution. The call checks it, which takes time in proportion to its size. */
  void found(RoutingSolution solution);

  /** Reports a proven lower bound on the cost, and the search nodes so far. */
  void advanced(long bound, long nodes);

  /** Reports a proof that there is no solution. */
  void infeasible(long nodes);
}
