package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Known optima and an independent checker, where they lie beside the checkout. */
class ReferenceTest extends UserTest {
  private static final Path SHARED = Checkout.ROOT.resolveSibling("shared");

  @TestFactory
  List<DynamicTest> provenOptima() throws IOException {
    Path references = SHARED.resolve("benchmark/reference.csv");
    assumeTrue(Files.exists(references));
    List<String> rows = Files.readAllLines(references);
    List<String> header = List.of(rows.get(0).split(","));
    List<DynamicTest> tests = new ArrayList<>();
    for (String row : rows) {
      String[] cells = row.split(",", -1);
      String name = cells[header.indexOf("plan")];
      Path plan = references.resolveSibling(name);
      String fixed = cells[header.indexOf("fixed_dispatch")];
      if (cells[header.indexOf("proven")].equals("yes")) {
        tests.add(dynamicTest(name, () -> proves(plan, "free", cells[header.indexOf("delay")])));
        if (!fixed.isEmpty()) {
          tests.add(dynamicTest(name + " in order", () -> proves(plan, "fixed", fixed)));
        }
      }
    }
    return tests;
  }

  private void proves(Path plan, String dispatch, String delay) throws Exception {
    Run run =
        shell
            .marey("solve", plan, "--dispatch", dispatch, "--time-limit=600", "-ot.csv", "--json")
            .exits(0);
    assertEquals("optimal " + delay, run.field("status") + " " + run.field("delay"), "" + plan);
    Run judge = shell.run("python3", SHARED.resolve("tools/check_timetable.py"), plan, "t.csv");
    judge.exits(0).prints("valid delay=" + delay);
  }
}
