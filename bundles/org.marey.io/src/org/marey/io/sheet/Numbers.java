package org.marey.io.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads numbers as one sheet spells them. Each method throws an IllegalArgumentException whose
 * message quotes the text and names the fault or the ambiguity.
 */
public final class Numbers {
  private static final Pattern SIMPLE =
      Pattern.compile("[+-]?(?:\\d{1,20}(?:[.,]\\d{0,30})?|[.,]\\d{1,30})(?:[eE][+-]?\\d{1,3})?");
  private static final Pattern GROUPED =
      Pattern.compile(
          "([+-]?[1-9]\\d{0,2})([.,' \u2019])(\\d{3}(?:\\2\\d{3}){0,5})(?:(?!\\2)[.,](\\d{1,30}))?");
  private static final Pattern CLEAR_FRACTION =
      Pattern.compile("-?(?:\\d+[.,](?:\\d{1,2}|\\d{4,})|(?:0|\\d{4,})[.,]\\d{3})");
  private static final int MOST_DIGITS = 9;

  private final Sheet sheet;
  private String decimalMarks;

  /** The sheet's other cells show whether 1,200 has a decimal comma. */
  public Numbers(Sheet sheet) {
    this.sheet = sheet;
  }

  /** With a decimal point or comma. */
  public double decimal(String text) {
    return parse(text, false).doubleValue();
  }

  /** Also where a spreadsheet has added zeros, as in 72.0. */
  public long whole(String text) {
    if (isDigits(text)) {
      return Long.parseLong(text);
    }
    // A spreadsheet's formula may miss a whole number in its last digits.
    BigDecimal number = parse(text, true).setScale(MOST_DIGITS, RoundingMode.HALF_UP);
    if (number.stripTrailingZeros().scale() > 0) {
      throw refusal(text, "is not a whole number");
    } else if (number.abs().compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
      throw refusal(text, "is too large");
    }
    return number.longValue();
  }

  /** A whole number of at most nine digits. */
  public int small(String text) {
    return narrow(text, whole(text));
  }

  static int narrow(String text, long number) {
    if (Math.abs(number) >= 1_000_000_000) {
      throw refusal(text, "is too large");
    }
    return (int) number;
  }

  static boolean isDigits(String text) {
    for (int place = 0; place < text.length(); place++) {
      if (text.charAt(place) < '0' || text.charAt(place) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= MOST_DIGITS;
  }

  /** Turns Persian and full-width digits, typographic signs and odd spaces into plain ones. */
  static String plain(String text) {
    if (text.chars().allMatch(character -> character < 0x80)) {
      return text.startsWith("'") ? text.substring(1) : text;
    }
    StringBuilder plain = new StringBuilder();
    for (char character : Normalizer.normalize(text, Normalizer.Form.NFKC).toCharArray()) {
      if (Character.isDigit(character)) {
        plain.append(Character.digit(character, 10));
      } else if (Character.getType(character) != Character.FORMAT) {
        plain.append(character == '\u2212' ? '-' : character == '\u066B' ? '.' : character);
      }
    }
    return plain.toString();
  }

  static IllegalArgumentException refusal(String text, String cause) {
    String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
    return new IllegalArgumentException("\"" + shown + "\" " + cause);
  }

  private BigDecimal parse(String text, boolean whole) {
    String plain = plain(text);
    if (SIMPLE.matcher(plain).matches()) {
      Matcher grouped = GROUPED.matcher(plain);
      boolean thousands = grouped.matches() && meansThousands(text, grouped.group(2), whole);
      return new BigDecimal(
          thousands ? grouped.group(1) + grouped.group(3) : plain.replace(',', '.'));
    }
    Matcher grouped = GROUPED.matcher(plain);
    if (!grouped.matches()) {
      throw refusal(text, "is not a number");
    }
    return new BigDecimal(
        grouped.group(1)
            + grouped.group(3).replace(grouped.group(2), "")
            + (grouped.group(4) == null ? "" : "." + grouped.group(4)));
  }

  /** Decides about one mark before three digits, such as 1,200. */
  private boolean meansThousands(String text, String mark, boolean whole) {
    boolean point = mark.equals(".");
    if (decimalMarks().contains(mark) || point && sheet.separator() == Sheet.WORKBOOK) {
      return false;
    }
    boolean foreign = !decimalMarks().isEmpty() || !point && sheet.separator() == ',';
    if (foreign != whole) {
      throw refusal(
          text,
          "is ambiguous: is the "
              + (point ? "point" : "comma")
              + " a decimal mark, or does it mark thousands? Write it without a thousands mark, or add a decimal place");
    }
    return whole;
  }

  private String decimalMarks() {
    if (decimalMarks == null) {
      boolean point = false;
      boolean comma = false;
      for (Row row : sheet.rows()) {
        for (String cell : row.cells()) {
          if (CLEAR_FRACTION.matcher(cell).matches()) {
            point |= cell.contains(".");
            comma |= cell.contains(",");
          }
        }
      }
      decimalMarks = (point ? "." : "") + (comma ? "," : "");
    }
    return decimalMarks;
  }
}
