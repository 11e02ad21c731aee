package org.marey.solver.routing;

import org.marey.solver.engine.Engine;

/** An engine that also solves problems in which trains choose their routes. */
public interface RoutingEngine extends Engine {
  /**
   * Works until it has a proof or the monitor says to stop, and tells the monitor all that it finds
   * and proves. One seed and one thread give one result.
   */
  void solve(RoutingProblem problem, long seed, RoutingMonitor monitor);
}
