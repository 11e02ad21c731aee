package org.marey.io.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.marey.io.sheet.Numbers;
import org.marey.io.sheet.Row;
import org.marey.io.sheet.Sheet;
import org.marey.io.sheet.Times;
import org.marey.model.file.FormatVersion;

/** Holds a sheet whose header has been found, and its rows of data without titles and remarks. */
final class Table {
  private static final int MOST_TITLE_ROWS = 100;

  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[]?(?:-*|s|secs?|seconds|km|h?h:mm(?::ss)?|deg|degrees|\u00B0)[)\\]]?");
  private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand )?(?:totals?|sum):?");

  private final Sheet sheet;
  private final TableLayout layout;
  private final List<Column> columns;
  private final List<Column> ignored = new ArrayList<>();
  private final TableFaults faults;
  private final Numbers numbers;
  private final Times times;
  private final Map<Column, Integer> places = new EnumMap<>(Column.class);
  private final List<TableEntry> entries = new ArrayList<>();

  Table(Sheet sheet, TableLayout layout, TableFaults faults) {
    this(sheet, layout, FormatVersion.CURRENT, faults);
  }

  /** Where the header is unusable, the table has a fault and no entries. */
  Table(Sheet sheet, TableLayout layout, int version, TableFaults faults) {
    columns = layout.columns(version);
    this.sheet = sheet;
    this.layout = layout;
    this.faults = faults;
    numbers = new Numbers(sheet);
    times = new Times(numbers);
    int header = findHeader(sheet, layout, columns);
    if (header < 0) {
      faults.add(
          sheet.source(),
          (sheet.rows().isEmpty() ? "the table is empty" : "no header row was found")
              + "; it needs the columns "
              + names(layout.required()));
    } else if (readHeader(sheet.rows().get(header))) {
      readEntries(header);
    }
  }

  /** Whether a row of the sheet has all the headings that the layout requires. */
  static boolean hasHeader(Sheet sheet, TableLayout layout) {
    int header = findHeader(sheet, layout, layout.columns());
    return header >= 0
        && sheet.rows().get(header).cells().stream()
            .map(Column::of)
            .toList()
            .containsAll(layout.required());
  }

  /** The index of the row with the most known headings, or -1. */
  private static int findHeader(Sheet sheet, TableLayout layout, List<Column> columns) {
    int best = -1;
    long most = Math.min(1, layout.required().size() - 1);
    for (int index = 0; index < Math.min(MOST_TITLE_ROWS, sheet.rows().size()); index++) {
      List<Column> known = new ArrayList<>();
      for (String cell : sheet.rows().get(index).cells()) {
        Column column = Column.of(cell);
        if (column != null && columns.contains(column) && !known.contains(column)) {
          known.add(column);
        }
      }
      if (known.containsAll(layout.required())) {
        return index;
      } else if (known.size() > most) {
        most = known.size();
        best = index;
      }
    }
    return best;
  }

  List<TableEntry> entries() {
    return entries;
  }

  /** The columns of the header that have a meaning only in a later format version. */
  List<Column> ignored() {
    return ignored;
  }

  Numbers numbers() {
    return numbers;
  }

  Times times() {
    return times;
  }

  /** -1 where the table lacks the column. */
  int place(Column column) {
    return places.getOrDefault(column, -1);
  }

  void fault(Row row, String cause) {
    faults.add(sheet, row, cause);
  }

  private boolean readHeader(Row header) {
    List<String> causes = new ArrayList<>();
    List<String> strangers = new ArrayList<>();
    for (int place = 0; place < header.cells().size(); place++) {
      Column column = Column.of(header.cell(place));
      if (column == null || !columns.contains(column)) {
        strangers.add(header.cell(place));
        if (column != null && layout.columns().contains(column)) {
          ignored.add(column);
        }
      } else if (places.putIfAbsent(column, place) != null) {
        causes.add("the column " + column + " appears twice");
      }
    }
    for (Column column : columns) {
      if (places.containsKey(column)) {
        continue;
      }
      String similar = strangers.stream().filter(column::isMisspelledAs).findFirst().orElse(null);
      if (similar != null) {
        causes.add(
            "the column "
                + column
                + " is missing; is \""
                + similar
                + "\" meant to be it? Correct or rename that heading");
      } else if (layout.required().contains(column)) {
        causes.add("the column " + column + " is missing; the header has " + names(header.cells()));
      }
    }
    causes.forEach(cause -> fault(header, cause));
    return causes.isEmpty();
  }

  private void readEntries(int headerIndex) {
    List<Row> rows = sheet.rows();
    Row header = rows.get(headerIndex);
    for (Row row : rows.subList(headerIndex + 1, footerStart(headerIndex))) {
      if (isRemark(row)
          || row == rows.get(headerIndex + 1) && statesUnits(row)
          || row == rows.get(rows.size() - 1) && isTotal(row)
          || row.cells().equals(header.cells())) {
        continue;
      }
      TableEntry entry = new TableEntry(this, row);
      int width = header.cells().size();
      if (sheet.separator() != Sheet.WORKBOOK
          && row.cells().size() > width
          && new Row(0, row.cells().subList(width, row.cells().size())).filled() > 0) {
        entry.refuse(
            "the row has "
                + row.cells().size()
                + " cells, but the header has "
                + width
                + "; put quotes around a name or number that holds the separator");
      }
      entries.add(entry);
    }
  }

  /** A footer is rows of one cell each, set off by an empty row. */
  private int footerStart(int headerIndex) {
    List<Row> rows = sheet.rows();
    int start = rows.size();
    for (int index = rows.size() - 1;
        index > headerIndex && rows.get(index).filled() == 1 && layout.required().size() > 2;
        index--) {
      if (rows.get(index).number() > rows.get(index - 1).number() + 1) {
        start = index;
      }
    }
    return start;
  }

  /** A comment, or a row with nothing in the table's own columns. */
  private boolean isRemark(Row row) {
    if ((row.cell(0).startsWith("#") || row.cell(0).equals("```"))
        && row.filled() == 1
        && layout != TableLayout.TIMETABLES) {
      return true;
    }
    for (int place : places.values()) {
      if (!row.cell(place).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** A second header row. Any unit but the table's own makes it a faulty row of data. */
  private boolean statesUnits(Row row) {
    return places.size() > 2
        && places.values().stream().allMatch(place -> UNIT.matcher(row.cell(place)).matches());
  }

  /** A row of sums, which names no train or station but the word itself. */
  private boolean isTotal(Row row) {
    String station = row.cell(place(Column.STATION));
    return place(Column.STATION) >= 0
        && row.cell(place(Column.TO_TRAIN)).isEmpty()
        && row.cell(place(Column.TO_SERIES)).isEmpty()
        && (station.isEmpty()
            || TOTAL.matcher(station).matches()
                && row.cell(place(Column.LINE)).isEmpty()
                && layout == TableLayout.STATIONS)
        && row.cells().stream().anyMatch(cell -> TOTAL.matcher(cell.strip()).matches());
  }

  private static String names(Iterable<?> columns) {
    List<String> names = new ArrayList<>();
    columns.forEach(column -> names.add(column.toString()));
    return String.join(", ", names.subList(0, Math.min(names.size(), 30)));
  }
}
