package org.marey.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.marey.engine.search.legs.BeamSearch;
import org.marey.engine.search.legs.NestedLegSearch;
import org.marey.engine.search.network.NetworkModel;
import org.marey.engine.search.proof.NestedProblems;
import org.marey.engine.search.proof.Proof;
import org.marey.engine.search.proof.Race;
import org.marey.engine.search.proof.WorkBudget;
import org.marey.engine.search.tree.Suffixes;
import org.marey.solver.check.Checker;
import org.marey.solver.engine.Bans;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.testkit.BruteForce;
import org.marey.testkit.RandomCorridors;

/** The search by legs on its own: in the engine, small plans are over before it has a turn. */
class SearchByLegsTest {
  private static final int PLANS = Integer.getInteger("marey.plans", 4000);
  private static final long NONE = Suffixes.IMPOSSIBLE;

  @Test
  void findsTheOptimumOfBruteForce() {
    for (int seed = 0; seed < PLANS; seed++) {
      Corridor corridor = RandomCorridors.tiny(seed);
      long optimum = BruteForce.solve(corridor).map(Schedule::delay).orElse(NONE);
      assertEquals(optimum, byLegs(corridor, 1), "seed " + seed);
    }
  }

  @Test
  void findsTheOptimumOfTheSearchOnConflictsWithAnyNumberOfThreads() {
    for (int seed = 0; seed < PLANS / 10; seed++) {
      Corridor corridor = RandomCorridors.of(seed, 6 + seed % 3, 3 + seed % 4);
      assertEquals(byConflicts(corridor), byLegs(corridor, 1 + seed % 3), "seed " + seed);
    }
  }

  @Test
  void findsThatOptimumWhereAllTrainsAreAskedForAtOnce() {
    for (int seed = 0; seed < PLANS / 20; seed++) {
      Corridor corridor = Corridors.burst(RandomCorridors.of(seed, 7, 4));
      assertEquals(byConflicts(corridor), byLegs(corridor, 1), "seed " + seed);
    }
  }

  @Test
  void keepsATrueBoundWhenItBuildsOnRungsThatAreNotSolved() {
    int unproven = 0;
    for (int seed = 0; seed < PLANS / 20; seed++) {
      Corridor corridor = Corridors.withoutLatest(RandomCorridors.of(seed, 8, 5));
      NetworkModel model = new NetworkModel(Network.of(corridor), Bans.NONE);
      Suffixes suffixes = new Suffixes(model);
      try (Proof proof = new Proof(new NestedLegSearch(model, suffixes))) {
        for (int rung = proof.frontier(); rung >= 0; rung--) {
          proof.estimate(rung, 1000L << seed % 8, () -> false);
        }
      }
      long optimum = byConflicts(corridor);
      assertTrue(suffixes.boundOfAll() <= optimum, "seed " + seed);
      unproven += suffixes.boundOfAll() > 0 && suffixes.boundOfAll() < optimum ? 1 : 0;
    }
    assertTrue(unproven > PLANS / 200, "stopped half way: " + unproven);
  }

  @Test
  void findsThatOptimumInARaceWithTheSearchOnConflicts() {
    for (int seed = 0; seed < PLANS / 20; seed++) {
      Corridor corridor = Corridors.withoutLatest(RandomCorridors.of(seed, 8, 5));
      NetworkModel model = new NetworkModel(Network.of(corridor), Bans.NONE);
      Suffixes suffixes = new Suffixes(model);
      Optional<NestedProblems> rival = Optional.of(new NestedLegSearch(model, suffixes));
      try (Race race = new Race(tree(model, suffixes), () -> rival, 100L << seed % 10)) {
        while (suffixes.isOpen()) {
          race.advance(1 + seed % 2, () -> false);
        }
      }
      assertEquals(byConflicts(corridor), checked(model, suffixes), "seed " + seed);
    }
  }

  @Test
  void sweepsOutValidTimetablesThatAreMostlyOptimal() {
    int optimal = 0;
    for (int seed = 0; seed < PLANS / 20; seed++) {
      Corridor corridor = Corridors.withoutLatest(RandomCorridors.of(seed, 7, 5));
      NetworkModel model = new NetworkModel(Network.of(corridor), Bans.NONE);
      Suffixes suffixes = new Suffixes(model);
      new BeamSearch(model, suffixes)
          .sweep(100, 1, new WorkBudget(Long.MAX_VALUE, () -> false))
          .ifPresent(suffixes::offer);
      optimal += checked(model, suffixes) == byConflicts(corridor) ? 1 : 0;
    }
    assertTrue(optimal > 0.8 * PLANS / 20, "optimal: " + optimal);
  }

  private static long byLegs(Corridor corridor, int threads) {
    NetworkModel model = new NetworkModel(Network.of(corridor), Bans.NONE);
    if (!model.isFeasible()) {
      return NONE;
    }
    Suffixes suffixes = new Suffixes(model);
    climb(new NestedLegSearch(model, suffixes), threads);
    long delay = checked(model, suffixes);
    assertTrue(delay == NONE || delay == suffixes.boundOfAll(), "bound " + suffixes.boundOfAll());
    return delay;
  }

  private static long byConflicts(Corridor corridor) {
    NetworkModel model = new NetworkModel(Network.of(corridor), Bans.NONE);
    if (!model.isFeasible()) {
      return NONE;
    }
    Suffixes suffixes = new Suffixes(model);
    climb(tree(model, suffixes), 1);
    return checked(model, suffixes);
  }

  private static NestedProblems tree(NetworkModel model, Suffixes suffixes) {
    return new NestedConflictSearch(model, suffixes, new Improver(model, suffixes, 0, () -> false));
  }

  private static void climb(NestedProblems ladder, int threads) {
    ladder.grow(threads);
    try (Proof proof = new Proof(ladder)) {
      while (proof.frontier() >= 0) {
        proof.advance(Long.MAX_VALUE, () -> false);
      }
    }
  }

  private static long checked(NetworkModel model, Suffixes suffixes) {
    if (suffixes.best(0) == null) {
      return NONE;
    }
    Schedule schedule = model.schedule(suffixes.best(0));
    assertEquals(List.of(), Checker.check(schedule));
    assertEquals(suffixes.delay(0), schedule.delay());
    return schedule.delay();
  }
}
