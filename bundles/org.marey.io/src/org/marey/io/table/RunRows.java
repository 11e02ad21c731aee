package org.marey.io.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.marey.io.sheet.Cell;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Station;
import org.marey.model.StationTime;
import org.marey.model.StoppingPattern;
import org.marey.model.Timetable;
import org.marey.model.TrainRun;
import org.marey.model.trains.PlannedTrain;

/**
 * Reads and writes the rows of one timetable, each a train's arrival, departure and track at a
 * station.
 */
final class RunRows {
  private final Timetable timetable;
  private final PlanIndex index;
  private final TableFaults faults;
  private final Map<List<String>, TrainRun> runs = new HashMap<>();
  private final Map<List<String>, Integer> typedRows = new HashMap<>();
  private final Map<StoppingPattern, Map<String, Integer>> callCounts = new HashMap<>();
  private final Map<StoppingPattern, NameIndex<String>> routes = new HashMap<>();

  RunRows(Timetable timetable, PlanIndex index, TableFaults faults) {
    this.timetable = timetable;
    this.index = index;
    this.faults = faults;
  }

  /** Adds a row of a table on its own, where names may be typed loosely or stand only once. */
  void addTyped(TableEntry entry) {
    TrainRun above =
        timetable.getRuns().isEmpty()
            ? null
            : timetable.getRuns().get(timetable.getRuns().size() - 1);
    boolean continues = entry.text(Column.TRAIN) == null && above != null;
    String train = continues ? above.getTrain() : entry.text(Column.TRAIN);
    String lineName =
        continues && entry.text(Column.LINE) == null ? above.getLine() : lineName(entry, train);
    Line line = index.line(lineName);
    PlannedTrain planned = line == null ? null : index.train(line, train);
    String station = stationName(entry.text(Column.STATION), line, planned);
    TrainRun run =
        add(
            entry,
            line == null ? lineName : line.getName(),
            planned == null ? train : planned.name(),
            station);
    int calls = planned == null ? 1 : callCounts(planned).getOrDefault(station, 1);
    if (station != null
        && typedRows.merge(Arrays.asList(run.getLine(), run.getTrain(), station), 1, Integer::sum)
            > calls) {
      entry.report(
          calls == 1
              ? "the train is listed twice at this station"
              : "the train is listed more often than its " + calls + " calls at this station");
    }
  }

  /** Adds a row of a stored timetable, whose names may rightly differ from today's plan. */
  TrainRun addStored(TableEntry entry) {
    String train = entry.text(Column.TRAIN);
    return add(entry, lineName(entry, train), train, entry.text(Column.STATION));
  }

  static List<List<Cell>> write(TrainRun run) {
    List<List<Cell>> rows = new ArrayList<>();
    for (StationTime time : run.getTimes()) {
      rows.add(
          List.of(
              Cell.text(run.getLine()),
              Cell.text(run.getTrain()),
              Cell.text(time.getStation()),
              Cell.time(time.getArrival()),
              Cell.time(time.getDeparture()),
              time.getTrack() == 0 ? Cell.EMPTY : Cell.number(time.getTrack())));
    }
    return rows;
  }

  private TrainRun add(TableEntry entry, String line, String train, String station) {
    TrainRun run = runs.get(Arrays.asList(line, train));
    if (run == null) {
      run = faults.from(entry, MareyFactory.eINSTANCE.createTrainRun());
      run.setLine(line);
      run.setTrain(train);
      runs.put(Arrays.asList(line, train), run);
      timetable.getRuns().add(run);
    }
    entry.require(Column.ARRIVAL, Column.DEPARTURE);
    StationTime time = faults.from(entry, MareyFactory.eINSTANCE.createStationTime());
    time.setStation(station);
    time.setArrival(entry.time(Column.ARRIVAL));
    time.setDeparture(entry.time(Column.DEPARTURE));
    Integer track = entry.whole(Column.TRACK);
    if (track != null && track == 0) {
      entry.refuse("there is no track 0: tracks are numbered from 1");
    }
    time.setTrack(requireNonNullElse(track, 0));
    run.getTimes().add(time);
    return run;
  }

  /** As the plan spells it: on the train's route, or else on its line. Both may be null. */
  private String stationName(String typed, Line line, PlannedTrain train) {
    String onRoute = train == null ? null : route(train).find(typed);
    if (onRoute != null) {
      return onRoute;
    }
    Station station = line == null ? null : index.station(line, typed);
    return station == null ? typed : station.getName();
  }

  private NameIndex<String> route(PlannedTrain train) {
    return routes.computeIfAbsent(
        train.pattern(),
        pattern -> new NameIndex<>(callCounts(train).keySet(), Function.identity()));
  }

  /** How often the train calls at stations of each name. */
  private Map<String, Integer> callCounts(PlannedTrain train) {
    return callCounts.computeIfAbsent(
        train.pattern(),
        pattern -> {
          Map<String, Integer> counts = new HashMap<>();
          pattern
              .getCalls()
              .forEach(call -> counts.merge(call.getStation().getName(), 1, Integer::sum));
          return counts;
        });
  }

  /** Without a line cell, the one line that has such a train at this station. */
  private String lineName(TableEntry entry, String train) {
    if (entry.text(Column.LINE) != null) {
      return entry.text(Column.LINE);
    }
    List<Line> lines =
        index.lines().stream()
            .filter(line -> index.train(line, train) != null)
            .filter(
                line ->
                    index.station(line, entry.text(Column.STATION)) != null
                        || route(index.train(line, train)).find(entry.text(Column.STATION)) != null)
            .toList();
    Line line = lines.size() == 1 ? lines.get(0) : index.line(entry);
    return line == null ? null : line.getName();
  }
}
