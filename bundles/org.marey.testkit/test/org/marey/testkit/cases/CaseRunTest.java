package org.marey.testkit.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.marey.solver.engine.Bans;
import org.marey.solver.engine.EngineMonitor;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.engine.Task;
import org.marey.solver.routing.RoutingEngine;
import org.marey.solver.routing.RoutingMonitor;
import org.marey.solver.routing.RoutingProblem;
import org.marey.testkit.BruteForce;
import org.marey.testkit.cases.CaseTally.Disagreement;
import org.marey.testkit.routing.RoutingBruteForce;

class CaseRunTest {
  /** Brute force with one fault. */
  private enum Trial implements RoutingEngine {
    RIGHT,
    /** Its timetables are valid, so only the comparison can show that the proof is false. */
    NEVER_OVERTAKES,
    GIVES_UP_ON_ODD_COSTS,
    THROWS;

    @Override
    public EngineResult solve(Task task, EngineMonitor monitor) {
      Bans bans = this == NEVER_OVERTAKES ? (overtaken, overtaker, station) -> true : task.bans();
      return BruteForce.solve(task.network(), bans)
          .filter(best -> admits(best.delay()))
          .map(best -> EngineResult.found(best, best.delay(), 0))
          .orElse(EngineResult.infeasible(0));
    }

    @Override
    public void solve(RoutingProblem problem, long seed, RoutingMonitor monitor) {
      RoutingBruteForce.solve(problem)
          .filter(best -> admits(best.cost()))
          .ifPresentOrElse(
              best -> {
                monitor.found(best);
                monitor.advanced(best.cost(), 0);
              },
              () -> monitor.infeasible(0));
    }

    @Override
    public boolean supportsNetworks() {
      return true;
    }

    private boolean admits(long cost) {
      if (this == THROWS) {
        throw new IllegalStateException("out of steam");
      }
      return this != GIVES_UP_ON_ODD_COSTS || cost % 2 == 0;
    }
  }

  @Test
  void threadsShareTheCasesAndCountEachOnce() throws InterruptedException {
    CaseRun run = new CaseRun(Trial.RIGHT, EnumSet.allOf(CaseKind.class), 1000, 400);
    Thread other = new Thread(run::work);
    other.start();
    run.work();
    other.join();
    assertEquals(400, run.tally().cases());
    assertEquals(List.of(), run.tally().disagreements());
    for (CaseKind kind : CaseKind.values()) {
      assertTrue(run.tally().cases(kind) > 0, kind.toString());
    }
  }

  @ParameterizedTest
  @EnumSource
  void eachKindShowsAFalseClaimOfInfeasibilityAndItsSeedRepeatsIt(CaseKind kind) {
    CaseTally tally = CaseRun.of(Trial.GIVES_UP_ON_ODD_COSTS, kind, 10);
    assertFalse(tally.disagreements().isEmpty());
    assertEquals(tally.disagreements().size(), tally.cases(kind, CaseOutcome.DISAGREEMENT));
    Disagreement last = tally.disagreements().get(tally.disagreements().size() - 1);
    CaseRun again = new CaseRun(Trial.GIVES_UP_ON_ODD_COSTS, Set.of(kind), last.seed(), 1);
    again.work();
    assertEquals(List.of(last), again.tally().disagreements());
  }

  @ParameterizedTest
  @EnumSource(names = {"CORRIDOR", "NETWORK"})
  void aFalseProofOfAValidTimetableShows(CaseKind kind) {
    assertTrue(
        CaseRun.of(Trial.NEVER_OVERTAKES, kind, 200).disagreements().stream()
            .anyMatch(one -> one.what().matches("optimal at \\d+, but brute force finds \\d+")));
  }

  @ParameterizedTest
  @EnumSource(names = {"NETWORK", "ROUTES"})
  void anEngineThatThrowsDisagreesAndTheRunGoesOn(CaseKind kind) {
    CaseTally tally = CaseRun.of(Trial.THROWS, kind, 10);
    assertEquals(10, tally.cases());
    assertTrue(tally.disagreements().get(0).what().contains("out of steam"));
  }
}
