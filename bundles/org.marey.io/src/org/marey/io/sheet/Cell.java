package org.marey.io.sheet;

import java.math.BigDecimal;
import org.marey.base.Clock;

/**
 * Holds a value that is to be written to a table. Each factory gives an empty cell for null.
 *
 * @param text as a CSV file spells it
 * @param value the number, or the seconds of a time
 * @param quiet whether a spreadsheet should show it as a detail
 */
public record Cell(Kind kind, String text, double value, boolean quiet) {
  /** What a spreadsheet should take the value for. */
  public enum Kind {
    TEXT,
    NUMBER,
    TIME
  }

  /** Holds nothing. */
  public static final Cell EMPTY = new Cell(Kind.TEXT, "", 0, false);

  /** Stays text, whatever it looks like. */
  public static Cell text(String text) {
    return text == null ? EMPTY : new Cell(Kind.TEXT, text, 0, false);
  }

  /** Never in scientific notation. */
  public static Cell number(Number number) {
    if (number == null) {
      return EMPTY;
    }
    String text =
        number instanceof Double decimal
            ? BigDecimal.valueOf(decimal).stripTrailingZeros().toPlainString()
            : number.toString();
    return new Cell(Kind.NUMBER, text, number.doubleValue(), false);
  }

  /** From seconds after midnight. */
  public static Cell time(Integer seconds) {
    return seconds == null ? EMPTY : new Cell(Kind.TIME, Clock.format(seconds), seconds, false);
  }

  /** The same value, shown as a detail. */
  public Cell quietly() {
    return new Cell(kind, text, value, true);
  }
}
