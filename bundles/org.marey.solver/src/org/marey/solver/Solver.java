package org.marey.solver;

import java.util.List;
import org.marey.solver.plugins.PluginException;
import org.marey.solver.snapshot.Corridor;

/** Solves corridors side by side, and lets no schedule out that has not passed the checker. */
public final class Solver {
  private Solver() {}

  /** As {@link #solve(List, SolveOptions, SolveListener)}, with nobody listening. */
  public static Result solve(List<Corridor> corridors, SolveOptions options) {
    return solve(corridors, options, SolveListener.NONE);
  }

  /**
   * Returns on a proof, at the time limit, when the listener cancels or when the calling thread is
   * interrupted, always with the best so far.
   *
   * @throws PluginException if the engine or a rule does not load, throws or answers wrongly
   */
  public static Result solve(
      List<Corridor> corridors, SolveOptions options, SolveListener listener) {
    if (!options.engine().load().supportsPrintedCapacity() && options.printedCapacity()) {
      throw new PluginException(
          options.engine(), "cannot use the printed capacity equations; choose a MIP engine", null);
    }
    return new Solve(corridors, options, listener).run();
  }
}
