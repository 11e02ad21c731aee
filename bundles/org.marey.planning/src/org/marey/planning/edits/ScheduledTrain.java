package org.marey.planning.edits;

import java.util.stream.IntStream;
import org.marey.model.Line;
import org.marey.model.Series;
import org.marey.model.Service;
import org.marey.model.Station;
import org.marey.model.trains.PlannedTrain;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * A train of the plan together with the times that it has in one schedule.
 *
 * @param index the train's index in the schedule's network
 */
public record ScheduledTrain(PlannedTrain planned, Schedule schedule, int index) {
  /** Its name in the plan. */
  public String name() {
    return planned.name();
  }

  int lastCall() {
    return planned.calls().size() - 1;
  }

  int arrival(int call) {
    return schedule.arrivalOfCall(index, call);
  }

  int departure(int call) {
    return schedule.departureOfCall(index, call);
  }

  Call limits(int call) {
    return schedule.network().train(index).call(call).limits();
  }

  Station station(int call) {
    return planned.calls().get(call).station();
  }

  boolean isOfStrictSeries() {
    return planned.service() instanceof Series series && series.isStrict();
  }

  /** Another train that a link keeps in the same schedule. */
  ScheduledTrain linked(PlannedTrain other) {
    return new ScheduledTrain(
        other, schedule, indexOf(schedule.network(), other.service(), other.name()));
  }

  /** {@link Network#NO_TRAIN} if the network does not have the train. */
  static int indexOf(Network network, Service service, String name) {
    String line = ((Line) service.eContainer()).getName();
    return IntStream.range(0, network.trains().size())
        .filter(index -> network.train(index).name().equals(name))
        .filter(index -> network.train(index).line().equals(line))
        .findFirst()
        .orElse(Network.NO_TRAIN);
  }
}
