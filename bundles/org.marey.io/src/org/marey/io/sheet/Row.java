package org.marey.io.sheet;

import java.util.List;

/**
 * One row of a sheet. A spreadsheet's numbers and times appear as text, such as 2.5 or 06:05:00.
 *
 * @param number as a spreadsheet shows it, from 1
 */
public record Row(int number, List<String> cells) {
  /** The text without surrounding space; empty where the row has no such column. */
  public String cell(int column) {
    return trim(exact(column));
  }

  /** The text as it stands. */
  public String exact(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** How many cells hold something. */
  public int filled() {
    int count = 0;
    for (int column = 0; column < cells.size(); column++) {
      count += cell(column).isEmpty() ? 0 : 1;
    }
    return count;
  }

  private static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char character) {
    return character <= ' ' || character > '~' && Character.isSpaceChar(character);
  }
}
