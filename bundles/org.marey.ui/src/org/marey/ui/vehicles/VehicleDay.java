package org.marey.ui.vehicles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.TrainRef;

/** A vehicle's day lists the trains that it runs, each turning into the next. */
record VehicleDay(List<Trip> trips) {
  /** One train, from its first departure to its last arrival, in seconds. */
  record Trip(TrainRef train, String from, String to, int departure, int arrival) {}

  /**
   * One for each chain of turns and each train that is in none, in the order in which they start.
   */
  static List<VehicleDay> of(List<Schedule> schedules) {
    List<VehicleDay> days = new ArrayList<>();
    for (Schedule schedule : schedules) {
      Network network = schedule.network();
      for (int first = 0; first < network.trains().size(); first++) {
        if (network.turnsFrom(first) == Network.NO_TRAIN) {
          List<Trip> trips = new ArrayList<>();
          for (int train = first; train != Network.NO_TRAIN; train = network.turnsInto(train)) {
            trips.add(trip(schedule, train));
          }
          days.add(new VehicleDay(trips));
        }
      }
    }
    days.sort(Comparator.comparingInt(day -> day.trips.get(0).departure()));
    return days;
  }

  /**
   * The most trains that are under way at one moment. No turns could make do with fewer vehicles.
   */
  static int mostUnderWay(List<VehicleDay> days) {
    Map<Integer, Integer> changes = new TreeMap<>();
    for (VehicleDay day : days) {
      for (Trip trip : day.trips) {
        changes.merge(trip.departure, 1, Integer::sum);
        changes.merge(trip.arrival, -1, Integer::sum);
      }
    }
    int most = 0;
    int running = 0;
    for (int change : changes.values()) {
      running += change;
      most = Math.max(most, running);
    }
    return most;
  }

  private static Trip trip(Schedule schedule, int index) {
    Network network = schedule.network();
    NetworkTrain train = network.train(index);
    return new Trip(
        TrainRef.of(network, index),
        network.station(train.call(0).station()).name(),
        network.station(train.call(train.lastCall()).station()).name(),
        schedule.departureOfCall(index, 0),
        schedule.arrivalOfCall(index, train.lastCall()));
  }
}
