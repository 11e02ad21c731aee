package org.marey.io.published.gtfs;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.marey.io.sheet.TextDecoder;
import org.marey.io.sheet.TextRows;

/**
 * Splits CSV into rows, and makes a string only of a field that is asked for. Nearly every row of a
 * large feed is skipped on one field, and a general parser spends its time and memory on the
 * others.
 */
final class RowScanner {
  /** In characters. */
  private static final int LONGEST_ROW = 1 << 16;

  private static final int BLOCK = 1 << 16;

  private final Reader reader;

  private final char separator;
  private final char[] block = new char[BLOCK];
  private final char[] row = new char[LONGEST_ROW];
  private final int[] ends = new int[LONGEST_ROW + 1];
  private int position;
  private int limit;
  private int fields;
  private int number;

  RowScanner(InputStream bytes) throws IOException {
    TextDecoder text = new TextDecoder(bytes);
    separator = TextRows.separator(text.peek());
    reader = text;
  }

  /** Of the current row, from 1. */
  int number() {
    return number;
  }

  int fields() {
    return fields;
  }

  /** Moves to the next row; false at the end of the file. */
  boolean next() throws IOException {
    if (position == limit && !refill()) {
      return false;
    }
    number++;
    fields = 0;
    int length = 0;
    boolean quoted = false;
    while (position < limit || refill()) {
      char next = block[position++];
      if (length + fields == LONGEST_ROW) {
        throw new IOException(
            "row "
                + number
                + " is longer than the limit of "
                + LONGEST_ROW
                + " characters"
                + (quoted ? "; is a closing quote missing?" : ""));
      } else if (next == '"' && quoted) {
        quoted = skip('"');
        if (quoted) {
          row[length++] = next;
        }
      } else if (quoted) {
        row[length++] = next;
      } else if (next == separator) {
        ends[fields++] = length;
      } else if (next == '\n' || next == '\r') {
        if (next == '\r') {
          skip('\n');
        }
        break;
      } else if (next == '"' && isBlank(start(fields), length)) {
        quoted = true;
      } else {
        row[length++] = next;
      }
    }
    if (quoted) {
      throw new IOException("row " + number + " opens a quote that is never closed");
    }
    ends[fields++] = length;
    return true;
  }

  /** Whether the current row has no text at all. */
  boolean isBlank() {
    return isBlank(0, ends[fields - 1]);
  }

  /** Whether a field is this very text, found without making a string. */
  boolean equals(int field, String text) {
    if (field >= fields || ends[field] - start(field) != text.length()) {
      return false;
    }
    int start = start(field);
    for (int place = text.length() - 1; place >= 0; place--) {
      if (row[start + place] != text.charAt(place)) {
        return false;
      }
    }
    return true;
  }

  /** Empty where the row is too short. */
  String text(int field) {
    return field < 0 || field >= fields
        ? ""
        : new String(row, start(field), ends[field] - start(field));
  }

  private int start(int field) {
    return field == 0 ? 0 : ends[field - 1];
  }

  private boolean isBlank(int from, int to) {
    for (int place = from; place < to; place++) {
      if (row[place] > ' ') {
        return false;
      }
    }
    return true;
  }

  private boolean skip(char expected) throws IOException {
    boolean found = (position < limit || refill()) && block[position] == expected;
    position += found ? 1 : 0;
    return found;
  }

  private boolean refill() throws IOException {
    position = 0;
    limit = Math.max(0, reader.read(block));
    return limit > 0;
  }
}
