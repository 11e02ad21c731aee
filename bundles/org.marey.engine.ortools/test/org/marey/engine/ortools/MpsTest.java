package org.marey.engine.ortools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.marey.solver.engine.Task;
import org.marey.solver.mip.EventMip;
import org.marey.solver.mip.Mps;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Schedule;
import org.marey.testkit.BruteForce;
import org.marey.testkit.RandomCorridors;

/** OR-Tools' own reader takes the file, and its solver finds the optimum of brute force. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class MpsTest {
  private static final String ODD_NAME = "Zürich\nENDATA " + "x".repeat(400);

  @Test
  void twoDirectionsInOneFileGiveTheSumOfTheirOptima() throws IOException {
    NativeCode.require();
    for (int seed = 0; seed < 24; seed += 2) {
      List<EventMip> models = new ArrayList<>();
      Optional<Long> optimum = Optional.of(0L);
      for (Corridor plain : List.of(RandomCorridors.tiny(seed), RandomCorridors.tiny(seed + 1))) {
        Corridor corridor =
            new Corridor(
                ODD_NAME,
                plain.direction(),
                plain.stations(),
                plain.trains(),
                plain.fixedDispatch());
        models.add(EventMip.of(new Task(corridor)).orElseThrow());
        optimum =
            optimum.flatMap(
                sum -> BruteForce.solve(corridor).map(Schedule::delay).map(delay -> sum + delay));
      }
      StringBuilder text = new StringBuilder();
      Mps.write(models, text);
      assertTrue(text.toString().lines().allMatch(line -> line.matches("[ -~]{1,100}")));
      ModelBuilder model = new ModelBuilder();
      assertTrue(model.importFromMpsString(text.toString()));
      ModelSolver solver = new ModelSolver("scip");
      assertEquals(
          optimum.isEmpty() ? SolveStatus.INFEASIBLE : SolveStatus.OPTIMAL,
          solver.solve(model),
          "seed " + seed);
      optimum.ifPresent(delay -> assertEquals(delay, solver.getObjectiveValue(), 0.01));
    }
  }
}
