package org.marey.engine.search.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.marey.engine.search.network.NetworkModel;
import org.marey.engine.search.proof.WorkBudget;
import org.marey.solver.engine.Bans;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.testkit.BruteForce;
import org.marey.testkit.RandomCorridors;
import org.marey.testkit.RandomNetworks;

/** Small plans seldom yield a lesson that is worth storing, so here every one is stored. */
class LessonsTest {
  private static final int PLANS = Integer.getInteger("marey.plans", 4000) / 4;

  @Test
  void storingEveryLessonKeepsTheOptimumOfBruteForce() {
    for (int seed = 0; seed < PLANS; seed++) {
      Network network = RandomNetworks.tiny(seed);
      NetworkModel model = new NetworkModel(network, Bans.NONE);
      if (model.isFeasible()) {
        assertEquals(
            BruteForce.solve(network).map(Schedule::delay),
            prove(model, 0).delay(),
            "seed " + seed);
      }
    }
  }

  @Test
  void storedLessonsSaveNodesAndChangeNoOptimum() {
    long nodesWith = 0;
    long nodesWithout = 0;
    for (int seed = 0; seed < PLANS / 2; seed++) {
      Network network =
          seed % 4 == 0
              ? Network.of(RandomCorridors.of(seed, 7, 5))
              : RandomNetworks.of(seed, 8, 5);
      NetworkModel model = new NetworkModel(network, Bans.NONE);
      if (model.isFeasible()) {
        Outcome with = prove(model, 0);
        Outcome without = prove(model, Long.MAX_VALUE);
        assertEquals(without.delay(), with.delay(), "seed " + seed);
        nodesWith += with.nodes();
        nodesWithout += without.nodes();
      }
    }
    assertTrue(nodesWith < 0.8 * nodesWithout, nodesWith + " against " + nodesWithout);
  }

  private record Outcome(Optional<Long> delay, long nodes) {}

  /** Many short passes, so that each meets the lessons of the last. */
  private static Outcome prove(NetworkModel model, long worthStoring) {
    Suffixes suffixes = new Suffixes(model);
    try (SearchThreads threads = new SearchThreads(model, worthStoring)) {
      for (int first = model.trains() - 1; first >= 0; first--) {
        suffixes.raise(first, 0);
        for (long step = 4; !suffixes.isSettled(first); step *= 2) {
          long ceiling = step > 2_000 ? Suffixes.IMPOSSIBLE : suffixes.bound(first) + step;
          Goal goal =
              Goal.toProve(suffixes, first, ceiling, new WorkBudget(Long.MAX_VALUE, () -> false));
          threads.pursue(goal);
          suffixes.raise(first, goal.proven());
        }
        assertEquals(suffixes.delay(first), suffixes.bound(first));
      }
      return new Outcome(
          Optional.ofNullable(suffixes.best(0)).map(best -> model.forcedDelay() + best.delay()),
          threads.nodes());
    }
  }
}
