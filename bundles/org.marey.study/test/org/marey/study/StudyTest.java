package org.marey.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marey.base.InputException;
import org.marey.engine.ojalgo.OjAlgoEngine;
import org.marey.engine.search.SearchEngine;
import org.marey.io.PlanFiles;
import org.marey.lagrangian.BoundListener;
import org.marey.lagrangian.BoundOptions;
import org.marey.lagrangian.BoundResult;
import org.marey.lagrangian.Lagrangian;
import org.marey.lagrangian.relaxations.EventsRelaxation;
import org.marey.lagrangian.relaxations.LinearRelaxation;
import org.marey.planning.Snapshots;
import org.marey.solver.SolveOptions;
import org.marey.solver.engine.Engine;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Network;
import org.marey.study.report.StudyReport;
import org.marey.testkit.BruteForce;

class StudyTest {
  private static final Duration AMPLE = Duration.ofHours(1);
  private static final BoundOptions EVENTS =
      new BoundOptions(
          Contribution.relaxation("events", new EventsRelaxation()),
          Contribution.engine("search", new SearchEngine()),
          AMPLE);

  @TempDir private Path folder;

  /** The fast train can pass at B, which delays nobody; behind the slow one it loses 400 s. */
  private static StudyPlan plan(String name) {
    int never = Call.NO_LATEST;
    CorridorTrain slow =
        new CorridorTrain(
            "slow",
            1,
            0,
            List.of(
                new Call(0, 0, 0, 0, 1000, 1000),
                new Call(100, 100, 400, 400, 0, never),
                new Call(100, 100, 0, 0, 0, never)));
    CorridorTrain fast =
        new CorridorTrain(
            "fast",
            1,
            0,
            List.of(
                new Call(0, 0, 0, 0, 1060, never),
                new Call(100, 100, 0, 0, 0, never),
                new Call(100, 100, 0, 0, 0, never)));
    List<CorridorStation> stations =
        Stream.of("A", "B", "C").map(station -> new CorridorStation(station, 2, 60)).toList();
    return new StudyPlan(
        name,
        Network.of(new Corridor("L", Direction.FORWARD, stations, List.of(slow, fast), false)));
  }

  private void study(Engine engine, StudyPlan... plans) throws InputException {
    StudyOptions options =
        new StudyOptions(
            new SolveOptions(Contribution.engine("tried", engine))
                .withThreads(1)
                .withRules(List.of(Contribution.rule("never", false, (line, a, b, at) -> true))),
            new BoundOptions(
                Contribution.relaxation("lp", new LinearRelaxation()),
                Contribution.engine("ojalgo", new OjAlgoEngine()),
                AMPLE),
            List.of(EVENTS));
    StudyListener patient =
        new StudyListener() {
          @Override
          public void progressed(String state) {
            assertFalse(state.isBlank());
          }

          @Override
          public boolean isCancelled() {
            return false;
          }
        };
    new StudyReport(Study.run(List.of(plans), options, patient), options).write(folder);
  }

  private Map<String, String> firstRow(String table) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(table + ".csv"));
    String[] names = lines.get(0).split(",");
    String[] cells = lines.get(1).split(",", -1);
    Map<String, String> row = new HashMap<>();
    for (int column = 0; column < names.length; column++) {
      row.put(names[column], cells[column]);
    }
    return row;
  }

  @Test
  void theTablesTellWhatARuleCosts() throws Exception {
    study(new SearchEngine(), plan("passing"));
    Map<String, String> optima = firstRow("table-4");
    assertEquals("0", optima.get("delay"));
    assertEquals("2860", optima.get("objective"));
    assertEquals("400", optima.get("rules_delay"));
    assertEquals("14", optima.get("objective_loss_percent"));
    assertEquals("", optima.get("delay_loss_percent"));
    assertEquals("", optima.get("unproven"));
    assertEquals("100", firstRow("table-5").get("overtakes_removed_percent"));
    assertEquals("optimal", firstRow("table-6").get("stop"));
    for (String figure : List.of("gap-time-passing", "gap-nodes-passing", "bound-passing")) {
      String svg = Files.readString(folder.resolve(figure + ".svg"));
      assertTrue(Files.readString(folder.resolve("index.html")).contains(svg));
    }
  }

  @Test
  void aRunWithoutAProofIsMarked() throws Exception {
    Engine neverSure =
        (task, monitor) ->
            EngineResult.found(BruteForce.solve(task.corridor(), task.bans()).orElseThrow(), 0, 7);
    study(neverSure, plan("passing"));
    assertEquals(
        "rules_delay rules_objective rules_seconds delay_loss_percent objective_loss_percent"
            + " time_saved_percent",
        firstRow("table-4").get("unproven"));
    assertEquals("7", firstRow("table-5").get("rules_nodes"));
    assertTrue(Files.readString(folder.resolve("index.html")).contains("unproven\">400*<"));
  }

  @Test
  void namesStayTextAndInsideTheFolder() throws Exception {
    study(new SearchEngine(), plan("=<b>../x"), plan("=<B>../X"));
    assertEquals("'=<b>../x", firstRow("table-4").get("plan"));
    assertFalse(Files.readString(folder.resolve("index.html")).contains("<b>"));
    assertTrue(Files.readString(folder.resolve("tables.md")).contains("=\\<b\\>../x"));
    assertTrue(Files.exists(folder.resolve("bound--b-x.svg")));
    assertTrue(Files.exists(folder.resolve("bound--b-x-2.svg")));
  }

  @Test
  void aFolderThatCannotBeWrittenIsRefusedBeforehand() throws Exception {
    Path file = Files.writeString(folder.resolve("notes"), "");
    assertThrows(InputException.class, () -> StudyReport.requireWritable(file));
    assertThrows(
        InputException.class, () -> StudyReport.requireWritable(folder.resolve("no/such")));
  }

  @ParameterizedTest
  @CsvSource({"paper-05, 1716", "paper-06, 1631", "paper-07, 2002"})
  void theEventsBoundMeetsTheKnownOptima(String name, long optimum) throws InputException {
    Path plan = Path.of(System.getProperty("marey.checkout"), "..", "shared", "benchmark", name);
    assumeTrue(Files.isDirectory(plan));
    BoundResult result =
        Lagrangian.bound(Snapshots.of(PlanFiles.read(plan)), EVENTS, BoundListener.NONE);
    assertEquals(optimum, result.bound());
    assertTrue(result.iterations() <= 25);
  }
}
