package org.marey.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marey.engine.search.SearchEngine;
import org.marey.io.PlanFiles;
import org.marey.planning.Snapshots;
import org.marey.solver.Result;
import org.marey.solver.RuleEffects;
import org.marey.solver.SolveOptions;
import org.marey.solver.Solver;
import org.marey.solver.Status;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Direction;

class PublishedRulesTest {
  static final List<Contribution<Rule>> FIVE =
      List.of(
          Contribution.rule("23", false, new PublishedRules.TooFarBehind()),
          Contribution.rule("33", false, new PublishedRules.CloseToShortStop()),
          Contribution.rule("34", false, new PublishedRules.CloseAndPassing()),
          Contribution.rule("35", false, new PublishedRules.DistantAndAwaited()),
          Contribution.rule("36", false, new PublishedRules.DistantDuringStop()));

  static List<Contribution<Rule>> all() {
    List<Contribution<Rule>> all = new ArrayList<>(FIVE);
    all.add(Contribution.rule("identical", true, new IdenticalTrains()));
    return all;
  }

  /** Headways are 60 s and the leader runs 300 s, so the lag is the follower's run less 240 s. */
  @ParameterizedTest
  @CsvSource({
    "331, 30, 0, 23",
    "330, 30, 0, 35",
    "301, 120, 0, 35",
    "301, 121, 0, ''",
    "300, 60, 0, 33",
    "300, 61, 0, ''",
    "300, 121, 0, 34",
    "300, 130, 5, ''"
  })
  void eachHoldsUpToItsLimit(int followerRun, int leaderDwell, int followerDwell, String rule) {
    Corridor corridor =
        corridor(List.of(train(300, leaderDwell), train(followerRun, followerDwell)));
    List<String> forbidding =
        FIVE.stream()
            .filter(one -> one.load().forbids(corridor, 0, 1, 1))
            .map(Contribution::id)
            .toList();
    assertEquals(rule, String.join(",", forbidding));
  }

  @Test
  void removedDecisionsAreCountedForEachRuleAndTogether() {
    List<Contribution<Rule>> rules = all();
    RuleEffects effects =
        RuleEffects.of(
            List.of(corridor(List.of(train(300, 30), train(300, 30), train(400, 100)))), rules);
    assertEquals(6, effects.decisions());
    assertEquals(List.of(2L, 2L, 0L, 0L, 0L, 2L), rules.stream().map(effects::removedBy).toList());
    assertEquals(4, effects.removed());
  }

  @Test
  void thousandsOfTrainsAreCountedFromASample() {
    List<CorridorTrain> trains = new ArrayList<>(Collections.nCopies(5000, train(300, 30)));
    trains.addAll(Collections.nCopies(5000, train(400, 100)));
    RuleEffects effects = RuleEffects.of(List.of(corridor(trains)), FIVE);
    assertTrue(effects.isEstimate());
    assertEquals(10_000L * 9_999, effects.decisions());
    assertEquals(25e6, effects.removedBy(FIVE.get(0)), 25e4);
  }

  @Test
  void allRulesGiveTheReferenceDelays() throws Exception {
    Path benchmark = Path.of(System.getProperty("marey.checkout"), "../shared/benchmark");
    assumeTrue(Files.isDirectory(benchmark));
    List<String> table = Files.readAllLines(benchmark.resolve("reference.csv"));
    int column = List.of(table.get(0).split(",")).indexOf("under_rules");
    List<String[]> rows =
        table.stream()
            .skip(1)
            .map(row -> row.split(",", -1))
            .filter(row -> !row[column].isEmpty())
            .toList();
    assertTrue(rows.size() > 1);
    SolveOptions options =
        new SolveOptions(Contribution.engine("search", new SearchEngine())).withRules(all());
    for (String[] row : rows) {
      Result result =
          Solver.solve(Snapshots.of(PlanFiles.read(benchmark.resolve(row[0]))), options);
      assertEquals(Status.OPTIMAL_UNDER_RULES, result.status(), row[0]);
      assertEquals(Long.parseLong(row[column]), result.delay().orElseThrow(), row[0]);
    }
  }

  private static CorridorTrain train(int run, int dwell) {
    return new CorridorTrain(
        "T",
        1,
        0,
        List.of(
            new Call(0, 0, 0, 600, 0, Call.NO_LATEST),
            new Call(run, run, dwell, 600, 0, Call.NO_LATEST)));
  }

  private static Corridor corridor(List<CorridorTrain> trains) {
    CorridorStation station = new CorridorStation("S", 2, 60);
    return new Corridor("Line", Direction.FORWARD, List.of(station, station), trains, false);
  }
}
