package org.marey.io.published.printed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.marey.io.published.line.UniqueNames;

/**
 * Tracks the rows and columns of a block that hold something which the import has not used, so that
 * the report can name them.
 */
final class UnreadCells {
  private final TimesBlock block;
  private final BitSet rows = new BitSet();
  private final BitSet columns = new BitSet();
  private final List<String> cells = new ArrayList<>();

  /** At first all but the trains' columns. */
  UnreadCells(TimesBlock block) {
    this.block = block;
    rows.set(0, block.rows());
    columns.set(0, block.columns());
    IntStream.of(block.trainColumns).forEach(columns::clear);
  }

  /** The row or column -1 stands for one that the block lacks. */
  void readRow(int row) {
    rows.clear(Math.max(0, row), row + 1);
  }

  void readColumn(int column) {
    columns.clear(Math.max(0, column), column + 1);
  }

  /** One in a row and a column that are read otherwise. */
  void addCell(int row, int column, String cause) {
    cells.add(block.rowName(row) + ", " + block.columnName(column) + " (" + cause + ")");
  }

  boolean hasColumn(int column) {
    return columns.get(column);
  }

  /** Each with its place and the start of its text. */
  List<String> names() {
    List<String> names = new ArrayList<>(cells);
    for (int column : columns.stream().toArray()) {
      add(
          block.columnName(column),
          IntStream.range(0, block.rows()).mapToObj(row -> block.cell(row, column)).toList(),
          names);
    }
    for (int row : rows.stream().toArray()) {
      add(
          block.rowName(row),
          IntStream.range(0, block.columns()).mapToObj(column -> block.cell(row, column)).toList(),
          names);
    }
    return names;
  }

  /** Labels such as "arr" and "dep" say nothing that is lost. */
  private static void add(String place, List<String> cells, List<String> names) {
    if (cells.stream().anyMatch(cell -> !cell.isEmpty() && Heading.of(cell) == Heading.NONE)) {
      names.add(quoted(place, TimesBlock.text(cells.stream())));
    }
  }

  static String quoted(String place, String text) {
    return place + " (\"" + UniqueNames.shortened(UniqueNames.tidy(text)) + "\")";
  }
}
