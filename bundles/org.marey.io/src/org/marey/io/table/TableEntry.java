package org.marey.io.table;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.marey.base.text.TrackNumbers;
import org.marey.io.sheet.Row;

/**
 * Reads the values of one row of a table. A value is null where its cell is empty, or unreadable
 * and so reported.
 */
final class TableEntry {
  private static final List<String> NO_VALUE =
      List.of(
          "", "-", "\u2013", "\u2014", "NA", "N/A", "n/a", "NaN", "nan", "NULL", "null", "None",
          "none");

  private static final List<String> YES = List.of("yes", "y", "true", "1", "x");
  private static final List<String> NO = List.of("no", "n", "false", "0");

  private final Table table;
  private final Row row;
  private boolean refused;

  TableEntry(Table table, Row row) {
    this.table = table;
    this.row = row;
  }

  int number() {
    return row.number();
  }

  String text(Column column) {
    String text = row.cell(table.place(column));
    return text.isEmpty() ? null : text;
  }

  /** With its line breaks and surrounding space. */
  String exactText(Column column) {
    String text = row.exact(table.place(column));
    return text.isEmpty() ? null : text;
  }

  /** Whether a cell for a number or time holds one. */
  boolean has(Column column) {
    return !NO_VALUE.contains(row.cell(table.place(column)));
  }

  /** Reports each of these cells that is empty. */
  void require(Column... columns) {
    for (Column column : columns) {
      if (!has(column)) {
        refuse(column + " is empty");
      }
    }
  }

  Integer whole(Column column) {
    return value(column, table.numbers()::small);
  }

  Long large(Column column) {
    return value(column, table.numbers()::whole);
  }

  Double decimal(Column column) {
    return value(column, table.numbers()::decimal);
  }

  Integer duration(Column column) {
    return value(column, table.times()::duration);
  }

  Integer time(Column column) {
    return value(column, table.times()::timeOfDay);
  }

  /** A spreadsheet takes a single track for a number, and may give it decimals. */
  List<Integer> tracks(Column column) {
    return value(
        column,
        text -> {
          try {
            return TrackNumbers.parse(text.replaceFirst("^(\\d+)[.,]0+$", "$1"));
          } catch (IllegalArgumentException unreadable) {
            throw new IllegalArgumentException(
                "\"" + brief(text) + "\" " + unreadable.getMessage(), unreadable);
          }
        });
  }

  /** Whether the cell spells yes or no, or is empty. */
  boolean isYesOrNo(Column column) {
    return YES.contains(word(column)) || NO.contains(word(column));
  }

  boolean yes(Column column) {
    if (!isYesOrNo(column)) {
      refuse(column + " \"" + text(column) + "\" is neither yes nor no");
    }
    return YES.contains(word(column));
  }

  /** The one of the values that the cell spells, in any letter case. */
  <T> T choice(Column column, List<T> values) {
    for (T value : values) {
      if (value.toString().equalsIgnoreCase(text(column))) {
        return value;
      }
    }
    if (has(column)) {
      refuse(column + " \"" + text(column) + "\" is not one of " + values);
    }
    return null;
  }

  /** Reports a fault after which the row's values cannot be trusted. */
  void refuse(String cause) {
    refused = true;
    report(cause);
  }

  boolean isRefused() {
    return refused;
  }

  void report(String cause) {
    String subject = "";
    for (Column owner : List.of(Column.PATTERN, Column.SERIES, Column.TRAIN)) {
      subject = text(owner) == null ? subject : owner + " " + brief(text(owner));
    }
    if (text(Column.STATION) != null) {
      subject += (subject.isEmpty() ? "station " : " at ") + brief(text(Column.STATION));
    }
    table.fault(row, subject.isEmpty() ? cause : subject + ": " + cause);
  }

  private String word(Column column) {
    return has(column) ? text(column).toLowerCase(Locale.ROOT) : "no";
  }

  private static String brief(String name) {
    return name.length() > 60 ? name.substring(0, 60) + "..." : name;
  }

  private <T> T value(Column column, Function<String, T> parser) {
    try {
      return has(column) ? parser.apply(text(column)) : null;
    } catch (IllegalArgumentException unreadable) {
      refuse(column + " " + unreadable.getMessage());
      return null;
    }
  }
}
