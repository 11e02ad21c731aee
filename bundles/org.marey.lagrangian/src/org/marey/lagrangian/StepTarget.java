package org.marey.lagrangian;

import java.util.List;
import org.marey.solver.RuleBans;
import org.marey.solver.engine.Bans;
import org.marey.solver.engine.Task;
import org.marey.solver.mip.SearchSpace;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/** UB of the step formula (39), on the scale of delay. It steers the steps and proves nothing. */
final class StepTarget {
  private static final double MARGIN = 0.05;

  private final long delayWithoutOvertaking;
  private final long offset;

  StepTarget(Corridor corridor, StepScale scale) {
    // Latest departures could leave no such timetable.
    Corridor free =
        corridor.withTrains(corridor.trains().stream().map(StepTarget::withoutLatest).toList());
    Bans everyOvertake =
        RuleBans.of(
            free,
            List.of(Contribution.rule("in-order", false, (line, one, other, station) -> true)));
    // Stopped from the start, it tries only the order of the requested departures.
    delayWithoutOvertaking =
        SearchSpace.of(new Task(free).withBans(everyOvertake), () -> true)
            .start()
            .map(Schedule::delay)
            .orElse(0L);
    offset = scale == StepScale.OBJECTIVE ? corridor.objectiveAlone() : 0;
  }

  /** Always above the best value so far, which latest departures can drive past that timetable. */
  double above(double best) {
    double delay = Math.max(Math.max(1, best), delayWithoutOvertaking);
    return delay + MARGIN * (delay + offset);
  }

  private static CorridorTrain withoutLatest(CorridorTrain train) {
    return train.withCalls(
        train.calls().stream()
            .map(call -> call.withWindow(call.earliestDeparture(), Call.NO_LATEST))
            .toList());
  }
}
