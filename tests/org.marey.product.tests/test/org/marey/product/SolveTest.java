package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveTest extends UserTest {
  @ParameterizedTest
  @ValueSource(strings = {"search", "ojalgo", "highs", "scip", "cp-sat"})
  void everyEngineProvesTheOptimumAndPrintsOnlyJson(String engine) throws Exception {
    Run run = shell.marey("solve", "pair", "--engine", engine, "--json").exits(0);
    assertEquals("optimal", run.field("status"));
    assertEquals(Plans.PAIR_DELAY, run.field("delay"));
    assertEquals(Plans.PAIR_DELAY, run.field("bound"));
    assertEquals("" + (22_800 + 22_320 + 180), run.field("objective"));
    assertEquals(engine, run.field("engine"));
    assertEquals("", run.err());
  }

  @Test
  void theSummaryNamesOvertakesAndLateTrains() throws Exception {
    Run run = shell.marey("solve", "pair", "--dispatch", "fixed").exits(0);
    run.prints("optimal", "360 s (6 min)", "1 overtake", "fast   slow       Zürich", "4 min");
  }

  @Test
  void aSolvedPlanHoldsItsTimetableAndSolvingAgainReplacesIt() throws Exception {
    shell.marey("solve", "pair", "-o", "p.marey").exits(0);
    shell.marey("solve", "p.marey", "-o", "p.marey", "--dispatch", "fixed").exits(0);
    Run check = shell.marey("check", "p.marey", "--json").exits(0);
    assertEquals(Plans.PAIR_DELAY_IN_ORDER, check.field("delay"));
    assertEquals("Solved", check.field("timetable"));
  }

  @ParameterizedTest
  @CsvSource({"t.svg,<", "t.pdf,%PDF", "t.xlsx,PK"})
  void theEndingChoosesTheFormat(String file, String start) throws Exception {
    assertEquals("", shell.marey("solve", "pair", "-o", file).exits(0).err());
    assertEquals(start, new String(Files.readAllBytes(folder.resolve(file)), 0, start.length()));
  }

  @Test
  void aPlanSurvivesEveryConversion() throws Exception {
    shell.marey("convert", "pair", "p.marey").exits(0);
    shell.marey("convert", "p.marey", "p.xlsx").exits(0);
    shell.marey("convert", "p.xlsx", "back").exits(0);
    assertEquals(Plans.PAIR_DELAY, shell.marey("solve", "back", "--json").field("delay"));
  }

  @Test
  void anInfeasiblePlanLeavesTheOldOutput() throws Exception {
    Path old = Files.writeString(folder.resolve("t.csv"), "old");
    Run run = shell.marey("solve", Plans.infeasible(pair), "-o", old, "--json").exits(1);
    assertEquals("infeasible", run.field("status"));
    assertTrue(run.json().get("delay").isJsonNull());
    assertEquals("old", Files.readString(old));
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM"})
  void aSignalStillGivesTheBestSoFar(String signal) throws Exception {
    Path plan = Plans.saturated(folder.resolve("jam"));
    shell.with("MAREY_JAVA_OPTIONS", "-Dmarey.terminal=true");
    Path marey = Checkout.PRODUCT.resolve("marey");
    // A job in the background, as these tests may be, hands down an ignored SIGINT.
    try (Run run =
        shell.start(
            "env",
            "--default-signal=INT",
            marey,
            "solve",
            plan,
            "-o",
            "t.csv",
            "--json",
            "--time-limit",
            9999)) {
      run.await(() -> run.err().contains("% (Ctrl-C stops)"));
      shell.run("sh", "-c", "kill -s " + signal + " " + run.process().pid()).exits(0);
      assertEquals("feasible", run.finish().exits(0).field("status"));
      Run check = shell.marey("check", plan, "t.csv", "--json").exits(0);
      assertEquals(run.field("delay"), check.field("delay"));
    }
  }

  @Test
  void progressStaysOutOfLogs() throws Exception {
    Run run = shell.marey("solve", Plans.saturated(folder.resolve("jam")), "--time-limit", 1);
    assertEquals("", run.prints("Status").err());
  }

  @Test
  void anUnwritableOutputIsRefusedBeforeTheSolve() throws Exception {
    Path plan = Plans.saturated(folder.resolve("jam"));
    shell.marey("solve", plan, "--time-limit", 9999, "-o", "no/t.csv").complains(2, "no/t.csv");
  }

  @ParameterizedTest
  @CsvSource({
    "'fast,Zürich', 'fast,Bern', Bern",
    "'L,fast,Zürich.*\\n', '', Zürich",
    "'Zürich,300,900', 'Zürich,901,900', 901",
    "min_run, quickest, min_run"
  })
  void badInputNamesFileAndCause(String clean, String fault, String cause) throws Exception {
    Plans.edit(pair, clean, fault);
    shell.marey("solve", "pair", "-o", "t.csv", "--json").complains(2, "trains.csv", cause);
    assertFalse(Files.exists(folder.resolve("t.csv")));
  }

  @ParameterizedTest
  @CsvSource({
    "--engine, steam, search",
    "--rules, luck, luck",
    "--threads, 0, --threads",
    "--time-limit, NaN, --time-limit",
    "--dispatch, late, --dispatch"
  })
  void aBadOptionIsNamed(String option, String value, String hint) throws Exception {
    shell.marey("solve", "pair", option, value).complains(2, hint);
  }

  @Test
  void lackOfMemoryIsSaidInWords() throws Exception {
    StringBuilder trains = new StringBuilder(Files.readString(pair.resolve("trains.csv")));
    for (int train = 0; train < 90_000; train++) {
      trains.append("L,%1$d,Aarau,,,0,9,%1$d,\nL,%1$d,Zürich,9,%1$d9,0,9,,\n".formatted(train));
    }
    Files.writeString(pair.resolve("trains.csv"), trains);
    shell.with("MAREY_JAVA_OPTIONS", "-Xms24m -Xmx24m");
    shell.marey("solve", "pair").complains(4, "out of memory");
  }
}
