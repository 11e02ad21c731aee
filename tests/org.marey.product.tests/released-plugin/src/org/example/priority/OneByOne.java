package org.example.priority;

import java.util.List;
import org.marey.solver.check.Checker;
import org.marey.solver.check.Violation;
import org.marey.solver.engine.Engine;
import org.marey.solver.engine.EngineMonitor;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.engine.Task;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/** A poor engine that uses much of the API: it puts off the later train of each conflict. */
public final class OneByOne implements Engine {
  @Override
  public EngineResult solve(Task task, EngineMonitor monitor) {
    Corridor corridor = task.corridor();
    Schedule schedule = Schedule.alone(corridor);
    for (long steps = 0; !monitor.shouldStop(); steps++) {
      List<Violation> violations = Checker.check(schedule, 1);
      if (violations.isEmpty()) {
        monitor.found(schedule);
        return EngineResult.found(schedule, 0, steps);
      }
      Violation first = violations.get(0);
      switch (first.kind()) {
        case RUNNING_TIME, DWELL, WINDOW, DISPATCH -> {
          return EngineResult.unknown(0, steps);
        }
        default -> {
          int later = first.trains().stream().max(Integer::compare).orElseThrow();
          schedule = putOff(schedule, later);
        }
      }
    }
    return EngineResult.unknown(0, 0);
  }

  private static Schedule putOff(Schedule schedule, int index) {
    Schedule.Builder times = schedule.toBuilder();
    CorridorTrain train = schedule.corridor().train(index);
    int step = schedule.corridor().station(train.firstStation()).headway();
    for (int station = train.firstStation(); train.visits(station); station++) {
      int arrival = times.arrival(index, station);
      times.times(index, station, arrival + step, times.departure(index, station) + step);
    }
    return times.build();
  }
}
