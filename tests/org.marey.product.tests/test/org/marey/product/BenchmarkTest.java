package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class BenchmarkTest extends UserTest {
  @Test
  void writesEveryRunAndNamesThoseThatFail() throws Exception {
    shell.with("MAREY", Checkout.PRODUCT.resolve("marey"));
    Run run =
        shell.run(
            Checkout.ROOT.resolve("releng/benchmark/run"),
            folder,
            "--engines=search,ojalgo,steam",
            "-o",
            "out");
    run.exits(1).prints("geometric mean of the 1 plans", "FAULT: pair, steam");
    List<String> rows = Files.readAllLines(folder.resolve("out/results.csv"));
    assertEquals(4, rows.size());
    assertTrue(
        rows.get(2).matches("pair,ojalgo,optimal,180,180,[\\d.]+,[\\d.]+,\\d*,,"), rows.get(2));
    assertTrue(Files.readString(folder.resolve("out/results.svg")).contains("ojalgo"));
  }

  @Test
  void comparesWithAReferenceOfEitherForm() throws Exception {
    shell.with("MAREY", Checkout.PRODUCT.resolve("marey"));
    Path plans = folder.resolve("plans");
    Plans.pair(plans.resolve("known"));
    Plans.pair(plans.resolve("wrong"));
    Plans.infeasible(plans.resolve("none"));
    Path reference = plans.resolve("reference.csv");
    Path script = Checkout.ROOT.resolve("releng/benchmark/run");
    Files.writeString(reference, "plan,delay,proven\nknown,200,no\nwrong,200,yes\n");
    shell
        .run(script, plans, "--engines=search", "-o", "out")
        .exits(1)
        .prints("| 200 | -20 |", "FAULT: wrong: search", "contradicts the reference 200");
    assertFalse(Files.readString(folder.resolve("out/results.md")).contains("FAULT: known"));
    Files.writeString(reference, "plan,status,delay\nknown,optimal,180\nnone,infeasible,\n");
    shell
        .run(script, plans, "--engines=search", "-o", "out")
        .exits(0)
        .prints("search reaches the reference on 2 of 2 plans.");
  }
}
