package org.marey.io.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.io.sheet.Cell;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.PatternCall;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.Train;
import org.marey.model.TrainCall;
import org.marey.model.topology.Topology;
import org.marey.model.topology.Visit;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;

/**
 * Reads and writes the trains table. Each train is read with a pattern of its own, so that
 * validation finds every fault on its own row; {@link TrainGrouping} shares the patterns
 * afterwards.
 */
final class TrainRows {
  private final PlanIndex index;
  private final TableFaults faults;
  private final Map<Train, String> patternNames = new HashMap<>();
  private final Map<Train, TableEntry> firstRows = new HashMap<>();

  TrainRows(PlanIndex index, TableFaults faults) {
    this.index = index;
    this.faults = faults;
  }

  /** An empty line or train cell continues the one above, as under merged cells. */
  void read(List<TableEntry> entries) {
    Map<List<String>, List<TableEntry>> trains = new LinkedHashMap<>();
    String line = null;
    String train = null;
    for (TableEntry entry : entries) {
      line = entry.text(Column.LINE) != null ? entry.text(Column.LINE) : line;
      String name = entry.text(Column.TRAIN);
      train =
          entry.has(Column.MIN_RUN) && (name == null || NameIndex.alike(name, train))
              ? train
              : name;
      Line known = index.line(line);
      trains
          .computeIfAbsent(
              Arrays.asList(known == null ? line : known.getName(), train),
              key -> new ArrayList<>())
          .add(entry);
    }
    trains.forEach((key, rows) -> add(key.get(0), key.get(1), rows));
  }

  /** The pattern that the train's rows name, or null. */
  String patternName(PlannedTrain train) {
    return patternNames.get(train.service());
  }

  TableEntry firstRow(PlannedTrain train) {
    return firstRows.get(train.service());
  }

  /** Whether the train was written out from a series. */
  boolean namesSeries(PlannedTrain train) {
    return firstRow(train).text(Column.SERIES) != null;
  }

  static List<List<Cell>> write(Plan plan, Topology topology) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Line line : plan.getLines()) {
      for (PlannedTrain train : Trains.of(line)) {
        Station previous = null;
        for (PlannedCall call : train.calls()) {
          boolean first = previous == null;
          rows.add(
              List.of(
                  Cell.text(line.getName()),
                  Cell.text(train.name()),
                  Cell.text(train.pattern().getType()),
                  Cell.text(call.station().getName()),
                  first ? Cell.EMPTY : Cell.number(call.minRun()),
                  first ? Cell.EMPTY : Cell.number(call.maxRun()),
                  Cell.number(call.minDwell()),
                  Cell.number(call.maxDwell()),
                  Cell.time(call.earliestDeparture()),
                  Cell.time(call.latestDeparture()),
                  first ? Cell.number(train.weight()) : Cell.EMPTY,
                  first ? Cell.text(train.pattern().getName()) : Cell.EMPTY,
                  first && train.number() > 0 ? Cell.text(train.service().getName()) : Cell.EMPTY,
                  RouteRows.via(previous, call.station(), topology),
                  call.useTracks().isEmpty() ? Cell.EMPTY : PatternRows.tracks(call.useTracks()),
                  PatternRows.unlessZero(call.stopWeight()),
                  PatternRows.unlessZero(call.stopLoss())));
          previous = call.station();
        }
      }
    }
    return rows;
  }

  private void add(String lineName, String name, List<TableEntry> rows) {
    Line line = line(lineName, rows);
    if (line == null) {
      return;
    }
    int start = 0;
    for (int end = 1; end <= rows.size(); end++) {
      if (end == rows.size() || startsAgain(rows.get(start), rows.get(end - 1), rows.get(end))) {
        add(line, name, rows.subList(start, end));
        start = end;
      }
    }
  }

  /** Whether a second train of the same name begins, which validation will then report. */
  private static boolean startsAgain(TableEntry first, TableEntry previous, TableEntry next) {
    return !next.has(Column.MIN_RUN)
        && !next.has(Column.MAX_RUN)
        && (next.has(Column.EARLIEST_DEPARTURE)
            || next.number() > previous.number() + 1
            || first.text(Column.STATION) != null
                && first.text(Column.STATION).equals(next.text(Column.STATION)));
  }

  private Line line(String name, List<TableEntry> rows) {
    if (name != null || index.lines().size() < 2) {
      return index.line(name) != null ? index.line(name) : index.line(rows.get(0));
    }
    List<Line> fitting =
        index.lines().stream()
            .filter(
                line ->
                    rows.stream()
                        .allMatch(row -> index.station(line, row.text(Column.STATION)) != null))
            .toList();
    if (fitting.isEmpty()) {
      // A train over several lines belongs to that of its first station.
      fitting =
          index.lines().stream()
              .filter(line -> index.station(line, rows.get(0).text(Column.STATION)) != null)
              .toList();
    }
    return fitting.size() == 1 ? fitting.get(0) : index.line(rows.get(0));
  }

  private void add(Line line, String name, List<TableEntry> rows) {
    TableEntry first = rows.get(0);
    StoppingPattern pattern = faults.from(first, MareyFactory.eINSTANCE.createStoppingPattern());
    pattern.setName(Integer.toString(line.getPatterns().size()));
    Train train = faults.from(first, MareyFactory.eINSTANCE.createTrain());
    firstRows.put(train, first);
    train.setName(name);
    train.setPattern(pattern);
    train.setWeight(requireNonNullElse(first.whole(Column.WEIGHT), 1));
    for (TableEntry entry : rows) {
      Station station = RouteRows.station(entry, line, pattern.getCalls(), index);
      if (station == null) {
        entry.refuse(
            entry.text(Column.STATION) == null
                ? "station is empty"
                : "unknown station: the stations table does not list it"
                    + (entry == first ? " on line " + line.getName() : ""));
      }
      PatternCall call = faults.from(entry, PatternRows.call(entry, entry == first));
      call.setStation(station);
      // In this table, "any" and an empty cell are the same.
      call.setUseTracks(List.of().equals(call.getUseTracks()) ? null : call.getUseTracks());
      pattern.getCalls().add(call);
      if (pattern.getType() == null) {
        pattern.setType(entry.text(Column.TYPE));
      }
      if (entry.text(Column.PATTERN) != null) {
        patternNames.putIfAbsent(train, entry.text(Column.PATTERN));
      }
      if (entry != first
          && requireNonNullElse(entry.whole(Column.WEIGHT), train.getWeight())
              != train.getWeight()) {
        entry.refuse(
            "a train has one weight, on its first row; that is "
                + train.getWeight()
                + " on row "
                + first.number());
      }
    }
    List<Visit> visits = Visit.of(pattern);
    for (int call = 0; call < rows.size(); call++) {
      window(rows.get(call), train, visits.get(call));
    }
    pattern.getCalls().get(0).setMinRun(0);
    pattern.getCalls().get(0).setMaxRun(0);
    line.getPatterns().add(pattern);
    line.getTrains().add(train);
  }

  private void window(TableEntry entry, Train train, Visit visit) {
    if (entry.has(Column.EARLIEST_DEPARTURE) || entry.has(Column.LATEST_DEPARTURE)) {
      TrainCall call = faults.from(entry, visit.newCall());
      call.setEarliestDeparture(entry.time(Column.EARLIEST_DEPARTURE));
      call.setLatestDeparture(entry.time(Column.LATEST_DEPARTURE));
      train.getCalls().add(call);
    }
  }
}
