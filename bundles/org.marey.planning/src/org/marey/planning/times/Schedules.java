package org.marey.planning.times;

import java.util.List;
import org.marey.base.InputException;
import org.marey.solver.check.Checker;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.Schedule;

/** Refuses a schedule with conflicts, for the questions that need a valid one. */
public final class Schedules {
  private Schedules() {}

  /** Refuses times that break a rule, and names the first. */
  public static void requireValid(Schedule schedule) throws InputException {
    List<Violation> violations = Checker.check(schedule, 1);
    if (!violations.isEmpty()) {
      throw new InputException(
          "This question needs a timetable without conflicts, but "
              + violations.get(0).message()
              + ". Mend that, or solve the plan.");
    }
  }
}
