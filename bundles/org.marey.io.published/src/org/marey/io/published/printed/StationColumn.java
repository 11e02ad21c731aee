package org.marey.io.published.printed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.marey.io.published.line.SourceStation;
import org.marey.io.published.line.UniqueNames;
import org.marey.io.sheet.Numbers;

/** Reads the side of a block: its stations, and the rows that hold the times at each. */
final class StationColumn {

  /** Single letters only in lower case: "Terminal A" is a name. */
  private static final String MARKER =
      "(?:(?i:arr|arrives?|arrival|dep|departs?|departure)|an|ab|a|d|Ar|Dp|Lv)\\.?";

  private static final Pattern AFTER =
      Pattern.compile("(.*?[^ ,(\\[-])[ ,(\\[-]{1,3}" + MARKER + "[)\\]]?");
  private static final Pattern BEFORE = Pattern.compile("(?i:arr|dep|lv)\\.? (.+)");
  private static final double FARTHEST = 1e8;
  private static final int LONGEST_MARKED = 200;

  /** A station with one row of times, or a row of arrivals and one of departures. */
  record Entry(SourceStation place, List<Integer> rows) {}

  private final TimesBlock block;
  private final List<String> faults;
  private final Numbers numbers;
  private final int nameColumn;
  private final int lineColumn;
  private final int distanceColumn;

  private StationColumn(TimesBlock block, Numbers numbers, List<String> faults) {
    this.block = block;
    this.numbers = numbers;
    this.faults = faults;
    lineColumn = block.column(Heading.STATION) < 0 ? -1 : block.column(Heading.LINE);
    nameColumn = nameColumn();
    int distance = block.distanceColumn();
    distanceColumn = distance == nameColumn ? -1 : distance;
  }

  /** By the name of their line, which is empty unless a column gives it. */
  static Map<String, List<Entry>> of(
      TimesBlock block, Numbers numbers, List<String> faults, UnreadCells unread) {
    if (block.labelColumns.length == 0) {
      faults.add(
          block.at(block.bodyRows[0], block.trainColumns[0]) + ": the stations have no names");
      return Map.of();
    }
    return new StationColumn(block, numbers, faults).read(unread);
  }

  /** Whether the label says "arr" or "dep", alone or with a name. */
  static boolean hasMarker(String label) {
    return label.matches(MARKER) || !withoutMarker(label).equals(label);
  }

  private static String withoutMarker(String label) {
    for (Pattern marked : List.of(AFTER, BEFORE)) {
      Matcher parts = marked.matcher(label);
      if (label.length() <= LONGEST_MARKED && parts.matches()) {
        return UniqueNames.tidy(parts.group(1));
      }
    }
    return label;
  }

  /** The column that is headed so, or else the one with the most different words. */
  private int nameColumn() {
    int headed = block.column(Heading.STATION);
    return headed >= 0
        ? headed
        : IntStream.of(block.labelColumns)
            .boxed()
            .max(Comparator.comparing(this::isNoNote).thenComparingLong(this::words))
            .orElse(-1);
  }

  private boolean isNoNote(int column) {
    return !RepeatNote.isMentioned(
        TimesBlock.text(IntStream.of(block.bodyRows).mapToObj(row -> block.cell(row, column))));
  }

  private long words(int column) {
    return IntStream.of(block.bodyRows)
        .mapToObj(row -> block.cell(row, column))
        .filter(cell -> cell.chars().anyMatch(Character::isLetter) && !cell.matches(MARKER))
        .distinct()
        .count();
  }

  private Map<String, List<Entry>> read(UnreadCells unread) {
    IntStream.of(nameColumn, lineColumn, distanceColumn).forEach(unread::readColumn);
    Map<String, List<Entry>> lines = new LinkedHashMap<>();
    Set<List<String>> seen = new HashSet<>();
    String line = "";
    Entry last = null;
    for (int row : block.bodyRows) {
      String label = block.cell(row, nameColumn);
      boolean timed =
          IntStream.of(block.trainColumns)
              .anyMatch(column -> block.spelling.looksLikeTime(block.cell(row, column)));
      boolean isNote =
          label.isEmpty() || block.spelling.looksLikeTime(label) || RepeatNote.isMentioned(label);
      if (!timed && (isNote || block.isLabelled(row, Heading.ASIDE))) {
        continue;
      }
      unread.readRow(row);
      if (!block.cell(row, lineColumn).isEmpty() && !block.cell(row, lineColumn).equals(line)) {
        line = block.cell(row, lineColumn);
        last = null;
      }
      String name = label.matches(MARKER) && last != null ? "" : withoutMarker(label);
      if (last != null
          && (name.isEmpty() || name.equals(last.place.name()))
          && last.rows.size() < 2) {
        last.rows.add(row);
      } else if (name.isEmpty()) {
        faults.add(block.at(row, nameColumn) + ": these times have no station");
      } else if (!seen.add(List.of(line, name))) {
        faults.add(
            block.at(row, nameColumn)
                + ": "
                + name
                + " comes a second time; the way back needs a header of its own, with its trains");
      } else {
        last =
            new Entry(
                new SourceStation(name, distance(row, unread), null, null),
                new ArrayList<>(List.of(row)));
        lines.computeIfAbsent(line, key -> new ArrayList<>()).add(last);
      }
    }
    return lines;
  }

  /** In the unit of the sheet; null where there is none. */
  private Double distance(int row, UnreadCells unread) {
    String text = block.cell(row, distanceColumn);
    try {
      Double distance = text.isEmpty() || TimeSpelling.isMark(text) ? null : numbers.decimal(text);
      if (distance == null || Math.abs(distance) < FARTHEST) {
        return distance;
      }
      unread.addCell(row, distanceColumn, "\"" + UniqueNames.shortened(text) + "\" is too far");
    } catch (IllegalArgumentException refusal) {
      unread.addCell(row, distanceColumn, refusal.getMessage());
    }
    return null;
  }
}
