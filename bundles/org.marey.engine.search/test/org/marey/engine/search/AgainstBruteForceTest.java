package org.marey.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marey.testkit.cases.CaseKind;
import org.marey.testkit.cases.CaseOutcome;
import org.marey.testkit.cases.CaseRun;
import org.marey.testkit.cases.CaseTally;

class AgainstBruteForceTest {
  private static final int PLANS = Integer.getInteger("marey.plans", 4000);

  @ParameterizedTest
  @CsvSource({
    "CORRIDOR, 1",
    "LARGER_CORRIDOR, 10",
    "NETWORK, 1",
    "LARGER_NETWORK, 10",
    "ROUTES, 1",
    "LARGER_ROUTES, 20"
  })
  void findsTheSameOptimumAndTheSameInfeasiblePlans(CaseKind kind, int fewerBy) {
    agreesOn(kind, PLANS / fewerBy);
  }

  @ParameterizedTest
  @CsvSource({"CORRIDOR_UNDER_RULE", "NETWORK_UNDER_RULE"})
  void findsTheSameOptimumUnderArbitraryBans(CaseKind kind) {
    int worse = agreesOn(kind, PLANS / 4).cases(kind, CaseOutcome.WORSE_UNDER_RULE);
    assertTrue(worse > PLANS / 800, "the bans changed the optimum of " + worse);
  }

  /** Also demands that the cases are a test: most have delay, and some have no timetable. */
  private static CaseTally agreesOn(CaseKind kind, int cases) {
    CaseTally tally = CaseRun.of(new SearchEngine(), kind, cases);
    assertEquals(List.of(), tally.disagreements());
    int delayed = tally.cases(kind, CaseOutcome.DELAY);
    int infeasible = tally.cases(kind, CaseOutcome.INFEASIBLE);
    assertTrue(delayed > cases / 2, "with delay: " + delayed);
    assertTrue(infeasible > cases / 100, "infeasible: " + infeasible);
    return tally;
  }
}
