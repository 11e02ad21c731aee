package org.marey.io.published.printed;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.marey.io.published.DistanceUnit;
import org.marey.io.published.line.UniqueNames;
import org.marey.io.sheet.Row;
import org.marey.io.sheet.Sheet;

/**
 * One table of times, seen with stations down and trains across. Header rows and label columns are
 * those that hold no times.
 */
final class TimesBlock {
  final Sheet sheet;
  final TimeSpelling spelling;
  final int[] headerRows;
  final int[] bodyRows;
  final int[] labelColumns;
  final int[] trainColumns;
  private final List<Row> rows;
  private final int width;
  private final boolean turned;

  TimesBlock(
      Sheet sheet, TimeSpelling spelling, List<Row> rows, int headers, BitSet times, int width) {
    this.sheet = sheet;
    this.spelling = spelling;
    this.rows = rows;
    this.width = width;
    turned = false;
    headerRows = IntStream.range(0, headers).toArray();
    bodyRows = IntStream.range(headers, rows.size()).toArray();
    labelColumns = IntStream.range(0, width).filter(column -> !times.get(column)).toArray();
    trainColumns = times.stream().toArray();
  }

  private TimesBlock(TimesBlock across) {
    sheet = across.sheet;
    spelling = across.spelling;
    rows = across.rows;
    width = across.width;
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

  private TimesBlock(TimesBlock whole, int[] bodyRows, int[] trainColumns) {
    sheet = whole.sheet;
    spelling = whole.spelling;
    rows = whole.rows;
    width = whole.width;
    turned = whole.turned;
    headerRows = whole.headerRows;
    labelColumns = whole.labelColumns;
    this.bodyRows = bodyRows;
    this.trainColumns = trainColumns;
  }

  /** The same cells, with times only in these rows and columns. */
  TimesBlock only(int[] someRows, int[] someColumns) {
    return new TimesBlock(this, someRows, someColumns);
  }

  List<Row> sheetRows() {
    return rows;
  }

  int rows() {
    return turned ? width : rows.size();
  }

  int columns() {
    return turned ? rows.size() : width;
  }

  /** The same cells, for a table whose trains are its rows. */
  TimesBlock turned() {
    return new TimesBlock(this);
  }

  /** Empty for the row or column -1, which stands for one that the block lacks. */
  String cell(int row, int column) {
    return row < 0 || column < 0
        ? ""
        : UniqueNames.tidy(rows.get(turned ? column : row).cell(turned ? row : column));
  }

  /** Where the cell is in the sheet, to begin a message. */
  String at(int row, int column) {
    return sheet.at(rows.get(turned ? column : row)) + ", column " + letters(turned ? row : column);
  }

  /** As the sheet has it, where it may be a column. */
  String rowName(int row) {
    return turned ? "column " + letters(row) : "row " + rows.get(row).number();
  }

  String columnName(int column) {
    return turned ? "row " + rows.get(column).number() : "column " + letters(column);
  }

  String textOfColumn(int column) {
    return text(IntStream.range(0, rows()).mapToObj(row -> cell(row, column)));
  }

  /** The cells as one text. */
  static String text(Stream<String> cells) {
    return cells
        .map(UniqueNames::tidy)
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** How a spreadsheet names the column of this index. */
  static String letters(int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
      letters.insert(0, (char) ('A' + rest % 26));
    }
    return letters.toString();
  }

  /**
   * The header row that is labelled as that of the trains, or else has the most different names.
   */
  int nameRow() {
    int labelled = headerRow(Heading.TRAIN);
    Comparator<Integer> names =
        Comparator.comparingLong(
            row ->
                IntStream.of(trainColumns)
                    .mapToObj(column -> cell(row, column))
                    .filter(cell -> !cell.isEmpty())
                    .distinct()
                    .count());
    return labelled >= 0
        ? labelled
        : IntStream.of(headerRows)
            .filter(row -> !isLabelled(row, Heading.TYPE) && !isLabelled(row, Heading.ASIDE))
            .boxed()
            .max(names)
            .orElse(-1);
  }

  /** The label column that has this heading above it, or -1. */
  int column(Heading heading) {
    return IntStream.of(labelColumns)
        .filter(
            at -> IntStream.of(headerRows).anyMatch(row -> Heading.of(cell(row, at)) == heading))
        .findFirst()
        .orElse(-1);
  }

  /** The label column of the distances, or -1. */
  int distanceColumn() {
    return Stream.of(Heading.KM, Heading.MILES, Heading.METRES)
        .mapToInt(this::column)
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** The one that the heading of the distances names. */
  DistanceUnit distanceUnit() {
    if (column(Heading.KM) >= 0) {
      return DistanceUnit.KM;
    }
    return column(Heading.MILES) >= 0 ? DistanceUnit.MI : DistanceUnit.M;
  }

  /** The header row that has this heading beside it, or -1. */
  int headerRow(Heading heading) {
    return IntStream.of(headerRows).filter(row -> isLabelled(row, heading)).findFirst().orElse(-1);
  }

  boolean isLabelled(int row, Heading heading) {
    return IntStream.of(labelColumns).anyMatch(at -> Heading.of(cell(row, at)) == heading);
  }
}
