package org.marey.io.published.gtfs;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Splits CSV into rows, and makes a string only of a field that is asked for. Nearly every row of a
 * large feed is skipped on one field, and a general parser spends its time and memory on the
 * others.
 */
final class RowScanner {
  /** In characters. */
  static final int LONGEST_ROW = 1 << 16;

  private static final int BLOCK = 1 << 16;

  private final Reader reader;

  /** Whether each char is one byte of text that is still to be decoded. */
  private final boolean undecoded;

  private final char[] block = new char[BLOCK];
  private final char[] row = new char[LONGEST_ROW];
  private final int[] ends = new int[LONGEST_ROW + 1];
  private int position;
  private int limit;
  private int fields;
  private char separator = ',';
  private int number;

  RowScanner(InputStream bytes) throws IOException {
    BufferedInputStream in = new BufferedInputStream(bytes, BLOCK);
    in.mark(4);
    byte[] start = Arrays.copyOf(in.readNBytes(4), 4);
    in.reset();
    Charset charset = StandardCharsets.ISO_8859_1;
    if (start[0] == (byte) 0xEF && start[1] == (byte) 0xBB && start[2] == (byte) 0xBF) {
      in.skipNBytes(3);
    } else if (start[0] + start[1] == (byte) 0xFF + (byte) 0xFE && start[0] < 0 && start[1] < 0) {
      charset = StandardCharsets.UTF_16;
    } else if ((start[0] == 0) != (start[1] == 0) && (start[2] == 0) != (start[3] == 0)) {
      charset = start[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    undecoded = charset == StandardCharsets.ISO_8859_1;
    reader = new InputStreamReader(in, charset);
    refill();
  }

  /** The start of the file, before any row is read. */
  String opening() {
    return new String(block, 0, limit);
  }

  void separateBy(char character) {
    separator = character;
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
      if (row[start + place] != text.charAt(place) || undecoded && row[start + place] > 0x7F) {
        return false;
      }
    }
    return true;
  }

  /** Empty where the row is too short. Bytes that are not UTF-8 are taken as Windows-1252. */
  String text(int field) {
    if (field < 0 || field >= fields) {
      return "";
    }
    String text = new String(row, start(field), ends[field] - start(field));
    for (int place = 0; undecoded && place < text.length(); place++) {
      if (text.charAt(place) > 0x7F) {
        return decode(text.getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return text;
  }

  private static String decode(byte[] bytes) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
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
