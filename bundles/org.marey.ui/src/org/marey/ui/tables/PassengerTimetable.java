package org.marey.ui.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.marey.base.Clock;
import org.marey.planning.edits.EditRefused;
import org.marey.planning.edits.TimeEdits;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.ShownTimes;
import org.marey.ui.document.TrainRef;
import org.marey.ui.typed.TypedValues;

/** Arranges one direction as passengers read it: stations down, trains across, in whole minutes. */
final class PassengerTimetable {
  static final String PASS = "|";

  private static final int LONG_STOP = 120;

  /** A station has a row for arrivals where some train stands long enough for that to matter. */
  record Row(int station, boolean arrivals) {}

  private final Schedule schedule;
  private final List<LineRuns.Run> runs;
  final List<Row> rows = new ArrayList<>();
  final List<Integer> trains;
  private final Corridor corridor;

  PassengerTimetable(LineRuns line) {
    schedule = line.schedule();
    runs = line.runs();
    corridor = schedule.corridor();
    CorridorTrain longest =
        corridor.trains().stream()
            .max(Comparator.comparingInt(train -> train.calls().size()))
            .orElseThrow();
    trains =
        IntStream.range(0, corridor.trains().size())
            .boxed()
            .sorted(Comparator.comparingInt(train -> startOfLine(train, longest)))
            .toList();
    for (int index = 0; index < corridor.stations().size(); index++) {
      int station = index;
      boolean leaves =
          trains.stream().anyMatch(train -> corridor.train(train).runsInto(station + 1));
      if (!leaves || trains.stream().anyMatch(train -> standsLong(train, station))) {
        rows.add(new Row(station, true));
      }
      if (leaves) {
        rows.add(new Row(station, false));
      }
    }
  }

  /** Empty for the second row of a station. */
  String station(int row) {
    int station = rows.get(row).station();
    return row > 0 && rows.get(row - 1).station() == station
        ? ""
        : corridor.station(station).name();
  }

  TrainRef ref(int column) {
    return runs.get(trains.get(column)).ref();
  }

  String train(int column) {
    return corridor.train(trains.get(column)).name();
  }

  /** Departures round down and arrivals up, so that a passenger is never caught out. */
  String cell(int row, int column) {
    int index = trains.get(column);
    CorridorTrain train = corridor.train(index);
    int station = rows.get(row).station();
    boolean arrivals = rows.get(row).arrivals();
    boolean split = rows.contains(new Row(station, !arrivals));
    boolean ends = station == train.lastStation();
    boolean starts = station == train.firstStation();
    if (!train.visits(station) || arrivals && starts || !arrivals && ends && split) {
      return "";
    }
    LineRuns.Run run = runs.get(index);
    boolean terminus = starts && run.isFromStart() || ends && run.isToEnd();
    if (train.call(station).maxDwell() == 0 && !terminus) {
      return PASS;
    }
    int departure = Math.floorDiv(schedule.departure(index, station), 60);
    int arrival = -Math.floorDiv(-schedule.arrival(index, station), 60);
    return Clock.formatShort(
        60L * (ends ? arrival : arrivals ? Math.min(arrival, departure) : departure));
  }

  /** Whether the cell shows a time, which can then be typed over. */
  boolean hasTime(int row, int column) {
    String cell = cell(row, column);
    return !cell.isEmpty() && !cell.equals(PASS);
  }

  /** Changes the timetable on show, or the request, as one command. */
  void type(PlanDocument document, int row, int column, String text) {
    int index = trains.get(column);
    CorridorTrain along = corridor.train(index);
    int station = rows.get(row).station();
    boolean arrival = rows.get(row).arrivals() || station == along.lastStation();
    int call = runs.get(index).first() + station - along.firstStation();
    int old = arrival ? schedule.arrival(index, station) : schedule.departure(index, station);
    document.edit(
        "Change Time of " + train(column),
        () -> {
          if (document.shown().source() == ShownTimes.Source.SOLVING) {
            throw new EditRefused("Stop the solve, or let it finish, to change times.");
          }
          ShownTimes.Placed placed = document.shown().find(ref(column)).orElseThrow();
          TimeEdits edits =
              new TimeEdits(
                  document.train(ref(column)).orElseThrow(), placed.schedule(), placed.train());
          if (document.timetable() == null) {
            edits.setRequested(call, arrival, TypedValues.time(text, old));
          } else {
            edits.setStored(document.timetable(), call, arrival, TypedValues.time(text, old));
          }
        });
  }

  /** With headers, for a spreadsheet. */
  List<List<String>> cells() {
    List<List<String>> cells = new ArrayList<>();
    for (int row = -1; row < rows.size(); row++) {
      List<String> line = new ArrayList<>();
      line.add(row < 0 ? "Station" : station(row));
      line.add(row < 0 ? "" : kind(row));
      for (int column = 0; column < trains.size(); column++) {
        line.add(row < 0 ? train(column) : cell(row, column));
      }
      cells.add(line);
    }
    return cells;
  }

  String kind(int row) {
    return rows.get(row).arrivals() ? "arr" : "dep";
  }

  private boolean standsLong(int train, int station) {
    return corridor.train(train).runsInto(station)
        && corridor.train(train).runsInto(station + 1)
        && schedule.departure(train, station) - schedule.arrival(train, station) >= LONG_STOP;
  }

  /** When it would have left had it started where the longest train does. */
  private int startOfLine(int train, CorridorTrain longest) {
    int first = corridor.train(train).firstStation();
    int lead =
        longest.visits(first) ? longest.departureAlone(first) - longest.requestedDeparture() : 0;
    return schedule.departure(train, first) - lead;
  }
}
