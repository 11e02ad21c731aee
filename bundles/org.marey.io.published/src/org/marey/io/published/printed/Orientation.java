package org.marey.io.published.printed;

import java.util.List;
import java.util.stream.IntStream;
import org.marey.base.InputException;

/** Which way the trains of a printed timetable are laid out. */
public enum Orientation {
  /** Each train is a column, and the stations run down the side. */
  ACROSS,
  /** Each train is a row, and the stations run along the top. */
  DOWN;

  /** How much more often one side must have digits in its names to be taken for the trains. */
  private static final double MORE_NUMBERED = 0.5;

  /** The times cannot tell, as they grow both ways; the labels do. */
  static Orientation of(TimesBlock block) throws InputException {
    TimesBlock turned = block.turned();
    if (hasStationLabels(block) != hasStationLabels(turned)) {
      return hasStationLabels(block) ? ACROSS : DOWN;
    }
    if (block.headerRows.length == 0 || turned.headerRows.length == 0) {
      return block.headerRows.length == 0 ? ACROSS : DOWN;
    }
    double numbered = numbered(block) - numbered(turned);
    if (Math.abs(numbered) >= MORE_NUMBERED) {
      return numbered > 0 ? ACROSS : DOWN;
    }
    if (block.column(Heading.STATION) >= 0) {
      return ACROSS;
    }
    if (block.column(Heading.TRAIN) >= 0) {
      return DOWN;
    }
    throw new InputException(
        block.at(block.bodyRows[0], block.trainColumns[0])
            + ": it is not clear whether the trains run across or down; say which (--trains), or"
            + " head the first column Station or Train");
  }

  /** Whether the rows are marked as arrivals and departures, or have a column of distances. */
  private static boolean hasStationLabels(TimesBlock block) {
    int distance = block.distanceColumn();
    for (int column : block.labelColumns) {
      List<String> cells =
          IntStream.of(block.bodyRows).mapToObj(row -> block.cell(row, column)).toList();
      long marked = cells.stream().filter(StationColumn::hasMarker).count();
      long distances = cells.stream().filter(cell -> cell.matches("[-\\d.,]+")).count();
      boolean measured = column == distance && block.labelColumns.length > 1;
      if (marked > 1 || measured && distances > 1) {
        return true;
      }
    }
    return false;
  }

  /** The share of the names above the times that hold a digit, in the row that has most. */
  private static double numbered(TimesBlock block) {
    double most = 0;
    for (int row : block.headerRows) {
      long numbered =
          IntStream.of(block.trainColumns)
              .filter(column -> block.cell(row, column).chars().anyMatch(Character::isDigit))
              .count();
      most = Math.max(most, (double) numbered / block.trainColumns.length);
    }
    return most;
  }
}
