package org.marey.analysis.disruption;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.marey.base.Limits;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * What is still open at the moment of an incident, as a corridor to solve: the past is pinned, no
 * departure is before its time, and any train can be held anywhere.
 *
 * <p>A corridor has no window for an arrival at a first station. So a gate stands just before each
 * such station, which all trains pass without loss of time; a train that starts there starts at the
 * gate, and its window there is that of its arrival.
 */
final class Remainder {
  private final Incident incident;
  private final Schedule timetable;
  private final Corridor original;
  private final int moment;
  private final List<Integer> open;
  private final Set<Integer> gated;
  private final int[] places;

  /** Added to all times, since a first arrival may be negative and a departure may not. */
  private final int offset;

  private final Corridor corridor;

  Remainder(Incident incident) {
    this.incident = incident;
    timetable = incident.journey().schedule();
    original = timetable.corridor();
    moment = incident.moment();
    int headway =
        original.stations().stream().mapToInt(CorridorStation::headway).max().orElseThrow();
    open =
        IntStream.range(0, original.trains().size())
            .filter(
                train ->
                    timetable.departure(train, original.train(train).lastStation()) + headway
                        > moment)
            .boxed()
            .toList();
    gated =
        open.stream()
            .map(train -> original.train(train).firstStation())
            .collect(Collectors.toSet());
    offset =
        Math.max(
            0,
            -open.stream()
                .mapToInt(train -> timetable.arrival(train, original.train(train).firstStation()))
                .min()
                .orElseThrow());
    places = new int[original.stations().size()];
    List<CorridorStation> stations = new ArrayList<>();
    for (int station = 0; station < places.length; station++) {
      if (gated.contains(station)) {
        stations.add(new CorridorStation("Gate of " + original.station(station).name(), 1, 1));
      }
      places[station] = stations.size();
      stations.add(original.station(station));
    }
    corridor =
        new Corridor(
            original.line(),
            original.direction(),
            stations,
            open.stream().map(this::train).toList(),
            false);
  }

  Corridor corridor() {
    return corridor;
  }

  /** Times of the original corridor as a schedule of this one. */
  Schedule enter(Schedule times) {
    Schedule.Builder builder = Schedule.builder(corridor);
    for (int index = 0; index < open.size(); index++) {
      int train = open.get(index);
      for (int station = original.train(train).firstStation();
          original.train(train).visits(station);
          station++) {
        int arrival = times.arrival(train, station) + offset;
        if (gated.contains(station)) {
          builder.times(index, places[station] - 1, arrival, arrival);
        }
        builder.times(index, places[station], arrival, times.departure(train, station) + offset);
      }
    }
    return builder.build();
  }

  /** The other way, without tracks. The trains that have finished keep the times given. */
  Schedule leave(Schedule solved, Schedule finished) {
    Schedule.Builder builder = finished.toBuilder();
    for (int index = 0; index < open.size(); index++) {
      int train = open.get(index);
      for (int station = original.train(train).firstStation();
          original.train(train).visits(station);
          station++) {
        builder.times(
            train,
            station,
            solved.arrival(index, places[station]) - offset,
            solved.departure(index, places[station]) - offset);
      }
    }
    return builder.build();
  }

  private CorridorTrain train(int index) {
    CorridorTrain train = original.train(index);
    List<Call> calls = new ArrayList<>();
    for (int station = train.firstStation(); train.visits(station); station++) {
      int arrival = timetable.arrival(index, station);
      int minRun = 0;
      int maxRun = 0;
      if (train.runsInto(station)) {
        int left = timetable.departure(index, station - 1);
        minRun = left < moment ? arrival - left : train.call(station).minRun();
        maxRun = left < moment && arrival <= moment ? minRun : Math.max(minRun, Limits.TIME);
      }
      if (gated.contains(station)) {
        Call gate = new Call(minRun, maxRun, 0, 0, 0, Call.NO_LATEST);
        calls.add(
            train.runsInto(station)
                ? gate
                : gate.withWindow(
                    arrival + offset, arrival <= moment ? arrival + offset : Call.NO_LATEST));
        minRun = 0;
        maxRun = 0;
      }
      int departure = timetable.departure(index, station);
      int late =
          index == incident.journey().index() && station == incident.station()
              ? incident.seconds()
              : 0;
      calls.add(
          new Call(
              minRun,
              maxRun,
              train.call(station).minDwell(),
              2 * Limits.TIME,
              departure + late + offset,
              departure < moment ? departure + offset : Call.NO_LATEST));
    }
    return new CorridorTrain(train.name(), train.weight(), places[train.firstStation()] - 1, calls);
  }
}
