package org.marey.io.published.printed;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;

/** Finds the rows and columns that hold running times or the like, and no times of day. */
final class DurationCells {
  /** A running time is shorter than this; a time of day so small is near others of the night. */
  private static final int LONGEST = 3 * 3600;

  private final TimesBlock block;

  private DurationCells(TimesBlock block) {
    this.block = block;
  }

  /** The block without them. They stay among its unread cells. */
  static TimesBlock without(TimesBlock block) {
    DurationCells finder = new DurationCells(block);
    int nameRow = block.nameRow();
    long numbered =
        IntStream.of(block.trainColumns).filter(at -> finder.isNumbered(nameRow, at)).count();
    int[] trains =
        IntStream.of(block.trainColumns)
            .filter(at -> !finder.isHelperColumn(at, nameRow, numbered))
            .toArray();
    int[][] daytime = new int[trains.length][];
    Arrays.setAll(daytime, index -> finder.daytime(trains[index]));
    int[] body =
        IntStream.of(block.bodyRows)
            .filter(at -> !finder.isHelperRow(at, trains, daytime))
            .toArray();
    return trains.length == 0 || body.length == 0 ? block : block.only(body, trains);
  }

  /** Among trains with numbers, small times without one are a column of running times. */
  private boolean isHelperColumn(int column, int nameRow, long numbered) {
    if (IntStream.of(block.headerRows)
        .anyMatch(row -> Heading.of(block.cell(row, column)) == Heading.DURATION)) {
      return true;
    }
    return numbered >= Math.max(1, block.trainColumns.length - numbered)
        && !isNumbered(nameRow, column)
        && times(column).allMatch(time -> time < LONGEST)
        && times(column).min().orElse(0) < LONGEST / 6;
  }

  private boolean isHelperRow(int row, int[] trains, int[][] daytime) {
    if (block.isLabelled(row, Heading.DURATION)) {
      return true;
    }
    int apart = 0;
    for (int index = 0; index < trains.length; index++) {
      for (int time : block.spelling.times(block.cell(row, trains[index]))) {
        int[] span = daytime[index];
        if (time >= LONGEST) {
          return false;
        }
        // On a 12-hour clock, 1:05 may follow 12:55.
        boolean afterNoon = span != null && time >= 3600 && span[1] / 3600 == 12;
        boolean far = span != null && span[1] < TrainColumn.DAY - 2 * LONGEST && !afterNoon;
        apart += far && span[0] - time > LONGEST && time < span[1] - span[0] + 3600 ? 1 : 0;
      }
    }
    return apart > trains.length / 2;
  }

  /** The train's earliest and latest time that is no duration, or null without two such. */
  private int[] daytime(int column) {
    IntSummaryStatistics large = times(column).filter(time -> time >= LONGEST).summaryStatistics();
    return large.getCount() < 2 ? null : new int[] {large.getMin(), large.getMax()};
  }

  private IntStream times(int column) {
    return IntStream.of(block.bodyRows)
        .flatMap(
            row ->
                block.spelling.times(block.cell(row, column)).stream().mapToInt(Integer::intValue));
  }

  private boolean isNumbered(int nameRow, int column) {
    return block.cell(nameRow, column).chars().anyMatch(Character::isDigit);
  }
}
