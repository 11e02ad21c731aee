package org.marey.analysis.changes;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.marey.analysis.Journey;
import org.marey.analysis.Subnetwork;
import org.marey.analysis.TimeTransfer;
import org.marey.analysis.answer.TrainKey;
import org.marey.base.InputException;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.planning.Snapshots;
import org.marey.planning.TimetableFit;
import org.marey.planning.Timetables;
import org.marey.planning.edits.Variants;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * Holds one of two timetables to compare, laid over the plan that it was made for.
 *
 * @param schedules of the trains that it has times for, under the limits that it was made for
 * @param unfitTrains the trains that it has times for, but that do not fit those limits
 * @param outdated whether it was made for limits that are lost, so that today's stand in
 */
public record ComparedTimetable(
    String name, List<Schedule> schedules, List<TrainKey> unfitTrains, boolean outdated) {
  /** Times that fit their network. */
  public ComparedTimetable(String name, List<Schedule> schedules) {
    this(name, schedules, List.of(), false);
  }

  /** A stored timetable, laid over the plan that it was made for if it has kept that. */
  public static ComparedTimetable of(String name, Timetable timetable, Network today)
      throws InputException {
    if (timetable.getMadeFor() != null && Timetables.isOutdated(timetable, today)) {
      Plan then = Variants.restore(timetable);
      return laid(name, then.getTimetables().get(0), Snapshots.network(then));
    }
    return laid(name, timetable, today);
  }

  private static ComparedTimetable laid(String name, Timetable timetable, Network network) {
    TimetableFit fit = TimetableFit.of(timetable, network);
    Set<TrainKey> unfit =
        fit.mismatches().stream()
            .map(one -> new TrainKey(one.line(), one.train()))
            .collect(Collectors.toSet());
    Network covered =
        Subnetwork.of(
            network,
            IntStream.range(0, network.trains().size())
                .filter(train -> !unfit.contains(TrainKey.of(network.train(train))))
                .boxed()
                .toList());
    return new ComparedTimetable(
        name,
        TimeTransfer.ontoParts(covered, fit.schedules()),
        timetable.getRuns().stream()
            .map(run -> new TrainKey(run.getLine(), run.getTrain()))
            .filter(unfit::contains)
            .toList(),
        // Trains that were added since change nothing for the others.
        Timetables.isOutdated(timetable, network) && Timetables.isOutdated(timetable, covered));
  }

  long delay() {
    return schedules.stream().mapToLong(Schedule::delay).sum();
  }

  long journeyTime() {
    return Journey.all(schedules).mapToLong(Journey::duration).sum();
  }

  int vehicles() {
    return schedules.stream().mapToInt(one -> Subnetwork.workings(one.network()).size()).sum();
  }

  /** A stray has no journey. */
  Map<TrainKey, Optional<Journey>> trains() {
    Map<TrainKey, Optional<Journey>> trains = new LinkedHashMap<>();
    Journey.all(schedules).forEach(journey -> trains.put(journey.key(), Optional.of(journey)));
    unfitTrains.forEach(stray -> trains.put(stray, Optional.empty()));
    return trains;
  }

  /** The stations of the trains of each line. */
  Map<String, Set<String>> lines() {
    Map<String, Set<String>> lines = new LinkedHashMap<>();
    Journey.all(schedules)
        .forEach(
            journey ->
                lines
                    .computeIfAbsent(journey.train().line(), line -> new HashSet<>())
                    .addAll(journey.stations()));
    return lines;
  }
}
