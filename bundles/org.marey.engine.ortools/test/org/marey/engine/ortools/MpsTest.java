package org.marey.engine.ortools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.marey.base.InputException;
import org.marey.solver.mip.Mps;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.testkit.BruteForce;
import org.marey.testkit.RandomCorridors;
import org.marey.testkit.RandomNetworks;

/** OR-Tools' own reader takes the file, and its solver finds the optimum of brute force. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class MpsTest {
  private static final String ODD_NAME = "Zürich\nENDATA " + "x".repeat(400);

  @Test
  void twoDirectionsInOneFileGiveTheSumOfTheirOptima(@TempDir Path folder)
      throws IOException, InputException {
    NativeCode.require();
    for (int seed = 0; seed < 24; seed += 2) {
      List<Corridor> corridors = new ArrayList<>();
      Optional<Long> optimum = Optional.of(0L);
      for (Corridor plain : List.of(RandomCorridors.tiny(seed), RandomCorridors.tiny(seed + 1))) {
        Corridor corridor =
            new Corridor(
                ODD_NAME,
                plain.direction(),
                plain.stations(),
                plain.trains(),
                plain.fixedDispatch());
        corridors.add(corridor);
        optimum =
            optimum.flatMap(
                sum -> BruteForce.solve(corridor).map(Schedule::delay).map(delay -> sum + delay));
      }
      Path file = folder.resolve("model.mps");
      Mps.write(corridors, file);
      assertSolvesTo(optimum, file, seed);
    }
  }

  @Test
  void aNetworkGivesItsOptimum(@TempDir Path folder) throws IOException, InputException {
    NativeCode.require();
    for (int seed = 0; seed < 40; seed++) {
      Network network = RandomNetworks.tiny(seed);
      Path file = folder.resolve("model.mps");
      Mps.write(network, file);
      assertSolvesTo(BruteForce.solve(network).map(Schedule::delay), file, seed);
    }
  }

  private static void assertSolvesTo(Optional<Long> optimum, Path file, int seed)
      throws IOException {
    String text = Files.readString(file);
    assertTrue(text.lines().allMatch(line -> line.matches("[ -~]{1,100}")));
    ModelBuilder model = new ModelBuilder();
    assertTrue(model.importFromMpsString(text));
    ModelSolver solver = new ModelSolver("scip");
    assertEquals(
        optimum.isEmpty() ? SolveStatus.INFEASIBLE : SolveStatus.OPTIMAL,
        solver.solve(model),
        "seed " + seed);
    optimum.ifPresent(delay -> assertEquals(delay, solver.getObjectiveValue(), 0.01));
  }
}
