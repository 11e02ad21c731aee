package org.marey.study.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.OptionalLong;
import org.marey.io.sheet.Cell;

/**
 * One cell of a study's table.
 *
 * @param value a string, a {@link BigDecimal}, or null for none
 * @param proven false if it rests on a run that was cut short
 */
record StudyCell(Object value, boolean proven) {
  static final StudyCell NONE = new StudyCell(null, true);

  static StudyCell text(String text) {
    return new StudyCell(text, true);
  }

  static StudyCell count(long count) {
    return new StudyCell(BigDecimal.valueOf(count), true);
  }

  static StudyCell count(OptionalLong count) {
    return count.isPresent() ? count(count.getAsLong()) : NONE;
  }

  /** To three significant digits, since more would be noise. */
  static StudyCell measured(double value) {
    return Double.isFinite(value)
        ? new StudyCell(new BigDecimal(value, new MathContext(3)), true)
        : NONE;
  }

  /** Nothing is no part of any whole. */
  static StudyCell percent(double part, double whole) {
    double percent = part == 0 ? 0 : 100 * part / whole;
    return Double.isFinite(percent)
        ? new StudyCell(BigDecimal.valueOf(percent).setScale(1, RoundingMode.HALF_UP), true)
        : NONE;
  }

  StudyCell provenIf(boolean condition) {
    return new StudyCell(value, proven && condition);
  }

  boolean isText() {
    return value instanceof String;
  }

  Cell toCell() {
    return value instanceof BigDecimal number
        ? Cell.number(number.doubleValue())
        : Cell.text((String) value);
  }

  /** For people to read. */
  String shown() {
    if (value instanceof BigDecimal number) {
      DecimalFormat format = new DecimalFormat("#,##0", new DecimalFormatSymbols(Locale.ROOT));
      format.setMinimumFractionDigits(number.scale());
      return format.format(number);
    }
    return value == null ? "–" : (String) value;
  }
}
