package org.marey.io.published.gtfs;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.base.Limits;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.UniqueNames;
import org.marey.io.sheet.Row;
import org.marey.io.sheet.TextRows;
import org.marey.io.sheet.Times;

/** Reads one file of a feed a row at a time, with its fields typed as the GTFS reference says. */
final class FeedTable {
  /** For a file of which only a few rows are kept. */
  static final int ANY_ROWS = Integer.MAX_VALUE;

  private static final int LAST_HEADER_ROW = 20;
  private static final Pattern DATE = Pattern.compile("(\\d{4})-?(\\d\\d)-?(\\d\\d)(?:[.,]0+)?");
  private static final int MOST_WHOLE = 999_999_999;
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(?:\\d++[.,]?\\d*+|[.,]\\d+)(?:[eE][-+]?\\d{1,2})?");

  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?i)[\\p{P}\\p{Sm}\\h]+|#?n/a|null|nan|unknown|tbd|tba");

  private final String source;
  private final MeasuredStream bytes;
  private final TextRows rows;
  private final Map<String, Integer> columns = new HashMap<>();
  private int headings;
  private Row row;

  /** Takes what it needs from the current row, or throws the row's fault. */
  @FunctionalInterface
  interface RowReader {
    void read(FeedTable row) throws InputException;
  }

  FeedTable(String source, MeasuredStream bytes) throws IOException, InputException {
    this.source = source;
    this.bytes = bytes;
    rows = new TextRows(bytes, source);
  }

  /** Returns the faults of the rows, and stops after so many. An empty file has no rows. */
  List<String> read(List<String> required, int mostRows, int mostFaults, RowReader reader)
      throws IOException, InputException {
    if (!next()) {
      return List.of();
    }
    readHeader(required);
    List<String> faults = new ArrayList<>();
    while (faults.size() < mostFaults && next()) {
      if (row.number() >= mostRows) {
        throw new InputException(source + ": more than the limit of " + mostRows + " rows");
      }
      try {
        reader.read(this);
      } catch (InputException fault) {
        faults.addAll(fault.problems());
      }
    }
    return faults;
  }

  /** The file, for messages. */
  String source() {
    return source;
  }

  int number() {
    return row.number();
  }

  /** The file and the row, to begin a message. */
  String place() {
    return source + ", row " + row.number();
  }

  InputException fault(String cause) {
    return new InputException(place() + ": " + cause);
  }

  /** Empty where the field or its column is missing. */
  String text(String column) {
    return UniqueNames.tidy(row.exact(columns.getOrDefault(column, -1)));
  }

  /** Empty also for a placeholder. */
  String name(String column) {
    return isPlaceholder(column) ? "" : text(column);
  }

  /** Whether the field holds what people write for "no name", such as a dash. */
  boolean isPlaceholder(String column) {
    return PLACEHOLDER.matcher(text(column)).matches();
  }

  /** Refuses a row with more values than headings, whose values may stand in the wrong columns. */
  void requireNoSurplus() throws InputException {
    for (int cell = headings; cell < row.cells().size(); cell++) {
      if (!row.cell(cell).isEmpty()) {
        throw fault(
            (row.cells().size() + " cells stand under " + headings + " headings")
                + "; a decimal comma needs quotes");
      }
    }
  }

  String required(String column) throws InputException {
    String text = text(column);
    if (text.isEmpty()) {
      throw fault(column + " is empty");
    }
    return text;
  }

  /** A whole number that is not negative. */
  int whole(String column) throws InputException {
    required(column);
    double value = decimal(column, MOST_WHOLE);
    if (value < 0 || value != Math.rint(value)) {
      throw unreadable(column, "a whole number from 0 up");
    }
    return (int) value;
  }

  /** Null where it is empty. */
  Double decimal(String column, double most) throws InputException {
    String text = text(column);
    if (text.isEmpty()) {
      return null;
    }
    if (!DECIMAL.matcher(text).matches()) {
      throw unreadable(column, "a number");
    }
    double value = Double.parseDouble(text.replace(',', '.'));
    if (Math.abs(value) > most) {
      throw unreadable(column, "between -" + (long) most + " and " + (long) most);
    }
    return value;
  }

  /** Seconds from the start of the service day, or {@link Halt#UNTIMED} where it is empty. */
  int time(String column) throws InputException {
    String text = text(column);
    if (text.isEmpty()) {
      return Halt.UNTIMED;
    }
    int time = Times.clock(text).orElse(-1);
    if (time < 0 || time > Limits.TIME) {
      throw unreadable(column, "a time from 0:00:00 to " + Clock.format(Limits.TIME));
    }
    return time;
  }

  LocalDate date(String column) throws InputException {
    Matcher parts = DATE.matcher(required(column));
    try {
      if (parts.matches()) {
        return LocalDate.of(
            Integer.parseInt(parts.group(1)),
            Integer.parseInt(parts.group(2)),
            Integer.parseInt(parts.group(3)));
      }
    } catch (DateTimeException failure) {
      throw unreadable(column, "a day of the calendar");
    }
    throw unreadable(column, "a date written as YYYYMMDD");
  }

  InputException unreadable(String column, String expected) {
    return fault(
        column + " is \"" + UniqueNames.shortened(text(column)) + "\", which is not " + expected);
  }

  private boolean next() throws IOException, InputException {
    row = rows.next();
    bytes.rowEnded();
    return row != null;
  }

  private void readHeader(List<String> required) throws IOException, InputException {
    String key = required.get(0);
    do {
      columns.clear();
      headings = row.cells().size();
      for (int field = 0; field < row.cells().size(); field++) {
        columns.putIfAbsent(heading(row.cell(field)), field);
      }
    } while (!columns.containsKey(key) && row.number() < LAST_HEADER_ROW && next());
    List<String> missing =
        columns.containsKey(key)
            ? required.stream().filter(column -> !columns.containsKey(column)).toList()
            : List.of(key);
    if (!missing.isEmpty()) {
      throw new InputException(source + ": the header lacks " + String.join(", ", missing));
    }
  }

  private static String heading(String text) {
    return text.toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
  }
}
