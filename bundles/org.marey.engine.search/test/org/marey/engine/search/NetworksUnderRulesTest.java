package org.marey.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.marey.solver.Result;
import org.marey.solver.RuleBans;
import org.marey.solver.Solver;
import org.marey.solver.Status;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.testkit.BruteForce;
import org.marey.testkit.RandomNetworks;

class NetworksUnderRulesTest {
  private static final int PLANS = Integer.getInteger("marey.plans", 4000);

  @Test
  void findsTheSameOptimumAsBruteForceUnderArbitraryBans() {
    int bitten = 0;
    for (int seed = 0; seed < PLANS / 4; seed++) {
      int salt = seed;
      Rule arbitrary =
          (corridor, overtaken, overtaker, station) ->
              (salt + overtaken * 5 + overtaker * 7 + station) % 4 > 0;
      List<Contribution<Rule>> rules = List.of(Contribution.rule("arbitrary", false, arbitrary));
      Network network = seed % 2 == 0 ? RandomNetworks.tiny(seed) : RandomNetworks.of(seed, 4, 3);
      for (Network part : network.parts()) {
        bitten += compare(part, rules, "seed " + seed) ? 1 : 0;
      }
    }
    assertTrue(bitten > PLANS / 800, "the bans changed the optimum of " + bitten);
  }

  /** Returns whether the bans change the optimum. */
  private static boolean compare(Network part, List<Contribution<Rule>> rules, String label) {
    Optional<Long> free = BruteForce.solve(part).map(Schedule::delay);
    Optional<Long> ruled = BruteForce.solve(part, RuleBans.of(part, rules)).map(Schedule::delay);
    Result result = Solver.solve(part, Solves.ONE_THREAD.withRules(rules));
    if (ruled.isPresent()) {
      assertEquals(Status.OPTIMAL_UNDER_RULES, result.status(), label);
      assertEquals(ruled.get(), result.delay().orElseThrow(), label);
      assertTrue(result.bound() <= free.orElseThrow(), label);
    } else {
      assertFalse(result.status().hasTimetable(), label);
      assertTrue(free.isEmpty() || result.status() == Status.UNKNOWN, label);
    }
    return !ruled.equals(free);
  }
}
