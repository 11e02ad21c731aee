package org.marey.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.marey.solver.SolveOptions;
import org.marey.solver.engine.Bans;
import org.marey.solver.engine.Engine;
import org.marey.solver.engine.EngineMonitor;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.engine.Task;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Schedule;

class TrialsTest {
  private static final Rule NO_OVERTAKING = (corridor, overtaken, overtaker, station) -> true;

  @Test
  void aRuleThatForbidsNothingCostsNothing() {
    RuleTrial trial = RuleTrial.onRandomCorridors((corridor, one, other, station) -> false, 100);
    assertTrue(trial.compared() > 50);
    assertEquals(0, trial.worsened());
    assertEquals(0, trial.decisionsRemoved());
    assertTrue(trial.worst().isEmpty());
  }

  @Test
  void aCostlyRuleComesWithACounterexample() {
    RuleTrial trial = RuleTrial.onRandomCorridors(NO_OVERTAKING, 400);
    assertTrue(trial.worsened() > 0 && trial.extraDelay() > 0, trial.toString());
    Corridor worst = trial.worst().orElseThrow();
    Bans all =
        (one, other, station) ->
            worst.train(one).runsInto(station) && worst.train(other).runsInto(station);
    assertTrue(
        BruteForce.solve(worst, all).map(Schedule::delay).orElse(Long.MAX_VALUE)
            > BruteForce.solve(worst).orElseThrow().delay());
  }

  @Test
  void anEngineGivesTheSameCostAsBruteForce() {
    List<Corridor> corridors = LongStream.range(0, 200).mapToObj(RandomCorridors::tiny).toList();
    SolveOptions options = new SolveOptions(Contribution.engine("all-orders", bruteForce(true)));
    assertEquals(
        RuleTrial.onRandomCorridors(NO_OVERTAKING, 200).extraDelay(),
        RuleTrial.on(NO_OVERTAKING, corridors, options).extraDelay());
  }

  @Test
  void anEngineTrialTellsRightFromWrong() {
    assertEquals(List.of(), EngineTrial.disagreements(bruteForce(true), 60));
    assertFalse(EngineTrial.disagreements(bruteForce(false), 60).isEmpty());
  }

  @Test
  void anEngineForNetworksIsTriedOnThemAndAFailingCaseCanBeRepeated() {
    assertEquals(List.of(), EngineTrial.disagreements(forNetworks(true), 150));
    List<String> found = EngineTrial.disagreements(forNetworks(false), 30);
    assertFalse(found.isEmpty());
    for (String line : found) {
      long seed = Long.parseLong(line.replaceFirst("RandomNetworks.tiny\\((\\d+).*", "$1"));
      assertTrue(line.endsWith(EngineTrial.onNetwork(forNetworks(false), seed).orElseThrow()));
    }
  }

  /** Unless it is right, it claims that no plan with a link has a timetable. */
  private static Engine forNetworks(boolean right) {
    return new Engine() {
      @Override
      public EngineResult solve(Task task, EngineMonitor monitor) {
        return BruteForce.solve(task.network(), task.bans())
            .filter(best -> right || task.network().links().isEmpty())
            .map(best -> EngineResult.found(best, best.delay(), 0))
            .orElse(EngineResult.infeasible(0));
      }

      @Override
      public boolean supportsNetworks() {
        return true;
      }
    };
  }

  private static Engine bruteForce(boolean proves) {
    return (task, monitor) ->
        BruteForce.solve(task.corridor(), task.bans())
            .map(best -> EngineResult.found(best, proves ? best.delay() : 0, 0))
            .orElse(EngineResult.infeasible(0));
  }
}
