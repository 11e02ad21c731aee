package org.marey.io.published.printed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.marey.base.InputException;
import org.marey.io.sheet.Row;
import org.marey.io.sheet.Sheet;

/** Finds the tables of times among the titles and notes of a sheet, one below the other. */
final class BlockFinder {
  /** Rows times columns. */
  private static final long MOST_CELLS = 10_000_000;

  /** Headings that only Marey's own lists of calls and settings have. */
  private static final Set<String> LIST_HEADINGS =
      Set.of("min_run", "earliest_departure", "interval", "headway", "fingerprint", "setting");

  private final Sheet sheet;
  private final TimeSpelling spelling;
  private final List<BitSet> times = new ArrayList<>();
  private final BitSet timeColumns = new BitSet();
  private final List<TimesBlock> blocks = new ArrayList<>();
  private final int width;

  private BlockFinder(Sheet sheet, int width) {
    this.sheet = sheet;
    this.width = width;
    spelling = new TimeSpelling(sheet);
  }

  /** Each with its trains across, until it is turned. */
  static List<TimesBlock> of(Sheet sheet) throws InputException {
    if (sheet.rows().isEmpty() || isList(sheet.rows().get(0))) {
      return List.of();
    }
    int width = sheet.rows().stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
    if ((long) width * sheet.rows().size() > MOST_CELLS) {
      throw new InputException(
          sheet.source() + ": more than the limit of " + MOST_CELLS + " cells");
    }
    BlockFinder finder = new BlockFinder(sheet, width);
    finder.findTimes();
    finder.freeHeader();
    finder.split();
    return finder.blocks;
  }

  private static boolean isList(Row header) {
    return header.cells().stream().anyMatch(LIST_HEADINGS::contains)
        || header.cells().containsAll(List.of("train", "station", "arrival", "departure"));
  }

  private void findTimes() {
    BitSet labelled = new BitSet();
    for (Row row : sheet.rows()) {
      BitSet found = new BitSet();
      boolean named = false;
      boolean excluded = false;
      for (int column = 0; column < row.cells().size(); column++) {
        String cell = row.cell(column);
        if (spelling.looksLikeTime(cell)) {
          found.set(column, !excluded && !labelled.get(column));
        } else if (spelling.isNumeric() && found.isEmpty()) {
          named |= !cell.isEmpty();
          excluded |= Heading.of(cell).excludesTimes();
        }
      }
      // Numbers at the top with no name beside them are those of trains.
      boolean numbers =
          spelling.isNumeric() && !named && timeColumns.isEmpty() && labelled.isEmpty();
      if (numbers || row.filled() == 1 && found.get(0)) {
        found.clear();
      }
      if (found.isEmpty() && spelling.isNumeric() && row.filled() > 1) {
        IntStream.range(0, row.cells().size())
            .filter(column -> Heading.of(row.cell(column)).excludesTimes())
            .forEach(labelled::set);
      }
      times.add(found);
      timeColumns.or(found);
    }
  }

  /** A header may hold running times between its names, and is no train for that. */
  private void freeHeader() {
    int first =
        IntStream.range(0, times.size())
            .filter(at -> !times.get(at).isEmpty())
            .findFirst()
            .orElse(-1);
    if (first < 0 || first + 1 == times.size()) {
      return;
    }
    Row row = sheet.rows().get(first);
    long names =
        times.get(first + 1).stream()
            .mapToObj(row::cell)
            .filter(cell -> cell.length() > 1 && Character.isLetter(cell.charAt(0)))
            .filter(cell -> !TimeSpelling.isMark(cell) && !spelling.looksLikeTime(cell))
            .distinct()
            .count();
    if (names >= Math.max(2, times.get(first).cardinality())) {
      times.get(first).clear();
      timeColumns.clear();
      times.forEach(timeColumns::or);
    }
  }

  private void split() {
    List<Row> header = List.of();
    List<Row> body = new ArrayList<>();
    List<Row> between = new ArrayList<>();
    BitSet columns = new BitSet();
    for (int index = 0; index < times.size(); index++) {
      Row row = sheet.rows().get(index);
      BitSet found = times.get(index);
      if (found.isEmpty()) {
        between.add(row);
        continue;
      }
      boolean worded =
          between.stream()
              .anyMatch(other -> RepeatNote.isMentioned(TimesBlock.text(other.cells().stream())));
      if (body.isEmpty()
          || between.stream()
              .anyMatch(other -> isHeader(other, found) && !describesTrains(other, worded))) {
        add(header, body, columns);
        int end = between.size();
        while (end > 0 && names(between.get(end - 1)).isEmpty()) {
          end--;
        }
        header = between.subList(0, end).stream().filter(other -> !names(other).isEmpty()).toList();
        body = new ArrayList<>();
        columns = new BitSet();
        between = between.subList(end, between.size());
        between.removeIf(other -> timeColumns.stream().allMatch(at -> other.cell(at).isEmpty()));
      }
      body.addAll(between);
      body.add(row);
      columns.or(found);
      between = new ArrayList<>();
    }
    add(header, body, columns);
  }

  private void add(List<Row> header, List<Row> body, BitSet columns) {
    if (columns.cardinality() > 1 || body.size() > 1) {
      List<Row> rows = new ArrayList<>(header);
      rows.addAll(body);
      blocks.add(new TimesBlock(sheet, spelling, rows, header.size(), columns, width));
    }
  }

  /** Whether the row stands for trains that repeat. It is worded if it or one beside it says so. */
  private boolean describesTrains(Row row, boolean worded) {
    return RepeatNote.isMentioned(TimesBlock.text(row.cells().stream()))
        || names(row).stream()
            .allMatch(cell -> RepeatedTrains.isMinutes(cell) || worded && cell.matches("\\d\\d?"));
  }

  /** Whether the row names most of the trains or stations whose times follow. */
  private boolean isHeader(Row row, BitSet following) {
    List<Heading> labels =
        IntStream.range(0, timeColumns.nextSetBit(0))
            .mapToObj(column -> Heading.of(row.cell(column)))
            .toList();
    List<String> names = names(row);
    if (labels.contains(Heading.ASIDE) || names.isEmpty()) {
      return false;
    }
    return labels.contains(Heading.STATION)
        || labels.contains(Heading.TRAIN)
        || 2 * names.size() >= following.cardinality()
            && (names.stream().distinct().count() > 1 || timeColumns.cardinality() == 1);
  }

  /** What the row has in the columns of times, other than marks. */
  private List<String> names(Row row) {
    List<String> filled =
        timeColumns.stream().mapToObj(row::cell).filter(cell -> !cell.isEmpty()).toList();
    boolean letters =
        filled.stream().filter(cell -> Character.isLetter(cell.charAt(0))).distinct().count() > 1;
    return letters ? filled : filled.stream().filter(cell -> !TimeSpelling.isMark(cell)).toList();
  }
}
