package org.marey.io.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.zip.CRC32;
import org.marey.io.sheet.Cell;
import org.marey.model.file.FormatVersion;

/**
 * Tells which tables were edited since Marey wrote them. The trains stand in the trains table and
 * again in the patterns and series, so an edit must be known to come from one side. A checksum is
 * of the values, which a spreadsheet keeps when it spells them its own way. Stored files hold it,
 * so it must never change.
 */
final class Checksums {
  /** The setting that holds one, as the table's name, a space and the sum. */
  static final String SETTING = "checksum";

  private final Map<String, String> stored = new HashMap<>();

  /** Takes the value of a setting. */
  void add(String value) {
    String[] parts = Objects.toString(value, "").split(" ", 2);
    stored.put(parts[0], parts[parts.length - 1]);
  }

  /** Whether Marey wrote the table. */
  boolean knows(TableLayout layout) {
    return stored.containsKey(layout.title());
  }

  /** A table that Marey did not write is edited once it has a row. */
  boolean isEdited(TableLayout layout, List<TableEntry> entries) {
    return knows(layout)
        ? !stored.get(layout.title()).equalsIgnoreCase(of(layout, entries, Checksums::value))
        : !entries.isEmpty();
  }

  /** Rows for the settings table. */
  static List<List<Cell>> write(Map<TableLayout, List<List<Cell>>> tables) {
    List<List<Cell>> settings = new ArrayList<>();
    tables.forEach(
        (layout, all) -> {
          List<List<Cell>> rows = layout == TableLayout.LINKS ? LinkRows.repeated(all) : all;
          boolean saidTwice =
              TableLayout.OF_GROUPS.contains(layout)
                  || layout == TableLayout.LINKS
                  || layout == TableLayout.REPEATED_LINKS;
          if (layout == TableLayout.TRAINS || saidTwice && !rows.isEmpty()) {
            String sum =
                of(layout, rows, (row, column) -> value(row, layout.columns().indexOf(column)));
            settings.add(List.of(Cell.text(SETTING), Cell.text(layout.title() + " " + sum)));
          }
        });
    return settings;
  }

  private static <T> String of(
      TableLayout layout, List<T> rows, BiFunction<T, Column, Object> value) {
    CRC32 sum = new CRC32();
    StringBuilder text = new StringBuilder();
    for (T row : rows) {
      text.setLength(0);
      for (int place = 0; place < layout.columns().size(); place++) {
        Column column = layout.columns().get(place);
        // A colour stands in one table only, so a change to it contradicts nothing.
        Object cell = column == Column.COLOUR ? null : value.apply(row, column);
        String spelling = Objects.toString(cell, "").strip();
        if (place < layout.columns(FormatVersion.FIRST).size()) {
          text.append(spelling).append('\n');
        } else if (!spelling.isEmpty()) {
          // An empty column of a later format leaves the sum as the first format had it.
          text.append(column).append('=').append(spelling).append('\n');
        }
      }
      sum.update(text.toString().getBytes(StandardCharsets.UTF_8));
    }
    return Long.toHexString(sum.getValue());
  }

  private static Object value(List<Cell> row, int place) {
    Cell cell = place < row.size() ? row.get(place) : Cell.EMPTY;
    return cell.kind() == Cell.Kind.TEXT ? cell.text() : Long.valueOf((long) cell.value());
  }

  private static Object value(TableEntry entry, Column column) {
    return switch (column) {
      case MIN_RUN, MAX_RUN, MIN_DWELL, MAX_DWELL, INTERVAL, STOP_LOSS, TOLERANCE, MIN, MAX ->
          entry.duration(column);
      case EARLIEST_DEPARTURE, LATEST_DEPARTURE, PINNED_DEPARTURE, FIRST, LAST ->
          entry.time(column);
      case WEIGHT, NUMBER, STOP_WEIGHT, VISIT, TO_NUMBER, POSITION -> entry.whole(column);
      case CANCELLED -> entry.yes(column) ? "yes" : "no";
      case STRICT, REPEATED -> entry.yes(column) ? "yes" : null;
      case USE_TRACKS -> PatternRows.tracks(entry.tracks(column)).text();
      default -> entry.text(column);
    };
  }
}
