package org.marey.io.table;

import static org.marey.io.table.Column.ARRIVAL;
import static org.marey.io.table.Column.BOUND;
import static org.marey.io.table.Column.CANCELLED;
import static org.marey.io.table.Column.COLOUR;
import static org.marey.io.table.Column.DEPARTURE;
import static org.marey.io.table.Column.EARLIEST_DEPARTURE;
import static org.marey.io.table.Column.ENGINE;
import static org.marey.io.table.Column.FINGERPRINT;
import static org.marey.io.table.Column.FIRST;
import static org.marey.io.table.Column.HEADWAY;
import static org.marey.io.table.Column.INTERVAL;
import static org.marey.io.table.Column.KM;
import static org.marey.io.table.Column.LAST;
import static org.marey.io.table.Column.LATEST_DEPARTURE;
import static org.marey.io.table.Column.LATITUDE;
import static org.marey.io.table.Column.LINE;
import static org.marey.io.table.Column.LONGITUDE;
import static org.marey.io.table.Column.MAX_DWELL;
import static org.marey.io.table.Column.MAX_RUN;
import static org.marey.io.table.Column.MIN_DWELL;
import static org.marey.io.table.Column.MIN_RUN;
import static org.marey.io.table.Column.NUMBER;
import static org.marey.io.table.Column.ORIGIN;
import static org.marey.io.table.Column.PATTERN;
import static org.marey.io.table.Column.PINNED_DEPARTURE;
import static org.marey.io.table.Column.POSITION;
import static org.marey.io.table.Column.RULES;
import static org.marey.io.table.Column.SETTING;
import static org.marey.io.table.Column.SHEET;
import static org.marey.io.table.Column.STATION;
import static org.marey.io.table.Column.STATUS;
import static org.marey.io.table.Column.TIMETABLE;
import static org.marey.io.table.Column.TRACK;
import static org.marey.io.table.Column.TRACKS;
import static org.marey.io.table.Column.TRAIN;
import static org.marey.io.table.Column.TYPE;
import static org.marey.io.table.Column.VALUE;
import static org.marey.io.table.Column.WEIGHT;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.marey.io.sheet.Cell;
import org.marey.io.sheet.Grid;

/**
 * The tables, with their columns in the order in which they are written. The optional tables of a
 * plan bear Marey's name, so that a user's own series.csv is never read, replaced or deleted.
 */
enum Layout {
  STATIONS(
      "stations",
      List.of(LINE, STATION, KM, TRACKS, HEADWAY, LATITUDE, LONGITUDE),
      EnumSet.of(STATION, TRACKS, HEADWAY)),
  TRAINS(
      "trains",
      List.of(
          LINE,
          TRAIN,
          TYPE,
          STATION,
          MIN_RUN,
          MAX_RUN,
          MIN_DWELL,
          MAX_DWELL,
          EARLIEST_DEPARTURE,
          LATEST_DEPARTURE,
          WEIGHT,
          PATTERN,
          Column.SERIES),
      EnumSet.of(TRAIN, STATION, MIN_RUN, MAX_RUN, MIN_DWELL, MAX_DWELL, EARLIEST_DEPARTURE)),
  SETTINGS("marey-plan", List.of(SETTING, VALUE), EnumSet.of(SETTING, VALUE)),
  PATTERNS(
      "marey-patterns",
      List.of(LINE, PATTERN, TYPE, COLOUR, STATION, MIN_RUN, MAX_RUN, MIN_DWELL, MAX_DWELL),
      EnumSet.of(PATTERN, STATION, MIN_RUN, MAX_RUN, MIN_DWELL, MAX_DWELL)),
  SERIES(
      "marey-series",
      List.of(LINE, Column.SERIES, PATTERN, FIRST, LAST, INTERVAL, WEIGHT),
      EnumSet.of(Column.SERIES, PATTERN, FIRST, LAST, INTERVAL)),
  EXCEPTIONS(
      "marey-exceptions",
      List.of(LINE, Column.SERIES, NUMBER, CANCELLED, WEIGHT),
      EnumSet.of(Column.SERIES, NUMBER)),
  OVERRIDES(
      "marey-overrides",
      List.of(
          LINE,
          TRAIN,
          Column.SERIES,
          NUMBER,
          STATION,
          MIN_RUN,
          MAX_RUN,
          MIN_DWELL,
          MAX_DWELL,
          EARLIEST_DEPARTURE,
          LATEST_DEPARTURE,
          PINNED_DEPARTURE),
      EnumSet.of(TRAIN, STATION)),
  TIMETABLES(
      "marey-timetables",
      List.of(TIMETABLE, ORIGIN, ENGINE, RULES, STATUS, BOUND, FINGERPRINT, SHEET),
      EnumSet.of(TIMETABLE)),
  TIMES(
      "marey-times",
      List.of(TIMETABLE, LINE, TRAIN, STATION, ARRIVAL, DEPARTURE, TRACK, POSITION),
      EnumSet.of(TIMETABLE, TRAIN, STATION, ARRIVAL, DEPARTURE)),
  /** One timetable on its own; no part of a plan. */
  RESULT(
      "timetable",
      List.of(LINE, TRAIN, STATION, ARRIVAL, DEPARTURE, TRACK),
      EnumSet.of(TRAIN, STATION, ARRIVAL, DEPARTURE));

  /** The tables that a plan can have. */
  static final Set<Layout> OF_PLAN = EnumSet.complementOf(EnumSet.of(RESULT));

  /** Those that say again, in short, much of what the trains table says. */
  static final Set<Layout> OF_GROUPS = EnumSet.of(PATTERNS, SERIES, EXCEPTIONS, OVERRIDES);

  private final String title;
  private final List<Column> columns;
  private final Set<Column> required;

  Layout(String title, List<Column> columns, Set<Column> required) {
    this.title = title;
    this.columns = columns;
    this.required = required;
  }

  /** The name of its sheet, and of its file without the ending. */
  String title() {
    return title;
  }

  List<Column> columns() {
    return columns;
  }

  Set<Column> required() {
    return required;
  }

  /** Whether every plan has this table. */
  boolean isEssential() {
    return this == STATIONS || this == TRAINS;
  }

  /** The rows under their header. Where all stop short of the last columns, so does the header. */
  Grid grid(List<List<Cell>> rows) {
    List<Cell> header = new ArrayList<>();
    for (Column column : rows.isEmpty() ? columns : columns.subList(0, rows.get(0).size())) {
      header.add(Cell.text(column.toString()));
    }
    List<List<Cell>> all = new ArrayList<>(List.of(header));
    all.addAll(rows);
    return new Grid(title, 1, 0, all);
  }
}
