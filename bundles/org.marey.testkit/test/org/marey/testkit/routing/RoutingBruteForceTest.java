package org.marey.testkit.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.marey.solver.routing.DelayCost;
import org.marey.solver.routing.Operation;
import org.marey.solver.routing.Operation.Hold;
import org.marey.solver.routing.RoutingChecker;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.routing.RoutingSolution;

class RoutingBruteForceTest {
  @Test
  void optimaPassTheCheckerAndTheProblemsAreVaried() {
    int infeasible = 0;
    int withConflicts = 0;
    for (int seed = 0; seed < 1000; seed++) {
      RoutingProblem problem = RandomRoutingProblems.tiny(seed);
      Optional<RoutingSolution> best = RoutingBruteForce.solve(problem);
      if (best.isEmpty()) {
        infeasible++;
        continue;
      }
      assertEquals(List.of(), new RoutingChecker(problem).check(best.get(), 1), "seed " + seed);
      long alone = RoutingBruteForce.solve(withoutResources(problem)).orElseThrow().cost();
      assertTrue(alone <= best.get().cost(), "seed " + seed);
      withConflicts += alone < best.get().cost() ? 1 : 0;
    }
    assertTrue(infeasible > 50 && infeasible < 300, infeasible + " are infeasible");
    assertTrue(withConflicts > 400, withConflicts + " have conflicts");
  }

  @Test
  void twoTrainsCannotSwapPlacesInOneSecond() {
    RoutingProblem facing =
        new RoutingProblem(List.of("a", "b"), List.of(run(0, 0, 1), run(0, 1, 0)), List.of());
    assertEquals(Optional.empty(), RoutingBruteForce.solve(facing));
  }

  @Test
  void theCheaperTrainWaits() {
    int free = Operation.NO_LATEST;
    RoutingProblem facing =
        new RoutingProblem(
            List.of("a", "b"),
            List.of(run(free, 0, 1), run(free, 1, 0)),
            List.of(new DelayCost(0, 2, 10, 3, 0), new DelayCost(1, 2, 11, 2, 7)));
    assertEquals(2 * 9 + 7, RoutingBruteForce.solve(facing).orElseThrow().cost());
  }

  private static List<Operation> run(int latestStart, int from, int to) {
    return List.of(
        new Operation(0, latestStart, 5, List.of(new Hold(from, 0)), List.of(1)),
        new Operation(0, Operation.NO_LATEST, 5, List.of(new Hold(to, 0)), List.of(2)),
        new Operation(0, Operation.NO_LATEST, 0, List.of(), List.of()));
  }

  private static RoutingProblem withoutResources(RoutingProblem problem) {
    return new RoutingProblem(
        List.of(),
        problem.trains().stream()
            .map(train -> train.stream().map(RoutingBruteForceTest::withoutHolds).toList())
            .toList(),
        problem.costs());
  }

  private static Operation withoutHolds(Operation operation) {
    return new Operation(
        operation.earliestStart(),
        operation.latestStart(),
        operation.minDuration(),
        List.of(),
        operation.successors());
  }
}
