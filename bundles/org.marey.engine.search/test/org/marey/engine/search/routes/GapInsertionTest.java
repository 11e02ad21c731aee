package org.marey.engine.search.routes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.solver.routing.RoutingChecker;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.routing.RoutingSolution;
import org.marey.testkit.routing.RandomRoutingProblems;

class GapInsertionTest {
  @Test
  void buildsOnlyValidSolutionsAtTheirTrueCost() {
    int built = 0;
    for (int seed = 0; seed < 1500; seed++) {
      RoutingProblem problem = RandomRoutingProblems.of(seed, 3 + seed % 5, 4);
      RouteModel model = RouteModel.of(problem).orElse(null);
      Optional<SuffixTimetable> found =
          model == null ? Optional.empty() : model.quickTimetable(() -> false);
      if (found.isPresent()) {
        built++;
        RoutingSolution solution = model.solution(found.get());
        assertEquals(List.of(), new RoutingChecker(problem).check(solution, 1), "seed " + seed);
      }
    }
    assertTrue(built > 300, "built: " + built);
  }
}
