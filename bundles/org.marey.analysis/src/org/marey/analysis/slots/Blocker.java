package org.marey.analysis.slots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Journey;
import org.marey.analysis.Period;
import org.marey.analysis.Subnetwork;
import org.marey.analysis.TimeTransfer;
import org.marey.analysis.answer.TrainKey;
import org.marey.analysis.clash.InfeasibleSubsets;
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

  /** Empty if the trains do leave room, and only the dispatch order is in the way. */
  static List<Blocker> find(
      SlotRequest request, Network others, InfeasibleSubsets subsets, Inquiry inquiry) {
    Period window = request.window();
    Network free = others.withFixedDispatch(false);
    Function<List<List<Integer>>, Network> problem =
        workings ->
            request.joining(Subnetwork.ofWorkings(free, workings), window.from(), window.to());
    List<List<Integer>> all = new ArrayList<>(Subnetwork.workings(free));
    all.sort(Comparator.comparingInt(working -> free.train(working.get(0)).requestedDeparture()));
    if (all.isEmpty() || inquiry.feasibility(problem.apply(all)).hasTimetable()) {
      return List.of();
    }
    Set<TrainKey> keys =
        subsets.shrink(all, some -> subsets.isInfeasible(problem.apply(some))).stream()
            .flatMap(List::stream)
            .map(train -> TrainKey.of(free.train(train)))
            .collect(Collectors.toSet());
    return Journey.all(List.of(request.timetable()))
        .filter(other -> keys.contains(other.key()))
        .sorted(Comparator.comparingInt(Journey::start))
        .map(other -> new Blocker(other, conflict(request, other)))
        .toList();
  }

  private static Optional<Violation> conflict(SlotRequest request, Journey other) {
    Network own = Subnetwork.of(other.network(), List.of(other.index())).withFixedDispatch(false);
    Schedule times = TimeTransfer.onto(own, other.schedule());
    Period window = request.window();
    for (int time = window.from();
        time <= window.to();
        time += Math.max(1, (window.to() - window.from()) / SAMPLES)) {
      Schedule pair = TimeTransfer.onto(request.joining(own, time, window.to()), times);
      Optional<Violation> met =
          Checker.checkTimes(pair, SAMPLES).stream()
              .filter(one -> one.trains().size() > 1)
              .findFirst();
      if (met.isPresent()) {
        return met;
      }
    }
    return Optional.empty();
  }
}
