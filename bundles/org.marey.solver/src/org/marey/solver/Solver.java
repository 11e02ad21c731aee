package org.marey.solver;

import java.util.List;
import org.marey.solver.engine.Engine;
import org.marey.solver.faults.EngineFaults;
import org.marey.solver.plugins.PluginException;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;

/**
 * Solves corridors, or the parts of a network, side by side. It lets no schedule out that has not
 * passed the checker.
 */
public final class Solver {
  private Solver() {}

  /** As {@link #solve(List, SolveOptions, SolveListener)}, with nobody listening. */
  public static Result solve(List<Corridor> corridors, SolveOptions options) {
    return solve(corridors, options, SolveListener.NONE);
  }

  /** As {@link #solve(Network, SolveOptions, SolveListener)}, with each corridor as one part. */
  public static Result solve(
      List<Corridor> corridors, SolveOptions options, SolveListener listener) {
    return solveParts(corridors.stream().map(Network::of).toList(), options, listener);
  }

  /** As {@link #solve(Network, SolveOptions, SolveListener)}, with nobody listening. */
  public static Result solve(Network network, SolveOptions options) {
    return solve(network, options, SolveListener.NONE);
  }

  /**
   * Solves each of the {@link Network#parts}. Returns on a proof, at the time limit, when the
   * listener cancels or when the calling thread is interrupted, always with the best so far.
   *
   * @throws PluginException if the engine cannot take the network, or if it or a rule does not
   *     load, throws or answers wrongly
   */
  public static Result solve(Network network, SolveOptions options, SolveListener listener) {
    return solveParts(network.parts(), options, listener);
  }

  private static Result solveParts(
      List<Network> parts, SolveOptions options, SolveListener listener) {
    Engine engine = options.engine().load();
    if (!engine.supportsPrintedCapacity() && options.printedCapacity()) {
      throw new PluginException(
          options.engine(), "cannot use the printed capacity equations; choose a MIP engine", null);
    }
    for (Network part : parts) {
      if (part.corridor().isEmpty() && !engine.supportsNetworks()) {
        throw new PluginException(
            options.engine(),
            "solves only plain double-track lines, and cannot take "
                + part.title()
                + EngineFaults.thoseThatCan(Engine::supportsNetworks),
            null);
      }
      if (part.corridor().isEmpty() && options.printedCapacity()) {
        throw new PluginException(
            options.engine(),
            "cannot use the printed capacity equations on "
                + part.title()
                + ": they are for plain double-track lines",
            null);
      }
    }
    return new Solve(parts, options, listener).run();
  }
}
