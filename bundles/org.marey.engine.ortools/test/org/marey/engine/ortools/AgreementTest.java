package org.marey.engine.ortools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.marey.solver.Result;
import org.marey.solver.Solver;
import org.marey.solver.Status;
import org.marey.solver.engine.Task;
import org.marey.solver.mip.EventMip;
import org.marey.solver.mip.Family;
import org.marey.solver.mip.Mip;
import org.marey.solver.mip.MipResult;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Overtake;
import org.marey.solver.snapshot.Schedule;
import org.marey.testkit.BruteForce;
import org.marey.testkit.EngineTrial;
import org.marey.testkit.RandomCorridors;

/** On tiny corridors and networks, the engines agree with brute force and with each other. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class AgreementTest {
  private static final int CORRIDORS = Integer.getInteger("marey.corridors", 36);

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "SCIP", "CP_SAT"})
  void withBruteForce(Peer peer) {
    assertEquals(List.of(), EngineTrial.disagreements(peer.engine, CORRIDORS));
  }

  @ParameterizedTest
  @EnumSource
  void atLateTimesAndGreatWeights(Peer peer) {
    for (int seed = 0; seed < CORRIDORS / 3; seed++) {
      Corridor corridor = magnified(RandomCorridors.tiny(seed));
      Optional<Long> optimum = BruteForce.solve(corridor).map(Schedule::delay);
      Result result = peer.solve(corridor);
      assertEquals(
          optimum.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL, result.status(), "seed " + seed);
      assertEquals(optimum.orElse(-1L), result.delay().orElse(-1), "seed " + seed);
    }
  }

  @Test
  void onLinearProgramsAndPricedSubproblems() {
    for (int seed = 0; seed < CORRIDORS / 3; seed++) {
      Mip mip = EventMip.of(new Task(RandomCorridors.tiny(seed))).orElseThrow().mip();
      double[] costs = mip.costs();
      Random random = new Random(seed);
      for (int column = 0; column < costs.length; column++) {
        costs[column] += random.nextDouble(-1, 1);
      }
      Family dropped = List.of(Family.ONE_EVENT, Family.CAPACITY, Family.MIN_RUN).get(seed % 3);
      Mip priced = mip.without(Set.of(dropped)).withObjective(costs, -7.5);
      for (Mip model : List.of(mip.continuous(), priced.continuous(), priced)) {
        double expected = Peer.HIGHS.solve(model).bound();
        for (Peer peer : Peer.values()) {
          MipResult result = peer.solve(model);
          assertEquals(expected, result.bound(), 0.01, peer + " on seed " + seed);
          if (!result.isInfeasible()) {
            assertTrue(result.isOptimal());
            assertEquals(expected, model.objective(result.values().orElseThrow()), 0.01);
          }
        }
      }
    }
  }

  @Test
  void onThePrintedCapacity() {
    for (int seed = 0; seed < CORRIDORS / 3; seed++) {
      Corridor corridor = RandomCorridors.of(seed, 4, 3);
      Result constraints = printed(Peer.CP_SAT, corridor);
      Result equations = printed(Peer.HIGHS, corridor);
      assertEquals(constraints.status(), equations.status(), "seed " + seed);
      assertEquals(constraints.delay(), equations.delay(), "seed " + seed);
    }
  }

  @Test
  void highsKeepsAProofThatEndsAtTheEdgeOfItsTolerance() {
    assertEquals(
        Status.OPTIMAL_UNDER_RULES, printed(Peer.HIGHS, RandomCorridors.of(48, 4, 3)).status());
  }

  @ParameterizedTest
  @EnumSource
  void thePrintedCapacityForbidsTwoOvertakesInARow(Peer peer) {
    List<CorridorStation> stations =
        List.of(new CorridorStation("A", 1, 10), new CorridorStation("B", 2, 10));
    Corridor corridor =
        new Corridor(
            "Line",
            Direction.FORWARD,
            stations,
            List.of(train(0, 100), train(20, 0), train(40, 0)),
            true);
    Result exact = peer.solve(corridor);
    assertEquals(0, exact.delay().orElseThrow());
    assertEquals(2, Overtake.in(exact.schedules().get(0)).size());
    Result printed = printed(peer, corridor);
    assertEquals(Status.OPTIMAL_UNDER_RULES, printed.status());
    // The third train arrives a headway after the first has left at 160 s, instead of at 100 s.
    assertEquals(70, printed.delay().orElseThrow());
    assertEquals(0, printed.bound());
  }

  private static Result printed(Peer peer, Corridor corridor) {
    return Solver.solve(List.of(corridor), peer.options().withPrintedCapacity(true));
  }

  private static CorridorTrain train(int departure, int dwell) {
    return new CorridorTrain(
        "T" + departure,
        1,
        0,
        List.of(
            new Call(0, 0, 0, 0, departure, Call.NO_LATEST),
            new Call(60, 60, dwell, 300, 0, Call.NO_LATEST)));
  }

  private static Corridor magnified(Corridor small) {
    return small
        .withStations(
            small.stations().stream()
                .map(old -> new CorridorStation(old.name(), old.tracks(), old.headway() * 101))
                .toList())
        .withTrains(
            small.trains().stream()
                .map(
                    old ->
                        new CorridorTrain(
                            old.name(),
                            old.weight() * old.weight() * old.weight() * old.weight() * 37,
                            old.firstStation(),
                            old.calls().stream().map(AgreementTest::magnified).toList()))
                .toList());
  }

  private static Call magnified(Call old) {
    int late = 3_000_000;
    return new Call(
        old.minRun() * 97,
        old.maxRun() * 103,
        old.minDwell() * 99,
        old.maxDwell() >= 60 ? 86_400 : old.maxDwell() * 100,
        late + old.earliestDeparture() * 100,
        old.hasLatest() ? late + old.latestDeparture() * 100 : Call.NO_LATEST);
  }
}
