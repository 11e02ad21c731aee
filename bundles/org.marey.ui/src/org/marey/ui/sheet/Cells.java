package org.marey.ui.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.marey.base.InputException;
import org.marey.io.sheet.FormulaGuard;
import org.marey.planning.edits.EditRefused;

/**
 * Reads and writes a block of cells as spreadsheets put it on the clipboard: tabs between them, a
 * line a row.
 */
public final class Cells {
  private static final CSVFormat FORMAT = CSVFormat.DEFAULT.builder().setDelimiter('\t').get();
  private static final int MOST_TITLE_ROWS = 4;

  private final List<List<String>> rows;

  private Cells(List<List<String>> rows) {
    this.rows = rows;
  }

  /** Empty rows are left out. */
  public static Cells parse(String text) {
    List<List<String>> rows;
    try (CSVParser parser = CSVParser.parse(text, FORMAT)) {
      rows = parser.stream().map(CSVRecord::toList).toList();
    } catch (IOException | UncheckedIOException strayQuote) {
      rows = text.lines().map(line -> List.of(line.split("\t", -1))).toList();
    }
    return new Cells(rows.stream().filter(row -> !String.join("", row).isBlank()).toList());
  }

  /** For the clipboard. */
  public static String format(List<List<String>> rows) {
    return rows.stream()
        .map(row -> row.stream().map(FormulaGuard::add).toArray())
        .map(FORMAT::format)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** Whether it is just one cell. */
  public boolean isSingle() {
    return rows.size() == 1 && rows.get(0).size() == 1;
  }

  /**
   * Writes the cells into the sheet, inside a command, adding rows as needed. Under a header row,
   * columns go by their headers and rows by their names. Else the block starts at the given cell.
   */
  public <R> void paste(SheetModel<R> sheet, int firstRow, int firstColumn) {
    int header = header(sheet);
    List<Column<R>> columns =
        header >= 0
            ? columns(sheet, rows.get(header))
            : sheet.columns().subList(firstColumn, sheet.columns().size());
    List<R> present = List.copyOf(sheet.rows().get());
    Column<R> names = sheet.columns().get(0);
    int key = header >= 0 ? columns.indexOf(names) : -1;
    Map<String, R> named = new HashMap<>();
    present.forEach(row -> named.put(names.text(row), row));
    List<String> faults = new ArrayList<>();
    for (int index = header + 1; index < rows.size(); index++) {
      List<String> cells = rows.get(index);
      int place = firstRow + index - header - 1;
      try {
        R row =
            key >= 0 && key < cells.size()
                ? named.get(unguard(cells.get(key)))
                : place < present.size() ? present.get(place) : null;
        if (row == null && sheet.adder() == null) {
          throw new EditRefused("This table has no row for it.");
        }
        if (header < 0 && !String.join("", beyond(cells, columns.size())).isBlank()) {
          throw new EditRefused("It has more cells than fit to the right of the chosen cell.");
        }
        fill(row == null ? sheet.adder().get() : row, cells, columns, names);
      } catch (EditRefused fault) {
        faults.add("Pasted row " + (index + 1) + ": " + fault.getMessage());
      }
    }
    if (!faults.isEmpty()) {
      throw new EditRefused(new InputException(faults).getMessage());
    }
  }

  private static <R> void fill(
      R row, List<String> cells, List<Column<R>> columns, Column<R> names) {
    int count = Math.min(cells.size(), columns.size());
    String name = null;
    for (int index = 0; index < count; index++) {
      Column<R> column = columns.get(index);
      if (column == names) {
        name = unguard(cells.get(index));
      } else if (column != null && column.isEditable(row)) {
        try {
          column.set(row, unguard(cells.get(index)));
        } catch (EditRefused fault) {
          throw new EditRefused(column.title() + ": " + fault.getMessage());
        }
      }
    }
    // Last, because a train that is renamed leaves its series, and so its row.
    if (name != null && names.isEditable(row)) {
      names.set(row, name);
    } else if (name != null && !name.equalsIgnoreCase(names.text(row))) {
      throw new EditRefused("It is for " + name + ", but lands on " + names.text(row) + ".");
    }
  }

  /** The first of the top rows in which at least two cells name columns, or -1. */
  private <R> int header(SheetModel<R> sheet) {
    for (int index = 0; index < Math.min(rows.size() - 1, MOST_TITLE_ROWS + 1); index++) {
      long known =
          columns(sheet, rows.get(index)).stream().filter(Objects::nonNull).distinct().count();
      if (known >= 2 || known == 1 && index == 0 && isOneColumn()) {
        return index;
      }
    }
    return -1;
  }

  private boolean isOneColumn() {
    return rows.stream().allMatch(row -> row.size() == 1);
  }

  /** Null for a header that the sheet does not know. */
  private static <R> List<Column<R>> columns(SheetModel<R> sheet, List<String> headers) {
    return headers.stream()
        .map(
            header ->
                sheet.columns().stream()
                    .filter(column -> column.isHeadedBy(header))
                    .findFirst()
                    .orElse(null))
        .toList();
  }

  private static List<String> beyond(List<String> cells, int count) {
    return cells.subList(Math.min(count, cells.size()), cells.size());
  }

  private static String unguard(String cell) {
    return FormulaGuard.remove(cell.strip());
  }
}
