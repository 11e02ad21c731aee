package org.marey.solver.check;

import java.util.List;
import org.marey.solver.check.internal.Inspection;
import org.marey.solver.snapshot.Schedule;

/**
 * Judges a schedule of a network or corridor straight from the rules. It shares no logic with any
 * engine. Apart from sorting, it takes time in proportion to the calls and the violations.
 */
public final class Checker {
  /** Where {@link #check(Schedule)} stops listing. */
  public static final int MOST_VIOLATIONS = 100_000;

  private Checker() {}

  /** The violations: each train's own, those between trains station by station, then links. */
  public static List<Violation> check(Schedule schedule) {
    return check(schedule, MOST_VIOLATIONS);
  }

  /** No more than the first {@code most} violations. */
  public static List<Violation> check(Schedule schedule, int most) {
    return Inspection.ofTimetable(schedule, most);
  }

  /** Whether it breaks no rule. */
  public static boolean isValid(Schedule schedule) {
    return check(schedule, 1).isEmpty();
  }
}
