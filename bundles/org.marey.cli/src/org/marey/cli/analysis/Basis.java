package org.marey.cli.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.marey.analysis.Journey;
import org.marey.base.InputException;
import org.marey.cli.support.TimetableSource;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.planning.TimetableFit;
import org.marey.planning.times.Schedules;
import org.marey.solver.check.Checker;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * The times that a question is about, for all corridors.
 *
 * @param name null where they were solved for this question
 */
record Basis(String name, List<Schedule> schedules) {
  /**
   * The chosen timetable, else the plan's last if it is valid; empty if the plan must be solved.
   */
  static Optional<Basis> stored(Plan plan, List<Corridor> corridors, Path source)
      throws InputException {
    Timetable timetable = TimetableSource.read(plan, source);
    if (timetable == null) {
      return Optional.empty();
    }
    TimetableFit fit = TimetableFit.of(timetable, corridors);
    if (source != null) {
      if (!fit.mismatches().isEmpty()) {
        throw unfit(timetable, fit.mismatches().get(0));
      }
      for (Schedule schedule : fit.schedules()) {
        Schedules.requireValid(schedule);
      }
    } else if (!fit.mismatches().isEmpty()
        || !fit.schedules().stream().allMatch(Checker::isValid)) {
      return Optional.empty();
    }
    return Optional.of(new Basis(timetable.getName(), fit.schedules()));
  }

  /** Of the train's line and direction, all of whose trains the timetable must have. */
  static Schedule times(Timetable timetable, Journey journey) throws InputException {
    TimetableFit fit = TimetableFit.of(timetable, List.of(journey.corridor()));
    Set<String> trains =
        journey.corridor().trains().stream().map(CorridorTrain::name).collect(Collectors.toSet());
    for (TimetableFit.Mismatch mismatch : fit.mismatches()) {
      if (mismatch.line().equals(journey.corridor().line()) && trains.contains(mismatch.train())) {
        throw unfit(timetable, mismatch);
      }
    }
    return fit.schedules().get(0);
  }

  private static InputException unfit(Timetable timetable, TimetableFit.Mismatch mismatch) {
    return new InputException(
        "The timetable \""
            + timetable.getName()
            + "\" does not fit the plan: "
            + mismatch.message()
            + ".");
  }
}
