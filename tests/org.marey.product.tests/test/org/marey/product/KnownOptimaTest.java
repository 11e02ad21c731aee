package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The project's own corridors and networks, whose optima two engines have proven. */
class KnownOptimaTest extends UserTest {
  private static final Path PLANS = Checkout.ROOT.resolve("releng/benchmark/plans");

  @Test
  void everyPlanHasAReference() throws IOException {
    assertEquals(
        Checkout.list(PLANS, "*-*").stream().map(plan -> plan.getFileName().toString()).toList(),
        references().stream().map(cells -> cells[0]).sorted().toList());
  }

  @TestFactory
  List<DynamicTest> theSearchProvesEachOptimum() throws IOException {
    return references().stream()
        .map(cells -> dynamicTest(cells[0], () -> proves(PLANS.resolve(cells[0]), cells[1])))
        .toList();
  }

  private static List<String[]> references() throws IOException {
    List<String> rows = Files.readAllLines(PLANS.resolve("reference.csv"));
    assertEquals("plan,delay,proven", rows.get(0));
    return rows.stream().skip(1).map(row -> row.split(",")).toList();
  }

  private void proves(Path plan, String delay) throws Exception {
    Run run =
        shell.marey("solve", plan, "--engine=search", "--time-limit=600", "-ot.csv", "--json");
    assertEquals("optimal " + delay, run.exits(0).field("status") + " " + run.field("delay"));
    assertEquals(delay, shell.marey("check", plan, "t.csv", "--json").exits(0).field("delay"));
  }
}
