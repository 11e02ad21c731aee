package org.marey.engine.search;

import java.util.List;
import org.marey.solver.Result;
import org.marey.solver.SolveOptions;
import org.marey.solver.Solver;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.snapshot.Corridor;

/** Runs the search as the product does. */
final class Solves {
  static final SolveOptions ONE_THREAD =
      new SolveOptions(Contribution.engine("search", new SearchEngine())).withThreads(1);

  private Solves() {}

  static Result solve(Corridor corridor, SolveOptions options) {
    return Solver.solve(List.of(corridor), options);
  }
}
