package org.marey.lagrangian;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.marey.engine.ojalgo.OjAlgoEngine;
import org.marey.engine.search.SearchEngine;
import org.marey.lagrangian.relaxations.CapacityRelaxation;
import org.marey.lagrangian.relaxations.EventsRelaxation;
import org.marey.lagrangian.relaxations.LinearRelaxation;
import org.marey.lagrangian.relaxations.RunningTimesRelaxation;
import org.marey.solver.SolveOptions;
import org.marey.solver.Solver;
import org.marey.solver.engine.Engine;
import org.marey.solver.mip.Family;
import org.marey.solver.mip.MipEngine;
import org.marey.solver.mip.MipResult;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.plugins.PluginException;
import org.marey.solver.relaxation.Relaxation;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.testkit.BruteForce;
import org.marey.testkit.RandomCorridors;
import org.marey.testkit.RandomNetworks;

class LagrangianTest {
  private static final Engine SEARCH = new SearchEngine();
  private static final MipEngine OJALGO = new OjAlgoEngine();
  private static final Relaxation EVENTS = new EventsRelaxation();
  private static final Map<String, Relaxation> BUILT_IN =
      Map.of(
          "events", EVENTS,
          "capacity", new CapacityRelaxation(),
          "running-times", new RunningTimesRelaxation(),
          "lp", new LinearRelaxation());

  private static BoundOptions options(
      Relaxation relaxation, Engine engine, int iterations, StepScale scale) {
    return new BoundOptions(
        Contribution.relaxation("tried", relaxation),
        Contribution.engine("used", engine),
        iterations,
        Duration.ofHours(1),
        1,
        scale);
  }

  private static BoundResult bound(
      Relaxation relaxation, Engine engine, int iterations, Corridor... corridors) {
    return Lagrangian.bound(
        List.of(corridors),
        options(relaxation, engine, iterations, StepScale.DELAY),
        BoundListener.NONE);
  }

  /** Two trains ask for one departure, so one waits for a headway of 60 s. */
  private static Corridor twins() {
    List<Call> calls =
        List.of(
            new Call(0, 0, 0, 0, 1000, Call.NO_LATEST),
            new Call(100, 100, 0, 0, 0, Call.NO_LATEST));
    return new Corridor(
        "L",
        Direction.FORWARD,
        List.of(new CorridorStation("A", 1, 60), new CorridorStation("B", 1, 60)),
        List.of(new CorridorTrain("1", 1, 0, calls), new CorridorTrain("2", 1, 0, calls)),
        false);
  }

  private static void assertTrueBound(Optional<Long> optimum, BoundResult result, String which) {
    if (optimum.isEmpty()) {
      assertFalse(result.stop() == Stop.OPTIMAL, which);
      return;
    }
    assertFalse(result.stop() == Stop.INFEASIBLE, which);
    assertTrue(result.bound() <= optimum.get(), which);
    assertTrue(
        result.history().stream().allMatch(one -> one.value() < optimum.get() + 0.01), which);
    assertTrue(result.stop() != Stop.OPTIMAL || result.bound() == optimum.get(), which);
  }

  private static Optional<Long> optimum(Corridor corridor) {
    return BruteForce.solve(corridor).map(Schedule::delay);
  }

  @Test
  void theStepsFollowThePublishedFormulaOnEitherKindOfEngine() {
    for (Engine engine : List.of(SEARCH, OJALGO)) {
      BoundResult result = bound(EVENTS, engine, 100, twins());
      Iteration first = result.history().get(0);
      assertEquals(0, first.value(), 0.01);
      assertEquals(2, first.violated());
      assertEquals(2 * (1.05 * 60 - 0) / 2, first.step(), 0.01);
      assertEquals(60, result.bound());
      assertEquals(2, result.iterations());
      assertEquals(Stop.OPTIMAL, result.stop());
    }
    BoundResult published =
        Lagrangian.bound(
            List.of(twins()), options(EVENTS, SEARCH, 1, StepScale.OBJECTIVE), BoundListener.NONE);
    assertEquals(2 * (1.05 * 2260 - 2200) / 2, published.history().get(0).step(), 1e-6);
    assertEquals(Stop.ITERATION_LIMIT, published.stop());
  }

  @ParameterizedTest
  @ValueSource(longs = {-1, 0, 1})
  void noIterationStartsAtOrAfterTheTimeLimit(long secondsPastTheLimit) {
    BoundOptions options = options(EVENTS, SEARCH, 100, StepScale.DELAY);
    AtomicLong clock = new AtomicLong();
    BoundListener listener =
        new BoundListener() {
          @Override
          public void iterated(Iteration iteration, long bound) {
            clock.set(options.timeLimit().plusSeconds(secondsPastTheLimit).toNanos());
          }
        };
    BoundResult result = Lagrangian.bound(Network.of(twins()), options, listener, clock::get);
    assertEquals(secondsPastTheLimit < 0 ? Stop.OPTIMAL : Stop.TIME_LIMIT, result.stop());
    assertEquals(secondsPastTheLimit < 0 ? 2 : 1, result.iterations());
  }

  @ParameterizedTest
  @EnumSource(StepScale.class)
  void theSearchNeverPassesTheOptimumAndMostlyReachesIt(StepScale scale) {
    int reached = 0;
    int feasible = 0;
    for (int seed = 0; seed < 600; seed++) {
      Corridor corridor = RandomCorridors.tiny(seed);
      Optional<Long> optimum = optimum(corridor);
      BoundResult result =
          Lagrangian.bound(
              List.of(corridor), options(EVENTS, SEARCH, 25, scale), BoundListener.NONE);
      assertTrueBound(optimum, result, "seed " + seed);
      feasible += optimum.isPresent() ? 1 : 0;
      reached += optimum.equals(Optional.of(result.bound())) ? 1 : 0;
    }
    assertTrue(reached >= 0.95 * feasible, reached + " of " + feasible);
  }

  @Test
  void theSearchAgreesWithTheEngineOnLargerPlans() {
    SolveOptions solve = new SolveOptions(Contribution.engine("search", SEARCH)).withThreads(1);
    for (int seed = 0; seed < 40; seed++) {
      Corridor corridor = RandomCorridors.of(seed, 6, 6);
      Optional<Long> optimum =
          Solver.solve(List.of(corridor), solve).delay().stream().boxed().findAny();
      assertTrueBound(optimum, bound(EVENTS, SEARCH, 25, corridor), "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"events", "capacity", "running-times", "lp"})
  void aMipEngineNeverPassesTheOptimum(String id) {
    long sum = 0;
    for (int seed = 0; seed < 15; seed++) {
      Corridor corridor = RandomCorridors.of(seed, 3, 3);
      BoundResult result = bound(BUILT_IN.get(id), OJALGO, 6, corridor);
      assertTrueBound(optimum(corridor), result, "seed " + seed);
      sum += result.bound();
    }
    assertTrue(sum > 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"events", "capacity", "running-times", "lp"})
  void noBoundPassesTheOptimumOfANetwork(String id) {
    BoundOptions options = options(BUILT_IN.get(id), OJALGO, 5, StepScale.DELAY);
    long sum = 0;
    for (int seed = 0; seed < 40; seed++) {
      Network network = RandomNetworks.of(seed, 3, 3);
      BoundResult result = Lagrangian.bound(network, options, BoundListener.NONE);
      assertTrueBound(BruteForce.solve(network).map(Schedule::delay), result, "seed " + seed);
      sum += result.bound();
    }
    assertTrue(sum > 0);
  }

  @Test
  void whatIsForCorridorsRefusesANetwork() {
    Network plain = Network.of(twins());
    Link connection = new Link(Link.Kind.CONNECTION, 0, 1, 1, 1, 90, Link.NO_MAX);
    Network network = plain.withTrains(plain.trains(), List.of(connection));
    Relaxation released = () -> Set.of(Family.CAPACITY);
    MipEngine releasedEngine = OJALGO::solve;
    String refusal = " .*bounds only plain double-track lines, and cannot take L.*";
    assertTrue(fault(network, released, OJALGO).matches("The relaxation tried" + refusal));
    assertTrue(fault(network, EVENTS, SEARCH).matches("The engine used" + refusal));
    assertTrue(fault(network, EVENTS, releasedEngine).matches("The engine used" + refusal));
    BoundOptions able = options(new LinearRelaxation(), OJALGO, 1, StepScale.DELAY);
    assertEquals(90, Lagrangian.bound(network, able, BoundListener.NONE).bound());
  }

  @Test
  void anyFamilyMayBeRelaxed() {
    for (Family family : Family.values()) {
      for (int seed = 0; seed < 2; seed++) {
        Corridor corridor = RandomCorridors.of(31L * family.ordinal() + seed, 3, 3);
        BoundResult result = bound(() -> Set.of(family), OJALGO, 4, corridor);
        assertTrueBound(optimum(corridor), result, family + " " + seed);
      }
    }
  }

  @Test
  void aCancelAtAnyMomentLeavesATrueBound() {
    int cutShort = 0;
    for (int seed = 0; seed < 8; seed++) {
      Corridor corridor = RandomCorridors.of(seed, 3, 4);
      for (Engine engine : List.of(SEARCH, OJALGO)) {
        for (int patience = 1; patience < 300; patience += 1 + patience / 3) {
          AtomicInteger questions = new AtomicInteger(patience);
          BoundListener impatient =
              new BoundListener() {
                @Override
                public boolean isCancelled() {
                  return questions.decrementAndGet() < 0;
                }
              };
          BoundResult result =
              Lagrangian.bound(
                  List.of(corridor), options(EVENTS, engine, 5, StepScale.DELAY), impatient);
          assertTrueBound(optimum(corridor), result, "seed " + seed);
          cutShort += result.history().stream().allMatch(Iteration::solved) ? 0 : 1;
        }
      }
    }
    assertTrue(cutShort > 20, "cut short " + cutShort);
  }

  @Test
  void anUnprovenSolutionIsNoBound() {
    MipEngine hasty =
        (mip, monitor) ->
            MipResult.cutShort(mip.start().orElseThrow(), Double.NEGATIVE_INFINITY, 0);
    MipEngine boastful = (mip, monitor) -> MipResult.infeasible(0);
    for (MipEngine engine : List.of(hasty, boastful)) {
      BoundResult result = bound(EVENTS, engine, 3, twins());
      assertEquals(0, result.bound());
      assertEquals(Stop.ITERATION_LIMIT, result.stop());
    }
  }

  @Test
  void corridorsAddUp() {
    Corridor alone = twins().withTrains(twins().trains().subList(0, 1));
    List<Long> totals = new ArrayList<>();
    BoundResult result =
        Lagrangian.bound(
            List.of(twins(), alone, twins()),
            options(EVENTS, SEARCH, 100, StepScale.DELAY),
            new BoundListener() {
              @Override
              public void iterated(Iteration iteration, long totalBound) {
                totals.add(totalBound);
              }
            });
    assertEquals(List.of(0L, 0L, 0L, 60L, 120L), totals);
    assertEquals(List.of(0.0, 120.0), result.values());
  }

  @Test
  void aFaultyPlugInIsNamed() {
    Relaxation broken =
        () -> {
          throw new IllegalStateException("no families");
        };
    MipEngine crashing =
        (mip, monitor) -> {
          throw new IllegalStateException("no licence");
        };
    assertTrue(fault(broken, OJALGO).matches("The relaxation tried .*no families"));
    assertTrue(fault(EVENTS, crashing).matches("The engine used .*no licence"));
    assertTrue(fault(new LinearRelaxation(), SEARCH).endsWith("choose a MIP engine"));
  }

  private static String fault(Relaxation relaxation, Engine engine) {
    return fault(Network.of(twins()), relaxation, engine);
  }

  private static String fault(Network network, Relaxation relaxation, Engine engine) {
    BoundOptions options = options(relaxation, engine, 1, StepScale.DELAY);
    return assertThrows(
            PluginException.class, () -> Lagrangian.bound(network, options, BoundListener.NONE))
        .getMessage();
  }
}
