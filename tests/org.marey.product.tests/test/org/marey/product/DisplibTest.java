package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** Problems in which trains choose their routes, on the command line. */
class DisplibTest extends UserTest {
  private Path problem;

  @BeforeEach
  void copyTheExample() throws IOException {
    problem =
        Files.copy(Checkout.ROOT.resolve("examples/passing-loops.json"), folder.resolve("p.json"));
  }

  @Test
  void aSolutionIsWrittenAndChecked() throws Exception {
    Run run = shell.marey("solve", "p.json", "-o", "s.json", "--json").exits(0);
    assertEquals(
        "optimal 3320 3320",
        run.field("status") + " " + run.field("delay") + " " + run.field("bound"));
    shell.marey("check", "p.json", "s.json").exits(0).prints("valid, with a cost of 3320");
    edit(problem, "\"release_time\": 30", "\"release_time\": 31");
    Run check = shell.marey("check", "p.json", "s.json", "--json").exits(1);
    check.prints("\"valid\":false", "\"rule\":\"resource\"");
  }

  @Test
  void aDeadlockLeavesTheOldOutput() throws Exception {
    edit(problem, "(Brook|Carr) [12]", "Brook - Carr");
    Path old = Files.writeString(folder.resolve("s.json"), "old");
    shell.marey("solve", "p.json", "-o", old).exits(1).prints("infeasible", "Did not write");
    assertEquals("old", Files.readString(old));
  }

  @Test
  void namesStayTextInThePicture() throws Exception {
    edit(problem, "Brook 1", "<script>&");
    shell.marey("solve", "p.json", "-o", "s.svg", "--picture-title", "</svg>").exits(0);
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("s.svg").toFile());
    String text = svg.getDocumentElement().getTextContent();
    for (String part :
        List.of("</svg>", "on <script>&", "Cost 3320", "Train 3", "waits 4 min 30 s")) {
      assertTrue(text.contains(part), part);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "solve p.json --rules all, --rules does not apply",
    "solve p.json --dispatch fixed, --dispatch does not apply",
    "solve p.json -o s.json --picture-title T, --picture-title does not apply",
    "solve p.json --engine ojalgo, These engines can:",
    "solve p.json -o s.csv, goes to .json",
    "solve p.json -o ./p.json, it is the problem itself",
    "solve missing.json, no such file",
    "check p.json --explain 1, --explain does not apply",
    "check p.json p.json, where a solution is needed",
    "convert p.json p.marey, take a DISPLIB problem",
    "bound p.json, take a DISPLIB problem"
  })
  void misuseIsNamed(String command, String words) throws Exception {
    shell.marey((Object[]) command.split(" ")).complains(2, words);
  }

  @Test
  void badInputNamesTrainAndOperation() throws Exception {
    edit(problem, "\"min_duration\": 330", "\"min_duration\": 330.5");
    shell.marey("solve", "p.json", "-o", "s.json").complains(2, "p.json: train 3, operation 1");
    assertFalse(Files.exists(folder.resolve("s.json")));
  }

  @Test
  void aSignalStillGivesTheBestSoFar() throws Exception {
    Files.writeString(problem, crowded());
    shell.with("MAREY_JAVA_OPTIONS", "-Dmarey.terminal=true");
    try (Run run =
        shell.startMarey("solve", "p.json", "-o", "s.json", "--json", "--time-limit", 9999)) {
      run.await(() -> run.err().contains("% (Ctrl-C stops)"));
      shell.run("sh", "-c", "kill -s TERM " + run.process().pid()).exits(0);
      assertEquals("feasible", run.finish().exits(0).field("status"));
      Run check = shell.marey("check", "p.json", "s.json", "--json").exits(0);
      assertEquals(run.field("delay"), check.field("delay"));
    }
  }

  @Test
  void theBenchmarkComparesWithRecords() throws Exception {
    shell.with("MAREY", Checkout.PRODUCT.resolve("marey"));
    Files.copy(problem, folder.resolve("p_wrong.json"));
    Files.writeString(
        folder.resolve("records.csv"), "problem,record,bound\np,3320,3320\np_wrong,4000,3500\n");
    Run run = shell.run(Checkout.ROOT.resolve("releng/benchmark/run-displib"), folder, "-o", "out");
    run.exits(1).prints("| p | search | 2 | 2 | 0 | 2 | 2 | 0.00 |", "FAULT: p_wrong", "-17.00");
    assertFalse(run.out().contains("FAULT: p:"));
    shell.marey("check", "p.json", "out/solutions/p.search.json").exits(0);
  }

  /** Sixty trains that each need eight resources in an order of their own: too many for a proof. */
  private static String crowded() {
    Random random = new Random(1);
    List<String> trains = new ArrayList<>();
    List<String> costs = new ArrayList<>();
    for (int train = 0; train < 60; train++) {
      StringBuilder operations = new StringBuilder("[");
      for (int next = 1; next <= 8; next++) {
        operations.append(
            "{'min_duration': %d, 'resources': [{'resource': 'r%d'}], 'successors': [%d]},"
                .formatted(10 + random.nextInt(90), random.nextInt(8), next));
      }
      trains.add(operations + "{}]");
      costs.add("{'type': 'op_delay', 'train': %d, 'operation': 8, 'coeff': 1}".formatted(train));
    }
    return ("{'trains': " + trains + ", 'objective': " + costs + "}").replace('\'', '"');
  }

  private static void edit(Path file, String pattern, String replacement) throws IOException {
    Files.writeString(file, Files.readString(file).replaceAll(pattern, replacement));
  }
}
