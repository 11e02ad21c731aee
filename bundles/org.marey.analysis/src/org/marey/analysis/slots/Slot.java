package org.marey.analysis.slots;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.marey.analysis.Journey;
import org.marey.solver.snapshot.Schedule;

/**
 * A valid timetable with the new train as its last.
 *
 * @param addedDelay weighted: the new train's own, and what the others lose
 * @param moved the other trains whose times change
 */
public record Slot(Schedule schedule, long addedDelay, List<String> moved) {
  /** The new train. */
  public Journey journey() {
    return new Journey(schedule, schedule.corridor().trains().size() - 1);
  }

  /** The train that leaves the first station just before, which tells slots apart. */
  public Optional<String> leader() {
    int station = journey().train().firstStation();
    int start = journey().start();
    return Journey.all(List.of(schedule))
        .filter(
            other ->
                other.train().visits(station) && schedule.departure(other.index(), station) < start)
        .max(Comparator.comparingInt(other -> schedule.departure(other.index(), station)))
        .map(Journey::name);
  }
}
