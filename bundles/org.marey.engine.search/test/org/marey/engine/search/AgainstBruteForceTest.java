package org.marey.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.marey.solver.Result;
import org.marey.solver.RuleBans;
import org.marey.solver.SolveOptions;
import org.marey.solver.Status;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Schedule;
import org.marey.testkit.BruteForce;
import org.marey.testkit.RandomCorridors;

class AgainstBruteForceTest {
  private static final int PLANS = Integer.getInteger("marey.plans", 4000);

  @Test
  void findsTheSameOptimumAndTheSameInfeasiblePlans() {
    int infeasible = 0;
    for (int seed = 0; seed < PLANS; seed++) {
      infeasible += compare(RandomCorridors.tiny(seed), Solves.ONE_THREAD, seed) ? 0 : 1;
    }
    assertTrue(infeasible > PLANS / 100 && infeasible < PLANS / 2, "infeasible: " + infeasible);
  }

  @Test
  void findsTheSameOptimumWithFiveTrains() {
    for (int seed = 0; seed < PLANS / 100; seed++) {
      compare(RandomCorridors.of(seed, 5, 3), Solves.ONE_THREAD, seed);
    }
  }

  @Test
  void findsTheSameOptimumUnderArbitraryBans() {
    Rule arbitrary =
        (corridor, overtaken, overtaker, station) ->
            (overtaken * 5 + overtaker * 7 + station) % 3 > 0;
    SolveOptions options =
        Solves.ONE_THREAD.withRules(List.of(Contribution.rule("arbitrary", false, arbitrary)));
    for (int seed = 0; seed < PLANS / 4; seed++) {
      compare(RandomCorridors.of(seed, 4, 3), options, seed);
    }
  }

  /** Returns whether there is a timetable. */
  private static boolean compare(Corridor corridor, SolveOptions options, int seed) {
    Optional<Schedule> expected =
        BruteForce.solve(corridor, RuleBans.of(corridor, options.rules()));
    Result result = Solves.solve(corridor, options);
    boolean ruled = !options.rules().isEmpty();
    if (expected.isPresent()) {
      assertEquals(
          ruled ? Status.OPTIMAL_UNDER_RULES : Status.OPTIMAL, result.status(), "seed " + seed);
      assertEquals(expected.get().delay(), result.delay().orElseThrow(), "seed " + seed);
    } else {
      assertEquals(
          ruled && BruteForce.solve(corridor).isPresent() ? Status.UNKNOWN : Status.INFEASIBLE,
          result.status(),
          "seed " + seed);
    }
    return expected.isPresent();
  }
}
