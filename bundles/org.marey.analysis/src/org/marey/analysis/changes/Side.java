package org.marey.analysis.changes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.marey.analysis.Journey;
import org.marey.model.Timetable;
import org.marey.planning.TimetableFit;
import org.marey.planning.times.Schedules;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Schedule;

/**
 * One of two timetables to compare.
 *
 * @param schedules of the trains that it has times for
 * @param strays the trains that it has times for, but that do not fit the plan
 */
public record Side(String name, List<Schedule> schedules, List<TrainName> strays) {
  /** How a train is known from one timetable to another. */
  public record TrainName(String line, String train) {}

  /** A stored timetable, laid over its plan's corridors. */
  public static Side of(String name, Timetable timetable, List<Corridor> corridors) {
    TimetableFit fit = TimetableFit.of(timetable, corridors);
    Set<TrainName> unfit =
        fit.mismatches().stream()
            .map(one -> new TrainName(one.line(), one.train()))
            .collect(Collectors.toSet());
    List<Schedule> schedules = new ArrayList<>();
    for (Schedule schedule : fit.schedules()) {
      schedules.add(
          Schedules.only(
              schedule,
              Journey.all(List.of(schedule))
                  .filter(one -> !unfit.contains(nameOf(one)))
                  .map(Journey::index)
                  .toList()));
    }
    return new Side(
        name,
        schedules,
        timetable.getRuns().stream()
            .map(run -> new TrainName(run.getLine(), run.getTrain()))
            .filter(unfit::contains)
            .toList());
  }

  static TrainName nameOf(Journey journey) {
    return new TrainName(journey.corridor().line(), journey.name());
  }

  long delay() {
    return schedules.stream().mapToLong(Schedule::delay).sum();
  }

  /** A stray has no journey. */
  Map<TrainName, Optional<Journey>> trains() {
    Map<TrainName, Optional<Journey>> trains = new LinkedHashMap<>();
    Journey.all(schedules).forEach(journey -> trains.put(nameOf(journey), Optional.of(journey)));
    strays.forEach(stray -> trains.put(stray, Optional.empty()));
    return trains;
  }

  /** The stations of each line on which it has times. */
  Map<String, Set<String>> lines() {
    Map<String, Set<String>> lines = new LinkedHashMap<>();
    Journey.all(schedules)
        .forEach(
            journey ->
                lines
                    .computeIfAbsent(journey.corridor().line(), line -> new HashSet<>())
                    .addAll(journey.stations()));
    return lines;
  }
}
