package org.marey.cli.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.marey.analysis.TimeTransfer;
import org.marey.analysis.answer.TrainKey;
import org.marey.base.InputException;
import org.marey.cli.support.TimetableSource;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.planning.TimetableFit;
import org.marey.planning.times.Schedules;
import org.marey.solver.check.Checker;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * Holds the timetable that a question is about, with a schedule for each part of the network.
 *
 * @param name null where they were solved for this question
 */
record SubjectTimetable(String name, List<Schedule> schedules) {
  /**
   * The chosen timetable, else the plan's last if it is valid; empty if the plan must be solved.
   */
  static Optional<SubjectTimetable> stored(Plan plan, Network network, Path source)
      throws InputException {
    Timetable timetable = TimetableSource.read(plan, source);
    if (timetable == null) {
      return Optional.empty();
    }
    TimetableFit fit = TimetableFit.of(timetable, network);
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
    return Optional.of(new SubjectTimetable(timetable.getName(), fit.schedules()));
  }

  /** Of one part of the network, all of whose trains the timetable must have. */
  static Schedule times(Timetable timetable, Network part) throws InputException {
    TimetableFit fit = TimetableFit.of(timetable, part);
    Set<TrainKey> trains = part.trains().stream().map(TrainKey::of).collect(Collectors.toSet());
    for (TimetableFit.Mismatch mismatch : fit.mismatches()) {
      if (trains.contains(new TrainKey(mismatch.line(), mismatch.train()))) {
        throw unfit(timetable, mismatch);
      }
    }
    return fit.schedules().get(0);
  }

  /** As one schedule. */
  Schedule whole(Network network) {
    return TimeTransfer.onto(network, schedules);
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
