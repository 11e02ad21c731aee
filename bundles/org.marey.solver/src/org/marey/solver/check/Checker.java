package org.marey.solver.check;

import java.util.List;
import org.marey.solver.snapshot.Schedule;

/**
 * Judges a schedule straight from the rules. It shares no logic with any engine, and takes time in
 * proportion to the calls and the violations.
 */
public final class Checker {
  /** Where {@link #check(Schedule)} stops listing. */
  public static final int MOST_VIOLATIONS = 100_000;

  private Checker() {}

  /** The violations: first each train's own, then those between trains, station by station. */
  public static List<Violation> check(Schedule schedule) {
    return check(schedule, MOST_VIOLATIONS);
  }

  /** No more than the first {@code most} violations. */
  public static List<Violation> check(Schedule schedule, int most) {
    Findings findings = new Findings(schedule.corridor(), most);
    for (int train = 0; train < schedule.corridor().trains().size(); train++) {
      new TrainCheck(schedule, train, findings).run();
    }
    for (int station = 0; station < schedule.corridor().stations().size(); station++) {
      new StationCheck(schedule, station, findings).run();
    }
    return findings.violations();
  }

  /** Whether it breaks no rule. */
  public static boolean isValid(Schedule schedule) {
    return check(schedule, 1).isEmpty();
  }
}
