package org.marey.solver.routing;

import org.marey.solver.SolveOptions;
import org.marey.solver.faults.EngineFaults;
import org.marey.solver.plugins.PluginException;

/** Solves routing problems. It lets no solution out that has not passed the checker. */
public final class RoutingSolver {
  private RoutingSolver() {}

  /** As {@link #solve(RoutingProblem, SolveOptions, RoutingListener)}, with nobody listening. */
  public static RoutingResult solve(RoutingProblem problem, SolveOptions options) {
    return solve(problem, options, RoutingListener.NONE);
  }

  /**
   * Returns on a proof, at the time limit, when the listener cancels or when the calling thread is
   * interrupted, always with the best so far.
   *
   * @throws PluginException if the engine takes no such problem, does not load, throws or answers
   *     wrongly
   * @throws IllegalArgumentException if the options hold rules or the printed capacity equations
   */
  public static RoutingResult solve(
      RoutingProblem problem, SolveOptions options, RoutingListener listener) {
    if (!options.rules().isEmpty() || options.printedCapacity()) {
      throw new IllegalArgumentException(
          "Overtaking rules and the printed capacity equations are for plans only");
    }
    if (!(options.engine().load() instanceof RoutingEngine engine)) {
      throw new PluginException(
          options.engine(),
          "cannot take a problem in which trains choose their routes"
              + EngineFaults.thoseThatCan(RoutingEngine.class::isInstance),
          null);
    }
    return new RoutingRun(problem, options, listener).run(engine);
  }
}
