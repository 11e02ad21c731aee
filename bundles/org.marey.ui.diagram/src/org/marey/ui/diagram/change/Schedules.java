package org.marey.ui.diagram.change;

import java.util.List;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/** Carries times over to changed trains. */
final class Schedules {
  private Schedules() {}

  /** The trains keep their times, whatever their limits now are. Added ones run as requested. */
  static Schedule withTrains(Schedule schedule, List<CorridorTrain> trains) {
    if (trains.equals(schedule.corridor().trains())) {
      return schedule;
    }
    Schedule.Builder times = Schedule.alone(schedule.corridor().withTrains(trains)).toBuilder();
    for (int index = 0; index < schedule.corridor().trains().size(); index++) {
      CorridorTrain train = trains.get(index);
      for (int station = train.firstStation(); train.visits(station); station++) {
        times
            .times(
                index,
                station,
                schedule.arrival(index, station),
                schedule.departure(index, station))
            .track(index, station, schedule.track(index, station));
      }
    }
    return times.build();
  }
}
