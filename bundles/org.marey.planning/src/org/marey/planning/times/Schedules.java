package org.marey.planning.times;

import java.util.List;
import org.marey.base.InputException;
import org.marey.solver.check.Checker;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/** Carries times from one corridor to another with the same stations. */
public final class Schedules {
  private Schedules() {}

  /** The times of the trains that stand at the same index in both. */
  public static Schedule.Builder onto(Schedule times, Corridor corridor) {
    Schedule.Builder builder = Schedule.builder(corridor);
    int shared = Math.min(times.corridor().trains().size(), corridor.trains().size());
    for (int train = 0; train < shared; train++) {
      copy(times, train, builder, train);
    }
    return builder;
  }

  /** The schedule of these trains alone, in the order given. */
  public static Schedule only(Schedule times, List<Integer> trains) {
    Corridor corridor = times.corridor();
    Schedule.Builder builder =
        Schedule.builder(corridor.withTrains(trains.stream().map(corridor::train).toList()));
    for (int place = 0; place < trains.size(); place++) {
      copy(times, trains.get(place), builder, place);
    }
    return builder.build();
  }

  /** Gives a train of the builder the times and tracks of one in the schedule. */
  public static void copy(Schedule times, int source, Schedule.Builder builder, int target) {
    CorridorTrain train = times.corridor().train(source);
    for (int station = train.firstStation(); train.visits(station); station++) {
      builder
          .times(target, station, times.arrival(source, station), times.departure(source, station))
          .track(target, station, times.track(source, station));
    }
  }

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
