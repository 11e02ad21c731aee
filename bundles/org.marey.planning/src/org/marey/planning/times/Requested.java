package org.marey.planning.times;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.model.Series;
import org.marey.model.TrainCall;
import org.marey.model.topology.Visit;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/** Works out the times that trains ask for, before anything has been solved. */
public final class Requested {
  private Requested() {}

  /**
   * Each train as if it ran alone. A train that turns holds its track until the next one takes it,
   * if that leaves time.
   */
  public static Schedule schedule(Network part) {
    Schedule alone = Schedule.alone(part);
    Schedule.Builder joined = alone.toBuilder();
    for (int train = 0; train < part.trains().size(); train++) {
      int before = part.turnsFrom(train);
      if (before != Network.NO_TRAIN) {
        int handOver = alone.departureOfCall(before, part.train(before).lastCall());
        int arrival = Math.min(handOver, alone.arrivalOfCall(train, 0));
        joined.timesOfCall(train, 0, arrival, alone.departureOfCall(train, 0));
      }
    }
    return joined.build();
  }

  /**
   * How much later the train finishes in the schedule than it would alone without its pins. Delay
   * counts from the pins, and so hides this.
   */
  public static int lateness(PlannedTrain train, Schedule schedule, int index) {
    return schedule.departureOfCall(index, train.calls().size() - 1) - finishUnpinned(train);
  }

  private static int finishUnpinned(PlannedTrain train) {
    Map<Visit, TrainCall> own = new HashMap<>();
    train.overrides().forEach(call -> own.put(Visit.of(call), call));
    List<Visit> visits = Visit.of(train.pattern());
    int time =
        train.service() instanceof Series series ? Trains.departure(series, train.number()) : 0;
    for (int call = 0; call < visits.size(); call++) {
      TrainCall stored = own.get(visits.get(call));
      Integer earliest = stored == null ? null : stored.getEarliestDeparture();
      if (call > 0) {
        time += train.calls().get(call).minRun() + train.calls().get(call).minDwell();
      }
      if (earliest != null) {
        time = call == 0 ? earliest : Math.max(time, earliest);
      }
    }
    return time;
  }
}
