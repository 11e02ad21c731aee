package org.marey.analysis.slots;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.marey.analysis.Journey;
import org.marey.analysis.Period;
import org.marey.analysis.Subnetwork;
import org.marey.analysis.TimeTransfer;
import org.marey.analysis.answer.TrainKey;
import org.marey.solver.check.Checker;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * One of a minimal set of trains that together leave no slot.
 *
 * @param conflict how it meets the new train running unhindered, if it does
 */
public record Blocker(Journey journey, Optional<Violation> conflict) {
  private static final int SAMPLES = 120;

  /** Those of the timetable's trains, in the order in which they start. */
  static List<Blocker> of(SlotRequest request, Set<TrainKey> trains) {
    return Journey.all(List.of(request.timetable()))
        .filter(other -> trains.contains(other.key()))
        .sorted(Comparator.comparingInt(Journey::start))
        .map(other -> new Blocker(other, conflict(request, other)))
        .toList();
  }

  private static Optional<Violation> conflict(SlotRequest request, Journey other) {
    Network own =
        Subnetwork.where(other.network(), train -> train == other.index()).withFixedDispatch(false);
    List<Integer> both = List.of(own.trains().indexOf(other.train()), own.trains().size());
    Schedule times = TimeTransfer.onto(own, other.schedule());
    Period window = request.window();
    for (int time = window.from();
        time <= window.to();
        time += Math.max(1, (window.to() - window.from()) / SAMPLES)) {
      Schedule pair = TimeTransfer.onto(request.joining(own, time, window.to()), times);
      Optional<Violation> met =
          Checker.checkTimes(pair, SAMPLES).stream()
              .filter(one -> one.trains().containsAll(both))
              .findFirst();
      if (met.isPresent()) {
        return met;
      }
    }
    return Optional.empty();
  }
}
