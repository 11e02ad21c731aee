package org.marey.planning.edits;

import java.util.List;
import org.marey.base.Clock;
import org.marey.model.Timetable;
import org.marey.model.TrainCall;
import org.marey.model.topology.Visit;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.PlannedTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * Gives one arrival or departure of a train a new time. A first departure moves the whole train.
 *
 * @param schedule the times on show
 * @param index the train's index in the schedule
 */
public record TimeEdits(PlannedTrain train, Schedule schedule, int index) {
  /** In a stored timetable, as a drag of the train, its running time or its dwell would. */
  public void setStored(Timetable timetable, int call, boolean arrival, int time) {
    ScheduledTrain scheduled = new ScheduledTrain(train, schedule, index);
    int shift = time - (arrival ? scheduled.arrival(call) : scheduled.departure(call));
    RetimedPart.Kind kind = RetimedPart.Kind.TRAIN;
    if (call > 0) {
      // The train waits longer or shorter, or if the dwell cannot shrink so far, arrives earlier.
      boolean waits =
          !arrival
              && time - scheduled.arrival(call)
                  >= Math.min(
                      scheduled.limits(call).minDwell(),
                      scheduled.departure(call) - scheduled.arrival(call));
      kind = waits ? RetimedPart.Kind.DWELL : RetimedPart.Kind.RUN;
      requireAfterLastStation(call, scheduled.arrival(call) + (waits ? 0 : shift));
    }
    new Retiming(List.of(scheduled), new RetimedPart(kind, call), shift, Retiming.Target.TIMETABLE)
        .apply(timetable);
  }

  /** In the request: an arrival sets the running time, and a departure the earliest departure. */
  public void setRequested(int call, boolean arrival, int time) {
    if (call == 0) {
      int shift = time - schedule.departureOfCall(index, 0);
      ScheduledTrain scheduled = new ScheduledTrain(train, schedule, index);
      new Retiming(List.of(scheduled), RetimedPart.TRAIN, shift, Retiming.Target.REQUEST)
          .apply(null);
      return;
    }
    if (isPinned(call)) {
      throw new EditRefused(train.name() + " is pinned. Unpin it first.");
    }
    PlannedCall limits = train.calls().get(call);
    int earliestArrival =
        schedule.network().train(index).departuresAlone()[call - 1] + limits.minRun();
    TrainCall own = TrainEdits.ownCall(train, call);
    if (arrival) {
      requireAfterLastStation(call, time);
      int run = time - schedule.departureOfCall(index, call - 1);
      own.setMinRun(run);
      own.setMaxRun(Math.max(run, limits.maxRun()));
    } else if (time < earliestArrival + limits.minDwell()) {
      throw new EditRefused(
          "%s cannot leave %s before %s. Move its first departure, or shorten its running times."
              .formatted(
                  train.name(),
                  limits.station().getName(),
                  Clock.formatShort(earliestArrival + limits.minDwell())));
    } else {
      own.setEarliestDeparture(time);
    }
    TrainEdits.tidy(train);
  }

  private boolean isPinned(int call) {
    Visit visit = Visit.of(train.pattern()).get(call);
    return train.overrides().stream()
        .anyMatch(own -> own.getPinnedDeparture() != null && Visit.of(own).equals(visit));
  }

  private void requireAfterLastStation(int call, int arrival) {
    if (call > 0 && arrival < schedule.departureOfCall(index, call - 1)) {
      throw new EditRefused(
          "%s leaves %s only at %s."
              .formatted(
                  train.name(),
                  train.calls().get(call - 1).station().getName(),
                  Clock.formatShort(schedule.departureOfCall(index, call - 1))));
    }
  }
}
