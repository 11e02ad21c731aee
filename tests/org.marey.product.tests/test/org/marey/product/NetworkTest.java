package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on a plan with a junction, single track and a turn, beside a plain line. */
class NetworkTest extends UserTest {
  private static final String BEST =
      """
      line,train,station,arrival,departure,track
      Main,first,Port,06:00:00,06:00:00,1
      Main,first,Fork,06:05:00,06:05:00,1
      Main,first,Top,06:15:00,06:15:00,1
      Hill,back,Top,06:15:00,06:20:00,1
      Hill,back,Fork,06:30:00,06:30:00,1
      Hill,back,Port,06:35:00,06:35:00,1
      Main,second,Port,06:20:00,06:20:00,1
      Main,second,Fork,06:25:00,06:31:00,1
      Main,second,Top,06:41:00,06:41:00,1
      Shore,local,Bay,07:00:00,07:00:00,1
      Shore,local,Cape,07:05:00,07:05:00,1
      """;

  private Path branch;

  @BeforeEach
  void writeThePlan() throws IOException {
    branch = Plans.branch(folder.resolve("branch"));
  }

  @Test
  void theSummaryNamesTheCrossingAndTheVehicles() throws Exception {
    Run run = shell.marey("solve", "branch").exits(0);
    run.prints("optimal", "540 s", "1 crossing", "1 turn, so the trains need 3 vehicles");
    assertTrue(run.out().matches("(?s).*06:30:00 +back +second +Fork +Hill.*"), run.out());
  }

  @Test
  void aCoupledPartIsOneDirectionAndACorridorAnother() throws Exception {
    Run run = shell.marey("solve", "branch", "--json").exits(0);
    assertEquals(Plans.BRANCH_DELAY, run.field("delay"));
    assertEquals("3", run.field("vehicles"));
    JsonArray directions = run.json().getAsJsonArray("directions");
    assertEquals(
        List.of("\"Main\" \"both\" [\"Main\",\"Hill\"] 3", "\"Shore\" \"forward\" [\"Shore\"] 1"),
        directions.asList().stream()
            .map(entry -> fields(entry.getAsJsonObject(), "line", "direction", "lines", "trains"))
            .toList());
  }

  @Test
  void aStopWeightCountsInTheDelayAndTheObjective() throws Exception {
    long before = Long.parseLong(shell.marey("solve", "branch", "--json").field("objective"));
    Plans.edit(branch, "(Main,second,Fork,.*),\n", "$1,2\n");
    Run run = shell.marey("solve", "branch", "--json").exits(0);
    assertEquals("" + (540 + 2 * 360), run.field("delay"));
    assertEquals("" + (before + 2 * (6 * 3600 + 31 * 60)), run.field("objective"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.marey", "out.xlsx", "out"})
  void aSavedPlanHoldsTheRulesAndTheTimetable(String file) throws Exception {
    shell.marey("solve", "branch", "-o", file).exits(0);
    assertEquals(Plans.BRANCH_DELAY, shell.marey("check", file, "--json").exits(0).field("delay"));
    shell.marey("convert", file, "t.csv").exits(0);
    shell.marey("check", "branch", "t.csv").exits(0).prints("540 s");
    shell.marey("convert", file, "again.marey").exits(0);
    assertEquals(Plans.BRANCH_DELAY, shell.marey("solve", "again.marey", "--json").field("delay"));
  }

  @Test
  void violationsAreInWords() throws Exception {
    Path table = Files.writeString(folder.resolve("t.csv"), BEST);
    shell.marey("check", "branch", "t.csv").exits(0).prints("540 s");

    Files.writeString(table, BEST.replace("06:31:00", "06:30:20").replace("06:41:00", "06:40:20"));
    JsonArray found =
        shell
            .marey("check", "branch", "t.csv", "--json")
            .exits(1)
            .json()
            .getAsJsonArray("violations");
    assertEquals(1, found.size(), found.toString());
    assertEquals(
        "\"single-track\" [\"back\",\"second\"] [\"Hill\",\"Main\"] 40",
        fields(found.get(0).getAsJsonObject(), "rule", "trains", "train_lines", "seconds_short"));

    Files.writeString(table, BEST.replace("Top,06:15:00,06:20:00,1", "Top,06:15:00,06:19:00,"));
    shell
        .marey("check", "branch", "t.csv")
        .exits(1)
        .prints("back is given no track at Top", "60 s short of the shortest turn of 300 s");
  }

  @Test
  void aTurnThatCannotHoldIsInfeasible() throws Exception {
    Plans.edit(branch, "06:17:00,", "06:17:00,06:19:00");
    shell.marey("solve", "branch", "-o", "t.csv").exits(1).prints("no timetable for Main and Hill");
    assertFalse(Files.exists(folder.resolve("t.csv")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "insert branch --like first --between 7:00 8:00",
        "compare branch branch",
        "capacity branch",
        "simulate branch --train first --delay 60",
        "simulate branch --close Port..Fork --between 3:00 3:30",
        "check branch --explain first"
      })
  void answersEachQuestionWithAProof(String command) throws Exception {
    shell.marey((Object[]) command.split(" ")).exits(0).prints("Proven. ");
  }

  @Test
  void studiesANetworkBesideACorridor() throws Exception {
    shell.marey("study", "pair", "branch", "-o", "out").exits(0);
    List<String> optima = Files.readAllLines(folder.resolve("out/table-4.csv"));
    assertEquals(Plans.PAIR_DELAY, optima.get(1).split(",")[2]);
    assertEquals(Plans.BRANCH_DELAY, optima.get(2).split(",")[2]);
    String bounds = Files.readAllLines(folder.resolve("out/table-6.csv")).get(2);
    assertTrue(bounds.contains(",events," + Plans.BRANCH_DELAY + ","), bounds);
  }

  @Test
  void drawsARouteAsItIsAskedTo() throws Exception {
    shell
        .marey(
            "solve",
            "branch",
            "-o",
            "out.svg",
            "--picture-first",
            "Fork",
            "--picture-last",
            "Port",
            "--picture-axis",
            "even",
            "--picture-flip")
        .prints("Wrote");
    String svg = Files.readString(folder.resolve("out.svg"));
    assertTrue(svg.contains(">Fork to Port<") && svg.contains("stations spaced evenly"));
    shell.marey("convert", "branch", "out.png").prints();
    assertEquals('P', Files.readAllBytes(folder.resolve("out.png"))[1]);
  }

  private static String fields(JsonObject object, String... names) {
    return String.join(" ", List.of(names).stream().map(name -> "" + object.get(name)).toList());
  }
}
