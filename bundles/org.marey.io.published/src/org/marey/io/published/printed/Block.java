package org.marey.io.published.printed;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.marey.io.published.line.UniqueNames;
import org.marey.io.sheet.Row;
import org.marey.io.sheet.Sheet;

/**
 * One table of times, seen with stations down and trains across. Header rows and label columns are
 * those that hold no times.
 */
final class Block {
  final Sheet sheet;
  final Spelling spelling;
  final int[] headerRows;
  final int[] bodyRows;
  final int[] labelColumns;
  final int[] trainColumns;
  private final List<Row> rows;
  private final boolean turned;

  Block(Sheet sheet, Spelling spelling, List<Row> rows, int headers, BitSet times, int width) {
    this.sheet = sheet;
    this.spelling = spelling;
    this.rows = rows;
    turned = false;
    headerRows = IntStream.range(0, headers).toArray();
    bodyRows = IntStream.range(headers, rows.size()).toArray();
    labelColumns = IntStream.range(0, width).filter(column -> !times.get(column)).toArray();
    trainColumns = times.stream().toArray();
  }

  private Block(Block across) {
    sheet = across.sheet;
    spelling = across.spelling;
    rows = across.rows;
    turned = true;
    int first = across.trainColumns[0];
    int last = across.trainColumns[across.trainColumns.length - 1];
    headerRows = IntStream.of(across.labelColumns).filter(at -> at < first || at > last).toArray();
    bodyRows = IntStream.rangeClosed(first, last).toArray();
    labelColumns = across.headerRows;
    trainColumns =
        IntStream.of(across.bodyRows)
            .filter(
                row ->
                    IntStream.of(across.trainColumns)
                        .anyMatch(at -> spelling.looksLikeTime(across.cell(row, at))))
            .toArray();
  }

  /** The same cells, for a table whose trains are its rows. */
  Block turned() {
    return new Block(this);
  }

  /** Empty for the row or column -1, which stands for one that the block lacks. */
  String cell(int row, int column) {
    return row < 0 || column < 0
        ? ""
        : UniqueNames.tidy(rows.get(turned ? column : row).cell(turned ? row : column));
  }

  /** Where the cell is in the sheet, to begin a message. */
  String at(int row, int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = turned ? row : column; rest >= 0; rest = rest / 26 - 1) {
      letters.insert(0, (char) ('A' + rest % 26));
    }
    return sheet.at(rows.get(turned ? column : row)) + ", column " + letters;
  }

  /** The label column that has this heading above it, or -1. */
  int column(Heading heading) {
    return IntStream.of(labelColumns)
        .filter(
            at -> IntStream.of(headerRows).anyMatch(row -> Heading.of(cell(row, at)) == heading))
        .findFirst()
        .orElse(-1);
  }

  /** The header row that has this heading beside it, or -1. */
  int headerRow(Heading heading) {
    return IntStream.of(headerRows).filter(row -> isLabelled(row, heading)).findFirst().orElse(-1);
  }

  boolean isLabelled(int row, Heading heading) {
    return IntStream.of(labelColumns).anyMatch(at -> Heading.of(cell(row, at)) == heading);
  }
}
