package org.marey.analysis.slots;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Journey;
import org.marey.analysis.Period;
import org.marey.analysis.clash.Shrinker;
import org.marey.planning.times.Schedules;
import org.marey.solver.check.Checker;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * One of a minimal set of trains that together leave no slot.
 *
 * @param conflict how it meets the new train running unhindered, if it does
 */
public record Blocker(Journey journey, Optional<Violation> conflict) {
  private static final int SAMPLES = 120;

  /** Empty if the trains do leave room, and only the dispatch order is in the way. */
  static List<Blocker> find(
      SlotRequest request, Corridor others, Shrinker shrinker, Inquiry inquiry) {
    Period window = request.window();
    Corridor free = others.withFixedDispatch(false);
    Function<List<CorridorTrain>, Corridor> problem =
        trains -> request.joining(free.withTrains(trains), window.from(), window.to());
    if (others.trains().isEmpty()
        || inquiry.feasibility(problem.apply(others.trains())).hasTimetable()) {
      return List.of();
    }
    Set<String> names =
        shrinker.shrink(others.trains(), problem).stream()
            .map(CorridorTrain::name)
            .collect(Collectors.toSet());
    return Journey.all(List.of(request.like().schedule()))
        .filter(other -> names.contains(other.name()))
        .sorted(Comparator.comparingInt(Journey::start))
        .map(other -> new Blocker(other, conflict(request, other)))
        .toList();
  }

  private static Optional<Violation> conflict(SlotRequest request, Journey other) {
    Schedule own = Schedules.only(other.schedule(), List.of(other.index()));
    Period window = request.window();
    for (int time = window.from();
        time <= window.to();
        time += Math.max(1, (window.to() - window.from()) / SAMPLES)) {
      Corridor pair = request.joining(own.corridor().withFixedDispatch(false), time, window.to());
      Schedule.Builder times = Schedule.alone(pair).toBuilder();
      Schedules.copy(own, 0, times, 0);
      List<Violation> violations = Checker.check(times.build(), 1);
      if (!violations.isEmpty()) {
        return Optional.of(violations.get(0));
      }
    }
    return Optional.empty();
  }
}
