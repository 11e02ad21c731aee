package org.example.windows;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.marey.solver.engine.Engine;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.plugins.Contribution;
import org.marey.testkit.BruteForce;
import org.marey.testkit.EngineTrial;

class WindowEngineTest {
  /** A plain JUnit test has no registry that knows the search, so brute force stands in. */
  private static final Engine BRUTE_FORCE =
      (task, monitor) ->
          BruteForce.solve(task.network(), task.bans())
              .map(best -> EngineResult.found(best, best.delay(), 0))
              .orElse(EngineResult.infeasible(0));

  @Test
  void agreesWithBruteForce() {
    Engine engine = new WindowEngine(Contribution.engine("brute-force", BRUTE_FORCE));
    assertEquals(List.of(), EngineTrial.disagreements(engine, 200));
  }

  @Test
  void windowsOverlapAndGrow() {
    assertEquals(
        List.of(
            Set.of(4, 3),
            Set.of(3, 2),
            Set.of(2, 1),
            Set.of(1, 0),
            Set.of(4, 3, 2, 1),
            Set.of(2, 1, 0)),
        Windows.over(5, train -> -train));
  }
}
