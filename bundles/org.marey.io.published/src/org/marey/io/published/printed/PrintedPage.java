package org.marey.io.published.printed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.marey.base.InputException;
import org.marey.io.published.DistanceUnit;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.SourceStation;
import org.marey.io.published.line.Working;
import org.marey.io.sheet.Numbers;

/**
 * The stations and trains of one line in one block.
 *
 * @param line empty unless the block names it
 */
record PrintedPage(String sheet, String line, List<SourceStation> places, List<Working> workings) {
  List<String> stations() {
    return places.stream().map(SourceStation::name).toList();
  }

  /** Adds the block's faults to the list. The unit of distances is the user's, or null. */
  static List<PrintedPage> of(
      Path file,
      TimesBlock whole,
      DistanceUnit unit,
      Numbers numbers,
      List<String> faults,
      ImportNotes report)
      throws InputException {
    TimesBlock block = isFromMarey(whole) ? whole : DurationCells.without(whole);
    UnreadCells unread = new UnreadCells(block);
    List<PrintedPage> pages = new ArrayList<>();
    for (Map.Entry<String, List<StationColumn.Entry>> line :
        StationColumn.of(block, numbers, faults, unread).entrySet()) {
      List<SourceStation> places =
          line.getValue().stream().map(StationColumn.Entry::place).toList();
      List<PrintedTrain> trains = trains(block, line.getValue(), faults, report);
      if (isFromMarey(block)) {
        report.assume("Passes count as stops here; to keep all, open the workbook as a plan.");
      } else {
        DayOrder.carryPastNoon(trains, report);
        DayOrder.carryPastMidnight(trains, report);
      }
      List<Working> workings =
          new RepeatedTrains(file, block, line.getValue(), unread, report).expand(trains);
      if (!isFromMarey(block)) {
        places = new SheetDistances(places, workings).inKm(block.distanceUnit(), unit, report);
        workings = PlausibleTrains.of(workings, places, report);
      }
      if (!workings.isEmpty()) {
        pages.add(new PrintedPage(block.sheet.name(), line.getKey(), places, workings));
      }
    }
    unread.readRow(block.nameRow());
    unread.readRow(block.headerRow(Heading.TYPE));
    IntStream.of(block.headerRows)
        .filter(row -> holdsOnly(block, row, "am", "pm") || isFromMarey(block))
        .forEach(unread::readRow);
    report.dropAll("Not read" + SheetTables.where(block.sheet), unread.names());
    return pages;
  }

  private static List<PrintedTrain> trains(
      TimesBlock block,
      List<StationColumn.Entry> stations,
      List<String> faults,
      ImportNotes report) {
    boolean own = isFromMarey(block);
    int nameRow = block.nameRow();
    int typeRow = block.headerRow(Heading.TYPE);
    Set<String> marks = new LinkedHashSet<>();
    Map<Integer, TrainColumn> columns = new LinkedHashMap<>();
    for (int column : block.trainColumns) {
      columns.put(column, new TrainColumn(block, column, stations, marks, faults));
    }
    boolean twelveHours = !own && columns.values().stream().allMatch(TrainColumn::suitsTwelveHours);
    List<PrintedTrain> trains = new ArrayList<>();
    List<String> unmoving = new ArrayList<>();
    columns.forEach(
        (column, train) -> {
          String name = block.cell(nameRow, column);
          String type = block.cell(typeRow, column);
          if (train.stations() == 1) {
            unmoving.add(name.isEmpty() ? block.at(block.bodyRows[0], column) : name);
          } else if (train.stations() > 1) {
            try {
              String direction = own ? word(block, column, "down", "up") : "";
              String half = word(block, column, "am", "pm");
              List<Halt> halts = train.halts(direction, half, twelveHours);
              boolean inDoubt = twelveHours && half.isEmpty() && !train.saysHalf();
              Working working = new Working(name, type.isEmpty() ? null : type, null, halts);
              trains.add(new PrintedTrain(column, working, train.isDown(), inDoubt));
              if (inDoubt && train.passesOneOClock()) {
                report.assume("The table has a 12-hour clock, on which 1:00 follows 12:59.");
              }
            } catch (InputException fault) {
              faults.addAll(fault.problems());
            }
          }
        });
    report.drop("Trains with a time at only one station", unmoving);
    report.drop(
        "The signs for notes beside times",
        columns.values().stream().flatMap(train -> train.noted().stream()).toList());
    report.assume("A blank between times is a pass, and so is each of these marks", marks);
    return trains;
  }

  /** In Marey's own sheets, times count on past 24:00, and "up" means that they are read upward. */
  private static boolean isFromMarey(TimesBlock block) {
    return block.headerRow(Heading.DIRECTION) >= 0 && block.column(Heading.LINE) >= 0;
  }

  /** Which of two words stands above the train, or nothing. */
  private static String word(TimesBlock block, int column, String one, String other) {
    return IntStream.of(block.headerRows)
        .mapToObj(row -> bareWord(block, row, column))
        .filter(cell -> cell.equals(one) || cell.equals(other))
        .findFirst()
        .orElse("");
  }

  private static boolean holdsOnly(TimesBlock block, int row, String one, String other) {
    List<String> words =
        IntStream.of(block.trainColumns)
            .mapToObj(column -> bareWord(block, row, column))
            .filter(word -> !word.isEmpty())
            .toList();
    return !words.isEmpty() && Set.of(one, other).containsAll(words);
  }

  private static String bareWord(TimesBlock block, int row, int column) {
    return block.cell(row, column).toLowerCase(Locale.ROOT).replace(".", "");
  }
}
