package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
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
        rows.get(2).matches("pair,ojalgo,optimal,180,180,[\\d.]+,[\\d.]+,\\d*"), rows.get(2));
    assertTrue(Files.readString(folder.resolve("out/results.svg")).contains("ojalgo"));
  }
}
