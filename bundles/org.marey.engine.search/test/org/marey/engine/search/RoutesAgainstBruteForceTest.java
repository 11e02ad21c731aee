package org.marey.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.marey.solver.SolveOptions;
import org.marey.solver.Status;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.routing.RoutingResult;
import org.marey.solver.routing.RoutingSolution;
import org.marey.solver.routing.RoutingSolver;
import org.marey.testkit.routing.RandomRoutingProblems;
import org.marey.testkit.routing.RoutingBruteForce;

class RoutesAgainstBruteForceTest {
  private static final int PROBLEMS = Integer.getInteger("marey.plans", 4000);

  @Test
  void findsTheSameOptimumAndTheSameDeadlocks() {
    int infeasible = 0;
    for (int seed = 0; seed < PROBLEMS; seed++) {
      infeasible += compare(RandomRoutingProblems.tiny(seed), Solves.ONE_THREAD, seed) ? 0 : 1;
    }
    assertTrue(
        infeasible > PROBLEMS / 100 && infeasible < PROBLEMS / 2, "infeasible: " + infeasible);
  }

  @Test
  void findsTheSameOptimumWithFourTrainsOnTwoThreads() {
    for (int seed = 0; seed < PROBLEMS / 50; seed++) {
      compare(RandomRoutingProblems.of(seed, 4, 4), Solves.ONE_THREAD.withThreads(2), seed);
    }
  }

  /** Returns whether there is a solution. */
  private static boolean compare(RoutingProblem problem, SolveOptions options, int seed) {
    Optional<RoutingSolution> expected = RoutingBruteForce.solve(problem);
    RoutingResult result = RoutingSolver.solve(problem, options);
    assertEquals(
        expected.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), "seed " + seed);
    expected.ifPresent(
        best -> assertEquals(best.cost(), result.cost().orElseThrow(), "seed " + seed));
    return expected.isPresent();
  }
}
