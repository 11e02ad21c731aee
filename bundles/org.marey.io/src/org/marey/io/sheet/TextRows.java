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
        boolean declaration = number == 1 && Separator.isDeclared(cells[0]);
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

  /** What stands between the cells of a table that starts so. */
  public static char separator(String start) {
    return Separator.of(start);
  }
}
