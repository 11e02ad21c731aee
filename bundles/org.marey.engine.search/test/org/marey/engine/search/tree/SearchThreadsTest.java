package org.marey.engine.search.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.marey.engine.search.network.NetworkModel;
import org.marey.engine.search.proof.WorkBudget;
import org.marey.solver.check.Checker;
import org.marey.solver.engine.Bans;
import org.marey.solver.snapshot.Network;
import org.marey.testkit.RandomCorridors;

/** Plans too large for brute force, on which lessons are stored and branches change hands. */
class SearchThreadsTest {
  private static final int PLANS = Integer.getInteger("marey.plans", 4000) / 100;

  @Test
  void nestedBoundsOnThreeThreadsGiveTheOptimumOfOnePlainSearch() {
    int hard = 0;
    for (int seed = 0; seed < PLANS; seed++) {
      NetworkModel model = new NetworkModel(Network.of(RandomCorridors.of(seed, 9, 6)), Bans.NONE);
      if (!model.isFeasible()) {
        continue;
      }
      Suffixes plain = new Suffixes(model);
      Suffixes nested = new Suffixes(model);
      try (SearchThreads alone = new SearchThreads(model);
          SearchThreads three = new SearchThreads(model)) {
        hard += settle(alone, plain, 0).spent() > 200_000 ? 1 : 0;
        three.grow(3);
        // Lessons of the longest suffix lie about while the shorter ones are solved.
        three.pursue(Goal.toProve(nested, 0, plain.bound(0), new WorkBudget(300_000, () -> false)));
        for (int first = model.trains() - 1; first >= 0; first--) {
          settle(three, nested, first);
        }
      }
      assertEquals(plain.bound(0), nested.bound(0), "seed " + seed);
      assertEquals(plain.delay(0), nested.delay(0), "seed " + seed);
      assertTrue(
          nested.best(0) == null || Checker.isValid(model.schedule(nested.best(0))),
          "seed " + seed);
    }
    assertTrue(hard > PLANS / 10, "hard plans: " + hard);
  }

  private static Goal settle(SearchThreads threads, Suffixes suffixes, int first) {
    Goal goal =
        Goal.toProve(
            suffixes, first, Suffixes.IMPOSSIBLE, new WorkBudget(Long.MAX_VALUE, () -> false));
    threads.pursue(goal);
    assertTrue(goal.isFinished());
    suffixes.raise(first, goal.proven());
    assertEquals(suffixes.delay(first), suffixes.bound(first));
    return goal;
  }
}
