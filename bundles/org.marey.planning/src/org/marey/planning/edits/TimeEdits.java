package org.marey.planning.edits;

import org.marey.base.Clock;
import org.marey.model.Timetable;
import org.marey.model.TrainCall;
import org.marey.model.topology.Visit;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.PlannedTrain;
import org.marey.planning.Timetables;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * Gives one arrival or departure of a train a new time. A first departure moves the whole train.
 *
 * @param schedule the times on show
 * @param index the train's index in the schedule
 */
public record TimeEdits(PlannedTrain train, Schedule schedule, int index) {
  /** In a stored timetable. The train's later times follow, and so do their pins. */
  public void setStored(Timetable timetable, int call, boolean arrival, int time) {
    int shift =
        time
            - (arrival
                ? schedule.arrivalOfCall(index, call)
                : schedule.departureOfCall(index, call));
    Network network = schedule.network();
    int last = network.train(index).lastCall();
    Schedule.Builder times = schedule.toBuilder();
    for (int later = call; later <= last; later++) {
      times.timesOfCall(
          index,
          later,
          schedule.arrivalOfCall(index, later) + shift,
          schedule.departureOfCall(index, later) + shift);
      Integer pin = train.calls().get(later).latestDeparture();
      if (pin != null && isPinned(later)) {
        TrainEdits.ownCall(train, later).setPinnedDeparture(Math.max(0, pin + shift));
      }
    }
    boolean takesOver = call == 0 && network.turnsFrom(index) != Network.NO_TRAIN;
    if (!arrival && (call > 0 || takesOver)) {
      // The train waits longer, or if the dwell cannot shrink so far, arrives earlier.
      int dwell = train.calls().get(call).minDwell();
      times.timesOfCall(
          index, call, Math.min(schedule.arrivalOfCall(index, call), time - dwell), time);
    }
    Schedule result = times.build();
    requireAfterLastStation(call, result.arrivalOfCall(index, call));
    int next = network.turnsInto(index);
    if (next != Network.NO_TRAIN) {
      int departure = schedule.departureOfCall(next, 0);
      times.timesOfCall(
          next, 0, Math.min(departure, result.departureOfCall(index, last)), departure);
      TimetableEdits.putRun(timetable, Timetables.run(times.build(), next));
    }
    TimetableEdits.putRun(timetable, Timetables.run(result, index));
  }

  /** In the request: an arrival sets the running time, and a departure the earliest departure. */
  public void setRequested(int call, boolean arrival, int time) {
    if (call == 0) {
      TrainEdits.shiftRequest(train, time - schedule.departureOfCall(index, 0));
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
