package org.marey.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.marey.io.sheet.Cell;
import org.marey.io.sheet.Grid;
import org.marey.io.sheet.Row;
import org.marey.io.sheet.Sheet;
import org.marey.model.Line;
import org.marey.model.PatternCall;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.model.StationTime;
import org.marey.model.StoppingPattern;
import org.marey.model.Timetable;
import org.marey.model.TrainRun;
import org.marey.model.file.FormatVersion;
import org.marey.model.topology.Topology;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;

/**
 * Reads and writes a timetable as it is printed: stations down and trains across. Both directions
 * share the one list of stations, which can then stay in view; a train marked "up" is read from the
 * bottom. The sheet is the only copy of its times, so a change in it counts.
 */
final class PrintedSheet {
  private static final List<String> MARKS = List.of("arr", "dep", "track");
  private static final String DIRECTION = "read";
  private static final String UP = "up";
  private static final int HEADER_ROWS = 2;
  private static final int HEADER_COLUMNS = 3;
  private static final int MOST_TRAINS = 16_000;
  private static final int MOST_CELLS = 10_000_000;

  /** A run whose stations come in the sheet's order, or in the reverse one for a step of -1. */
  private record Placed(TrainRun run, int position, int line, List<Integer> places, int step) {}

  private final List<List<String>> stations = new ArrayList<>();

  /** Line, train and station. A stop may take no time, so the times cannot tell a pass. */
  private final Set<List<String>> passes = new HashSet<>();

  /** By line and train: the line and name of each station on its way. */
  private final Map<List<String>, List<List<String>>> routes = new HashMap<>();

  private final List<Placed> trains = new ArrayList<>();
  private final List<Integer> leftOut = new ArrayList<>();

  PrintedSheet(Plan plan, Timetable timetable) {
    Map<List<String>, Integer> places = new HashMap<>();
    Map<String, Integer> lines = new HashMap<>();
    for (Line line : plan.getLines()) {
      lines.put(line.getName(), lines.size());
      noteRoutes(line);
      for (Station station : line.getStations()) {
        stations.add(List.of(line.getName(), station.getName()));
        places.put(stations.get(stations.size() - 1), places.size());
      }
    }
    int room = Math.min(MOST_TRAINS, MOST_CELLS / (MARKS.size() * stations.size() + 1));
    for (int position = 0; position < timetable.getRuns().size(); position++) {
      TrainRun run = timetable.getRuns().get(position);
      List<Integer> route =
          route(run).stream().map(station -> places.getOrDefault(station, -1)).toList();
      int step = route.size() > 1 && route.get(1) < route.get(0) ? -1 : 1;
      boolean fits = trains.size() < room && !route.contains(-1);
      for (int call = 1; call < route.size(); call++) {
        fits &= Integer.signum(route.get(call) - route.get(call - 1)) == step;
      }
      if (fits) {
        trains.add(new Placed(run, position, lines.get(run.getLine()), route, step));
      } else {
        leftOut.add(position);
      }
    }
    trains.sort(
        Comparator.comparingInt(Placed::line)
            .thenComparingInt(train -> -train.step())
            .thenComparingInt(train -> train.run().getTimes().get(0).getDeparture()));
  }

  /**
   * The indices of the runs that have no column: they do not follow the sheet's order of stations,
   * or the sheet is full.
   */
  List<Integer> leftOut() {
    return leftOut;
  }

  Grid grid(String name) {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(row(Column.LINE.toString(), Column.STATION.toString(), Column.TRAIN.toString()));
    rows.add(row(null, null, DIRECTION));
    for (List<String> station : stations) {
      rows.add(row(station.get(0), station.get(1), MARKS.get(0)));
      MARKS.subList(1, MARKS.size()).forEach(mark -> rows.add(row(null, null, mark)));
    }
    rows.add(row(null, null, Column.POSITION.toString()));
    for (int index = 0; index < trains.size(); index++) {
      Placed train = trains.get(index);
      int column = HEADER_COLUMNS + index;
      rows.get(0).set(column, Cell.text(train.run().getTrain()));
      rows.get(1).set(column, Cell.text(train.step() < 0 ? UP : "down"));
      rows.get(rows.size() - 1).set(column, Cell.number(train.position() + 1).quietly());
      List<StationTime> times = train.run().getTimes();
      for (int call = 0; call < times.size(); call++) {
        StationTime time = times.get(call);
        int top = HEADER_ROWS + MARKS.size() * train.places().get(call);
        Cell arrival = Cell.time(time.getArrival());
        Cell departure = Cell.time(time.getDeparture());
        boolean quiet =
            passes.contains(
                List.of(train.run().getLine(), train.run().getTrain(), time.getStation()));
        rows.get(top).set(column, quiet ? arrival.quietly() : arrival);
        rows.get(top + 1).set(column, quiet ? departure.quietly() : departure);
        rows.get(top + 2)
            .set(
                column, time.getTrack() == 0 ? Cell.EMPTY : Cell.number(time.getTrack()).quietly());
      }
    }
    return new Grid(name, HEADER_ROWS, HEADER_COLUMNS, rows);
  }

  /**
   * The sheet's times as rows of the times table, each with the number of its station's first row.
   */
  static Sheet unfold(Sheet sheet, String timetable, int version, TableFaults faults) {
    Map<String, Row> single = new HashMap<>();
    List<Row[]> stops = new ArrayList<>();
    for (Row row : sheet.rows()) {
      String mark = Column.key(row.cell(HEADER_COLUMNS - 1));
      int kind = MARKS.indexOf(mark);
      if (kind == 0) {
        stops.add(new Row[] {row, null, null});
      } else if (kind > 0 && !stops.isEmpty() && stops.get(stops.size() - 1)[kind] == null) {
        stops.get(stops.size() - 1)[kind] = row;
      } else if (List.of(Column.TRAIN.toString(), DIRECTION, Column.POSITION.toString())
          .contains(mark)) {
        single.put(mark, row);
      } else if (row.filled() > 1) {
        faults.add(
            sheet,
            row,
            "the third column must mark a station's rows as arr, dep and track, in this order");
      }
    }
    if (!single.containsKey(Column.TRAIN.toString())) {
      faults.add(
          sheet.source(), "the row with the trains' names is missing; its third cell says train");
    }
    List<Row> rows =
        new ArrayList<>(
            List.of(
                new Row(0, TableLayout.TIMES.columns().stream().map(Column::toString).toList())));
    int width = sheet.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    for (int column = HEADER_COLUMNS;
        column < width && single.containsKey(Column.TRAIN.toString());
        column++) {
      List<Row> calls = new ArrayList<>();
      for (Row[] stop : stops) {
        if (!(cell(stop[0], column) + cell(stop[1], column)).isEmpty()) {
          calls.add(
              new Row(
                  stop[0].number(),
                  List.of(
                      timetable,
                      stop[0].cell(0),
                      cell(single.get(Column.TRAIN.toString()), column),
                      stop[0].cell(1),
                      cell(stop[0], column),
                      cell(stop[1], column),
                      cell(stop[2], column),
                      cell(single.get(Column.POSITION.toString()), column))));
        }
      }
      if (cell(single.get(DIRECTION), column).equalsIgnoreCase(UP)) {
        Collections.reverse(calls);
      }
      calls.forEach(
          call -> rows.add(version == FormatVersion.FIRST ? call : onLineOf(calls.get(0), call)));
    }
    return new Sheet(sheet.name(), sheet.source(), Sheet.WORKBOOK, rows);
  }

  /** A train over several lines belongs to that of its first station. */
  private static Row onLineOf(Row first, Row call) {
    int line = TableLayout.TIMES.columns().indexOf(Column.LINE);
    List<String> cells = new ArrayList<>(call.cells());
    cells.set(line, first.exact(line));
    return new Row(call.number(), cells);
  }

  private void noteRoutes(Line line) {
    Map<StoppingPattern, List<List<String>>> ofPatterns = new HashMap<>();
    for (PlannedTrain train : Trains.of(line)) {
      routes.put(
          List.of(line.getName(), train.name()),
          ofPatterns.computeIfAbsent(
              train.pattern(),
              pattern ->
                  pattern.getCalls().stream()
                      .map(PatternCall::getStation)
                      .map(station -> List.of(Topology.line(station).getName(), station.getName()))
                      .toList()));
      train.calls().stream()
          .filter(PlannedCall::passes)
          .forEach(
              call -> passes.add(List.of(line.getName(), train.name(), call.station().getName())));
    }
  }

  /**
   * That of the plan's train while the run still follows it; otherwise the run's stations on its
   * own line.
   */
  private List<List<String>> route(TrainRun run) {
    List<String> names = run.getTimes().stream().map(StationTime::getStation).toList();
    List<List<String>> planned =
        routes.getOrDefault(List.of(run.getLine(), run.getTrain()), List.of());
    return planned.stream().map(station -> station.get(1)).toList().equals(names)
        ? planned
        : names.stream().map(name -> List.of(run.getLine(), name)).toList();
  }

  private static String cell(Row row, int column) {
    return row == null ? "" : row.cell(column);
  }

  private List<Cell> row(String line, String station, String mark) {
    List<Cell> row = new ArrayList<>(List.of(Cell.text(line), Cell.text(station), Cell.text(mark)));
    row.addAll(Collections.nCopies(trains.size(), Cell.EMPTY));
    return row;
  }
}
