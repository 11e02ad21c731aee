package org.marey.io.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.marey.base.InputException;

/** Streams the rows of a text table, whatever its encoding and separator. */
public final class TextRows implements Closeable {
  private static final String SEPARATORS = ",;\t|";
  private static final String DECLARATION = "sep=";

  private final String source;
  private final TextDecoder text;
  private final char separator;
  private final Iterator<CSVRecord> records;
  private int number;

  /** Closing this closes the stream. The source is how messages name it. */
  public TextRows(InputStream in, String source) throws IOException, InputException {
    this.source = source;
    try {
      text = new TextDecoder(in);
    } catch (TextDecoder.NotText refusal) {
      throw new InputException(source + ": " + refusal.getMessage(), refusal);
    }
    separator = separator(text.peek());
    records =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get()
            .parse(text)
            .iterator();
  }

  /** What stands between the cells. */
  public char separator() {
    return separator;
  }

  /** The next row that holds something, with guarded text restored; null at the end. */
  public Row next() throws IOException, InputException {
    try {
      while (records.hasNext()) {
        String[] cells = records.next().values();
        for (int column = 0; column < cells.length; column++) {
          cells[column] = FormulaGuard.remove(cells[column]);
        }
        Row row = new Row(++number, Arrays.asList(cells));
        boolean declaration = number == 1 && declares(cells[0]);
        if (!declaration && (!row.cell(0).isEmpty() || row.filled() > 0)) {
          return row;
        }
      }
      return null;
    } catch (UncheckedIOException failure) {
      if (failure.getCause() instanceof CSVException) {
        throw new InputException(
            source + ", row " + (number + 1) + ": a quotation mark opens here and is never closed",
            failure);
      } else if (failure.getCause() instanceof TextDecoder.NotText refusal) {
        throw new InputException(source + ": " + refusal.getMessage(), refusal);
      }
      throw failure.getCause();
    }
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private static boolean declares(String start) {
    return start.regionMatches(true, 0, DECLARATION, 0, DECLARATION.length());
  }

  /**
   * The declared one, else the commonest outside quotes. A bar is also a mark, so it comes last.
   */
  public static char separator(String start) {
    if (declares(start)
        && start.length() > DECLARATION.length()
        && SEPARATORS.indexOf(start.charAt(DECLARATION.length())) >= 0) {
      return start.charAt(DECLARATION.length());
    }
    int[] counts = new int[SEPARATORS.length()];
    boolean quoted = false;
    char before = '\n';
    for (char character : start.toCharArray()) {
      int kind = SEPARATORS.indexOf(character);
      if (character == '"' && (quoted || !Character.isLetterOrDigit(before))) {
        quoted = !quoted;
      } else if (kind >= 0 && !quoted) {
        counts[kind]++;
      }
      before = character;
    }
    counts[SEPARATORS.indexOf('|')] /= 2;
    int best = 0;
    for (int kind = 1; kind < counts.length; kind++) {
      best = counts[kind] > counts[best] ? kind : best;
    }
    return SEPARATORS.charAt(best);
  }
}
