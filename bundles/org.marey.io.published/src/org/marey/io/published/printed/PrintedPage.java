package org.marey.io.published.printed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.marey.base.InputException;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.Place;
import org.marey.io.published.line.Working;
import org.marey.io.sheet.Numbers;

/**
 * The stations and trains of one line in one block.
 *
 * @param line empty unless the block names it
 */
record PrintedPage(String sheet, String line, List<Place> places, List<Working> workings) {
  /** A train that is listed last is taken for the night after only if it leaves before this. */
  private static final int DAWN = 6 * 3600;

  List<String> stations() {
    return places.stream().map(Place::name).toList();
  }

  /** Adds the block's faults to the list. */
  static List<PrintedPage> of(
      Block block, Numbers numbers, List<String> faults, ImportNotes report) {
    List<PrintedPage> pages = new ArrayList<>();
    for (Map.Entry<String, List<StationColumn.Entry>> line :
        StationColumn.of(block, numbers, faults, report).entrySet()) {
      List<Place> places = line.getValue().stream().map(StationColumn.Entry::place).toList();
      List<Working> workings = workings(block, line.getValue(), faults, report);
      if (isFromMarey(block)) {
        report.assume("Passes count as stops here; to keep all, open the workbook as a plan.");
      } else {
        carryPastMidnight(workings, report);
      }
      if (!workings.isEmpty()) {
        pages.add(new PrintedPage(block.sheet.name(), line.getKey(), places, workings));
      }
    }
    return pages;
  }

  private static List<Working> workings(
      Block block, List<StationColumn.Entry> stations, List<String> faults, ImportNotes report) {
    boolean own = isFromMarey(block);
    int nameRow = nameRow(block);
    int typeRow = block.headerRow(Heading.TYPE);
    List<Working> workings = new ArrayList<>();
    List<String> unmoving = new ArrayList<>();
    Set<String> marks = new LinkedHashSet<>();
    for (int column : block.trainColumns) {
      TrainColumn train = new TrainColumn(block, column, stations, marks, faults);
      String name = block.cell(nameRow, column);
      String type = block.cell(typeRow, column);
      if (train.stations() == 1) {
        unmoving.add(name.isEmpty() ? block.at(block.bodyRows[0], column) : name);
      } else if (train.stations() > 1) {
        try {
          String direction = own ? word(block, column, "down", "up") : "";
          List<Halt> halts = train.halts(direction, word(block, column, "am", "pm"));
          workings.add(new Working(name, type.isEmpty() ? null : type, null, halts));
        } catch (InputException fault) {
          faults.addAll(fault.problems());
        }
      }
    }
    report.drop("Trains with a time at only one station", unmoving);
    report.assume("A blank between times is a pass, and so is each of these marks", marks);
    return workings;
  }

  /** The row that is labelled so, or else the one with the most different names. */
  private static int nameRow(Block block) {
    int labelled = block.headerRow(Heading.TRAIN);
    Comparator<Integer> names =
        Comparator.comparingLong(
            row ->
                IntStream.of(block.trainColumns)
                    .mapToObj(column -> block.cell(row, column))
                    .filter(cell -> !cell.isEmpty())
                    .distinct()
                    .count());
    return labelled >= 0
        ? labelled
        : IntStream.of(block.headerRows)
            .filter(
                row ->
                    !block.isLabelled(row, Heading.TYPE) && !block.isLabelled(row, Heading.ASIDE))
            .boxed()
            .max(names)
            .orElse(-1);
  }

  /** In Marey's own sheets, times count on past 24:00, and "up" means that they are read upward. */
  private static boolean isFromMarey(Block block) {
    return block.headerRow(Heading.DIRECTION) >= 0 && block.column(Heading.LINE) >= 0;
  }

  /** Which of two words stands above the train, or nothing. */
  private static String word(Block block, int column, String one, String other) {
    return IntStream.of(block.headerRows)
        .mapToObj(row -> block.cell(row, column).toLowerCase(Locale.ROOT).replace(".", ""))
        .filter(cell -> cell.equals(one) || cell.equals(other))
        .findFirst()
        .orElse("");
  }

  /** Trains at 0:20 that follow the evening's last belong to the same service day. */
  private static void carryPastMidnight(List<Working> workings, ImportNotes report) {
    int start = workings.size();
    while (start > 0 && workings.get(start - 1).departure() < DAWN) {
      start--;
    }
    List<String> carried = new ArrayList<>();
    for (int index = Math.max(1, start); index < workings.size() && start > 0; index++) {
      Working working = workings.get(index);
      int evening = workings.get(start - 1).departure();
      if (evening - working.departure() > TrainColumn.HALF_DAY
          && working.departure() < workings.get(0).departure()) {
        workings.set(index, working.later(TrainColumn.DAY));
        carried.add(working.name());
      }
    }
    report.assume("Trains listed after those of the evening run after midnight", carried);
  }
}
