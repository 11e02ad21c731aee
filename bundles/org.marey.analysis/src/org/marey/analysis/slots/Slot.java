package org.marey.analysis.slots;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.marey.analysis.Journey;
import org.marey.analysis.answer.TrainKey;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * A valid timetable of one part of the network, with the new train as its last.
 *
 * @param addedDelay weighted: the new train's own, and what the others lose
 * @param least with {@code most}, a range that holds the added delay between two best timetables
 * @param moved the other trains whose times change
 */
public record Slot(
    Schedule schedule, long addedDelay, long least, long most, List<TrainKey> moved) {
  /** The new train. */
  public Journey journey() {
    return new Journey(schedule, schedule.network().trains().size() - 1);
  }

  /** The train that leaves the first station just before, the same way. */
  public Optional<String> leader() {
    return Optional.ofNullable(
            departures(schedule, journey().train()).lowerEntry(journey().start()))
        .map(Map.Entry::getValue);
  }

  /** The names of the trains that enter the train's first section as it does, by their times. */
  static TreeMap<Integer, String> departures(Schedule schedule, NetworkTrain train) {
    TreeMap<Integer, String> departures = new TreeMap<>();
    for (Journey other : Journey.all(List.of(schedule)).toList()) {
      for (int call = 1; call <= other.train().lastCall(); call++) {
        NetworkCall next = other.train().call(call);
        if (next.section() == train.call(1).section()
            && next.station() == train.call(1).station()) {
          departures.put(other.departure(call - 1), other.name());
        }
      }
    }
    return departures;
  }
}
