package org.marey.io.table;

import static org.marey.io.table.Column.ARRIVAL;
import static org.marey.io.table.Column.BLOCK;
import static org.marey.io.table.Column.BOUND;
import static org.marey.io.table.Column.CANCELLED;
import static org.marey.io.table.Column.CLEARANCE;
import static org.marey.io.table.Column.COLOUR;
import static org.marey.io.table.Column.DEPARTURE;
import static org.marey.io.table.Column.EARLIEST_DEPARTURE;
import static org.marey.io.table.Column.ENGINE;
import static org.marey.io.table.Column.FINGERPRINT;
import static org.marey.io.table.Column.FIRST;
import static org.marey.io.table.Column.GAP;
import static org.marey.io.table.Column.HEADWAY;
import static org.marey.io.table.Column.INTERVAL;
import static org.marey.io.table.Column.JUNCTION;
import static org.marey.io.table.Column.KIND;
import static org.marey.io.table.Column.KM;
import static org.marey.io.table.Column.LAST;
import static org.marey.io.table.Column.LATEST_DEPARTURE;
import static org.marey.io.table.Column.LATITUDE;
import static org.marey.io.table.Column.LINE;
import static org.marey.io.table.Column.LONGITUDE;
import static org.marey.io.table.Column.MAX;
import static org.marey.io.table.Column.MAX_DWELL;
import static org.marey.io.table.Column.MAX_RUN;
import static org.marey.io.table.Column.MIN;
import static org.marey.io.table.Column.MIN_DWELL;
import static org.marey.io.table.Column.MIN_RUN;
import static org.marey.io.table.Column.MOVE;
import static org.marey.io.table.Column.NEIGHBOUR;
import static org.marey.io.table.Column.NUMBER;
import static org.marey.io.table.Column.ORIGIN;
import static org.marey.io.table.Column.OTHER_MOVE;
import static org.marey.io.table.Column.OTHER_NEIGHBOUR;
import static org.marey.io.table.Column.PATTERN;
import static org.marey.io.table.Column.PINNED_DEPARTURE;
import static org.marey.io.table.Column.POSITION;
import static org.marey.io.table.Column.REPEATED;
import static org.marey.io.table.Column.RULES;
import static org.marey.io.table.Column.SECTION;
import static org.marey.io.table.Column.SETTING;
import static org.marey.io.table.Column.SHARED_TRACKS;
import static org.marey.io.table.Column.SHEET;
import static org.marey.io.table.Column.STATION;
import static org.marey.io.table.Column.STATUS;
import static org.marey.io.table.Column.STOP_LOSS;
import static org.marey.io.table.Column.STOP_WEIGHT;
import static org.marey.io.table.Column.STRICT;
import static org.marey.io.table.Column.TIMETABLE;
import static org.marey.io.table.Column.TOLERANCE;
import static org.marey.io.table.Column.TO_LINE;
import static org.marey.io.table.Column.TO_NUMBER;
import static org.marey.io.table.Column.TO_SERIES;
import static org.marey.io.table.Column.TO_STATION;
import static org.marey.io.table.Column.TO_TRAIN;
import static org.marey.io.table.Column.TRACK;
import static org.marey.io.table.Column.TRACKS;
import static org.marey.io.table.Column.TRAIN;
import static org.marey.io.table.Column.TYPE;
import static org.marey.io.table.Column.USE_TRACKS;
import static org.marey.io.table.Column.VALUE;
import static org.marey.io.table.Column.VIA;
import static org.marey.io.table.Column.VISIT;
import static org.marey.io.table.Column.WEIGHT;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.marey.io.sheet.Cell;
import org.marey.io.sheet.Grid;
import org.marey.model.file.FormatVersion;

/**
 * Lists the tables, with their columns in the order in which they are written: those of format 1,
 * then those that networks add. The tables that only Marey reads bear Marey's name, so that a
 * user's own series.csv is never read, replaced or deleted.
 */
enum TableLayout {
  STATIONS(
      "stations",
      List.of(LINE, STATION, KM, TRACKS, HEADWAY, LATITUDE, LONGITUDE),
      List.of(SHARED_TRACKS, CLEARANCE, SECTION, BLOCK, JUNCTION),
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
      List.of(VIA, USE_TRACKS, STOP_WEIGHT, STOP_LOSS),
      EnumSet.of(TRAIN, STATION, MIN_RUN, MAX_RUN, MIN_DWELL, MAX_DWELL, EARLIEST_DEPARTURE)),
  LINKS(
      "links",
      List.of(),
      List.of(KIND, LINE, TRAIN, STATION, TO_LINE, TO_TRAIN, TO_STATION, MIN, MAX, REPEATED),
      EnumSet.of(KIND, TRAIN, TO_TRAIN)),
  CROSSINGS(
      "crossings",
      List.of(),
      List.of(LINE, STATION, MOVE, NEIGHBOUR, OTHER_MOVE, OTHER_NEIGHBOUR, GAP),
      EnumSet.of(STATION, MOVE, NEIGHBOUR, OTHER_MOVE, OTHER_NEIGHBOUR, GAP)),
  SETTINGS("marey-plan", List.of(SETTING, VALUE), List.of(), EnumSet.of(SETTING, VALUE)),
  PATTERNS(
      "marey-patterns",
      List.of(LINE, PATTERN, TYPE, COLOUR, STATION, MIN_RUN, MAX_RUN, MIN_DWELL, MAX_DWELL),
      List.of(VIA, USE_TRACKS, STOP_WEIGHT, STOP_LOSS, Column.PICKUP, Column.DROP_OFF),
      EnumSet.of(PATTERN, STATION, MIN_RUN, MAX_RUN, MIN_DWELL, MAX_DWELL)),
  SERIES(
      "marey-series",
      List.of(LINE, Column.SERIES, PATTERN, FIRST, LAST, INTERVAL, WEIGHT),
      List.of(STRICT, TOLERANCE),
      EnumSet.of(Column.SERIES, PATTERN, FIRST, LAST, INTERVAL)),
  EXCEPTIONS(
      "marey-exceptions",
      List.of(LINE, Column.SERIES, NUMBER, CANCELLED, WEIGHT),
      List.of(TRAIN),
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
      List.of(VIA, VISIT, USE_TRACKS, STOP_WEIGHT, STOP_LOSS),
      EnumSet.of(TRAIN, STATION)),
  REPEATED_LINKS(
      "marey-links",
      List.of(),
      List.of(
          KIND,
          LINE,
          Column.SERIES,
          NUMBER,
          STATION,
          TO_LINE,
          TO_SERIES,
          TO_NUMBER,
          TO_STATION,
          MIN,
          MAX,
          POSITION),
      EnumSet.of(KIND, Column.SERIES, NUMBER, TO_SERIES, TO_NUMBER)),
  TIMETABLES(
      "marey-timetables",
      List.of(TIMETABLE, ORIGIN, ENGINE, RULES, STATUS, BOUND, FINGERPRINT, SHEET),
      List.of(),
      EnumSet.of(TIMETABLE)),
  TIMES(
      "marey-times",
      List.of(TIMETABLE, LINE, TRAIN, STATION, ARRIVAL, DEPARTURE, TRACK, POSITION),
      List.of(),
      EnumSet.of(TIMETABLE, TRAIN, STATION, ARRIVAL, DEPARTURE)),
  /** The packed plan of each kept variant, in pieces that fit into a cell. */
  VARIANTS(
      "marey-variants",
      List.of(),
      List.of(TIMETABLE, Column.MADE_FOR),
      EnumSet.of(TIMETABLE, Column.MADE_FOR)),
  /** One timetable on its own; no part of a plan. */
  RESULT(
      "timetable",
      List.of(LINE, TRAIN, STATION, ARRIVAL, DEPARTURE, TRACK),
      List.of(),
      EnumSet.of(TRAIN, STATION, ARRIVAL, DEPARTURE));

  /** The tables that a plan can have. */
  static final Set<TableLayout> OF_PLAN = EnumSet.complementOf(EnumSet.of(RESULT));

  /** Those that say again, in short, much of what the trains table says. */
  static final Set<TableLayout> OF_GROUPS = EnumSet.of(PATTERNS, SERIES, EXCEPTIONS, OVERRIDES);

  private final String title;
  private final List<Column> firstColumns;
  private final List<Column> columns;
  private final Set<Column> required;

  TableLayout(String title, List<Column> firstColumns, List<Column> added, Set<Column> required) {
    this.title = title;
    this.firstColumns = firstColumns;
    List<Column> all = new ArrayList<>(firstColumns);
    all.addAll(added);
    columns = List.copyOf(all);
    this.required = required;
  }

  /** The name of its sheet, and of its file without the ending. */
  String title() {
    return title;
  }

  List<Column> columns() {
    return columns;
  }

  /** Those that have a meaning in tables of this format version; none where the table has none. */
  List<Column> columns(int version) {
    return version == FormatVersion.FIRST ? firstColumns : columns;
  }

  /** Whether it came with networks. Its name is one that a user may have given to a file before. */
  boolean isOfNetworks() {
    return firstColumns.isEmpty();
  }

  Set<Column> required() {
    return required;
  }

  /** Whether every plan has this table. */
  boolean isEssential() {
    return this == STATIONS || this == TRAINS;
  }

  /** The rows under their header, without the optional columns that no row fills or reaches. */
  Grid grid(List<List<Cell>> rows) {
    int[] places =
        IntStream.range(0, rows.isEmpty() ? columns.size() : rows.get(0).size())
            .filter(
                place ->
                    isAlwaysWritten(columns.get(place))
                        || rows.stream().anyMatch(row -> !row.get(place).text().isEmpty()))
            .toArray();
    List<List<Cell>> all = new ArrayList<>();
    all.add(pick(columns.stream().map(column -> Cell.text(column.toString())).toList(), places));
    rows.forEach(row -> all.add(pick(row, places)));
    return new Grid(title, 1, 0, all);
  }

  private boolean isAlwaysWritten(Column column) {
    return switch (column) {
      case LATITUDE, LONGITUDE, REPEATED -> false;
      case SERIES -> this != TRAINS;
      default -> isOfNetworks() || firstColumns.contains(column);
    };
  }

  /** A view, as a copy of millions of rows would double the memory. */
  private static List<Cell> pick(List<Cell> row, int[] places) {
    return new AbstractList<>() {
      @Override
      public Cell get(int index) {
        return row.get(places[index]);
      }

      @Override
      public int size() {
        return places.length;
      }
    };
  }
}
