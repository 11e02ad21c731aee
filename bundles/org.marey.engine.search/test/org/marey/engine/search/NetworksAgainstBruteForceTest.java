package org.marey.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.marey.solver.Result;
import org.marey.solver.SolveOptions;
import org.marey.solver.Solver;
import org.marey.solver.Status;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.testkit.BruteForce;
import org.marey.testkit.RandomNetworks;

class NetworksAgainstBruteForceTest {
  private static final int PLANS = Integer.getInteger("marey.plans", 4000);

  @Test
  void findsTheSameOptimumAndTheSameInfeasiblePlans() {
    int infeasible = 0;
    for (int seed = 0; seed < PLANS; seed++) {
      infeasible += compare(RandomNetworks.tiny(seed), Solves.ONE_THREAD, seed) ? 0 : 1;
    }
    assertTrue(infeasible > PLANS / 100 && infeasible < PLANS / 2, "infeasible: " + infeasible);
  }

  @Test
  void findsTheSameOptimumWithFiveTrainsOnTwoThreads() {
    for (int seed = 0; seed < PLANS / 40; seed++) {
      compare(RandomNetworks.of(seed, 5, 4), Solves.ONE_THREAD.withThreads(2), seed);
    }
  }

  /** Returns whether there is a timetable. */
  private static boolean compare(Network network, SolveOptions options, int seed) {
    Optional<Schedule> expected = BruteForce.solve(network);
    Result result = Solver.solve(network, options);
    assertEquals(
        expected.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), "seed " + seed);
    expected.ifPresent(
        best -> assertEquals(best.delay(), result.delay().orElseThrow(), "seed " + seed));
    return expected.isPresent();
  }
}
