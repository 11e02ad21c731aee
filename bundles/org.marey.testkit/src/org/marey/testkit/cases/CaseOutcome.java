package org.marey.testkit.cases;

import java.util.Locale;
import org.marey.testkit.Verdict;

/** What one case came to. In all but the last, the engine and brute force agree. */
public enum CaseOutcome {
  /** The optimum costs nothing. */
  NO_DELAY,
  /** The optimum costs something. */
  DELAY,
  /** The rule makes the optimum worse, or leaves no timetable. */
  WORSE_UNDER_RULE,
  /** There is no timetable. */
  INFEASIBLE,
  /** The engine is wrong, gave no proof or failed. */
  DISAGREEMENT;

  static CaseOutcome of(Verdict verdict) {
    if (verdict.disagreement().isPresent()) {
      return DISAGREEMENT;
    }
    if (verdict.optimum().isEmpty()) {
      return INFEASIBLE;
    }
    if (!verdict.optimumUnderRules().equals(verdict.optimum())) {
      return WORSE_UNDER_RULE;
    }
    return verdict.optimum().getAsLong() == 0 ? NO_DELAY : DELAY;
  }

  /** As a column's heading. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
