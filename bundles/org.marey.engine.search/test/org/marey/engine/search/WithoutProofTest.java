package org.marey.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.marey.engine.search.network.NetworkModel;
import org.marey.engine.search.proof.Proof;
import org.marey.engine.search.routes.RouteModel;
import org.marey.engine.search.tree.Goal;
import org.marey.engine.search.tree.Neighbourhood;
import org.marey.engine.search.tree.SearchModel;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.engine.search.tree.Suffixes;
import org.marey.solver.check.Checker;
import org.marey.solver.engine.Bans;
import org.marey.solver.routing.RoutingChecker;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.run.Deadline;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.solver.tidy.Tidy;
import org.marey.testkit.RandomCorridors;
import org.marey.testkit.RandomNetworks;
import org.marey.testkit.routing.RandomRoutingProblems;

/** The parts that small problems never reach, as the proof is over first. */
class WithoutProofTest {
  private static final int PLANS = Integer.getInteger("marey.plans", 4000) / 20;

  private static final Progress PATIENT =
      new Progress(new Deadline(() -> 0, Duration.ofHours(1).toNanos(), () -> false, () -> 1));

  @Test
  void groupsBoundEverySuffixTruly() {
    int tight = 0;
    int tried = 0;
    for (int seed = 0; seed < PLANS; seed++) {
      for (Case problem : cases(seed)) {
        SearchModel model = problem.model();
        Suffixes exact = new Suffixes(model);
        Improver improver = new Improver(model, exact, seed, () -> false);
        try (Proof proof = new Proof(new NestedConflictSearch(model, exact, improver))) {
          while (proof.frontier() >= 0) {
            proof.advance(Long.MAX_VALUE, () -> false);
          }
        }
        Suffixes known = new Suffixes(model);
        new IndependentGroups(
                model, known, new Improver(model, known, seed, () -> false), seed, PATIENT)
            .run(PATIENT.timeLeft().toNanos(), () -> {});
        for (int first = 0; first < model.trains(); first++) {
          assertTrue(known.bound(first) <= exact.bound(first), "seed " + seed);
        }
        if (known.best(0) != null) {
          problem.check().accept(known.best(0));
        }
        tried++;
        tight += known.boundOfAll() == exact.boundOfAll() ? 1 : 0;
      }
    }
    assertTrue(tight > tried / 2, tight + " of " + tried);
  }

  @Test
  void annealingKeepsTimetablesValidAndMostlyFindsTheOptimum() {
    int worse = 0;
    int mended = 0;
    for (int seed = 0; seed < PLANS / 2; seed++) {
      for (Case problem : cases(seed)) {
        SearchModel model = problem.model();
        Suffixes exact = new Suffixes(model);
        new EffortSharing(model, exact, seed, PATIENT).run();
        Suffixes known = new Suffixes(model);
        model.quickTimetable(() -> false).ifPresent(known::offer);
        if (known.best(0) == null || known.delay(0) == exact.delay(0)) {
          continue;
        }
        Annealing annealing =
            new Annealing(
                new Improver(model, known, seed, () -> false), new Population(model), seed, true);
        for (int move = 0; move < 250; move++) {
          problem.check().accept(known.best(0));
          annealing.move(() -> false);
        }
        assertTrue(known.delay(0) >= exact.delay(0), "seed " + seed);
        worse++;
        mended += known.delay(0) == exact.delay(0) ? 1 : 0;
      }
    }
    assertTrue(worse > 10 && mended > 0.8 * worse, mended + " of " + worse);
  }

  @Test
  void splicesOfDifferentTimetablesAreValidAndSomeBeatBoth() {
    int better = 0;
    for (int seed = 0; seed < PLANS / 4; seed++) {
      Corridor corridor = Corridors.withoutLatest(RandomCorridors.of(seed, 14, 5));
      NetworkModel model = new NetworkModel(Network.of(corridor), Bans.NONE);
      Suffixes known = new Suffixes(model);
      SuffixTimetable poor = model.quickTimetable(() -> false).orElseThrow();
      Improver improver = new Improver(model, known, seed, () -> false);
      Population population = new Population(model);
      for (int from : new int[] {0, 8}) {
        BitSet free = new BitSet();
        free.set(from, from + 6);
        Goal goal = improver.search(Neighbourhood.of(poor, free), poor.delay() + 1, 300_000);
        population.offer(goal.found() == null ? poor : goal.found());
      }
      long parents = known.delay(0);
      SplittableRandom random = new SplittableRandom(seed);
      for (int tries = 0; tries < 3; tries++) {
        population.splice(random).ifPresent(splice -> improver.search(splice, parents, 300_000));
      }
      if (known.delay(0) < parents) {
        better++;
        Schedule schedule = model.schedule(known.best(0));
        assertEquals(model.forcedDelay() + known.delay(0), schedule.delay());
        assertEquals(List.of(), Checker.check(Tidy.of(schedule)), "seed " + seed);
      }
    }
    assertTrue(better > PLANS / 20, "better: " + better);
  }

  private record Case(SearchModel model, Consumer<SuffixTimetable> check) {}

  private static List<Case> cases(int seed) {
    List<Case> cases = new ArrayList<>();
    NetworkModel network = new NetworkModel(RandomNetworks.of(seed, 6, 5), Bans.NONE);
    if (network.isFeasible()) {
      cases.add(
          new Case(
              network,
              timetable -> {
                Schedule schedule = network.schedule(timetable);
                assertEquals(network.forcedDelay() + timetable.delay(), schedule.delay());
                assertEquals(List.of(), Checker.checkTimes(schedule, 1), "seed " + seed);
                assertEquals(List.of(), Checker.check(Tidy.of(schedule)), "seed " + seed);
              }));
    }
    RoutingProblem problem = RandomRoutingProblems.of(seed, 5, 4);
    RoutingChecker checker = new RoutingChecker(problem);
    RouteModel.of(problem)
        .ifPresent(
            routes ->
                cases.add(
                    new Case(
                        routes,
                        timetable ->
                            assertEquals(
                                List.of(),
                                checker.check(routes.solution(timetable), 1),
                                "seed " + seed))));
    return cases;
  }
}
