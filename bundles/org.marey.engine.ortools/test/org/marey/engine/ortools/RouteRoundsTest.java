package org.marey.engine.ortools;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.marey.solver.SolveOptions;
import org.marey.solver.Status;
import org.marey.solver.engine.EngineMonitor;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.engine.Task;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.routing.DelayCost;
import org.marey.solver.routing.Operation;
import org.marey.solver.routing.RoutingEngine;
import org.marey.solver.routing.RoutingMonitor;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.routing.RoutingResult;
import org.marey.solver.routing.RoutingSolution;
import org.marey.solver.routing.RoutingSolver;
import org.marey.testkit.routing.RandomRoutingProblems;
import org.marey.testkit.routing.RoutingBruteForce;

/** On tiny routing problems, CP-SAT agrees with brute force. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class RouteRoundsTest {
  private static final int PROBLEMS = Integer.getInteger("marey.problems", 150);

  @Test
  void withTheWholeModel() {
    agree(new CpSatEngine(), UnaryOperator.identity(), 0);
  }

  @Test
  void whenTrainsAreKeptApartOnlyOnceTheyClash() {
    RoutingEngine inRounds =
        new RoutingEngine() {
          @Override
          public void solve(RoutingProblem problem, long seed, RoutingMonitor monitor) {
            NativeCode.require();
            new RouteRounds(problem, seed, monitor).solve(separation -> {});
          }

          @Override
          public EngineResult solve(Task task, EngineMonitor monitor) {
            throw new UnsupportedOperationException();
          }
        };
    agree(inRounds, UnaryOperator.identity(), PROBLEMS);
  }

  @Test
  void atCostsThatADoubleCannotTellApart() {
    agree(new CpSatEngine(), RouteRoundsTest::withHugeCost, 2 * PROBLEMS);
  }

  private static void agree(RoutingEngine engine, UnaryOperator<RoutingProblem> change, int first) {
    SolveOptions options = new SolveOptions(Contribution.engine("cp-sat", engine)).withThreads(1);
    for (int seed = first; seed < first + PROBLEMS; seed++) {
      RoutingProblem problem = change.apply(RandomRoutingProblems.tiny(seed));
      Optional<Long> optimum = RoutingBruteForce.solve(problem).map(RoutingSolution::cost);
      RoutingResult result = RoutingSolver.solve(problem, options);
      assertEquals(
          optimum.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL, result.status(), "seed " + seed);
      assertEquals(optimum, result.solution().map(RoutingSolution::cost), "seed " + seed);
    }
  }

  /** One more train, which meets no other and costs about 2^59. */
  private static RoutingProblem withHugeCost(RoutingProblem problem) {
    List<List<Operation>> trains = new ArrayList<>(problem.trains());
    List<DelayCost> costs = new ArrayList<>(problem.costs());
    costs.add(new DelayCost(trains.size(), 0, 0, 999_999_937, 0));
    trains.add(List.of(new Operation(600_000_001, Operation.NO_LATEST, 0, List.of(), List.of())));
    return new RoutingProblem(problem.resources(), trains, costs);
  }
}
