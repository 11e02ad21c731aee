package org.marey.io.sheet;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/**
 * Holds the cells that are to be written as a CSV file or a sheet.
 *
 * @param headerRows how many rows at the top are headings
 * @param headerColumns how many columns at the left are headings
 */
public record Grid(String name, int headerRows, int headerColumns, List<List<Cell>> rows) {
  private static final CSVFormat QUOTED =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

  /** In UTF-8 with commas. */
  public void writeCsv(OutputStream out) throws IOException {
    Writer text =
        new BufferedWriter(
            new OutputStreamWriter(InputFiles.withinLimit(out), StandardCharsets.UTF_8));
    for (List<Cell> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        if (column > 0) {
          text.write(',');
        }
        write(row.get(column), text);
      }
      text.write('\n');
    }
    text.flush();
  }

  private static void write(Cell cell, Writer out) throws IOException {
    String text = cell.kind() == Cell.Kind.TEXT ? FormulaGuard.add(cell.text()) : cell.text();
    if (needsQuotes(text)) {
      QUOTED.print(text, out, true);
    } else {
      out.write(text);
    }
  }

  /** Other separators are quoted too: a spreadsheet that splits at them could find a formula. */
  private static boolean needsQuotes(String text) {
    for (int place = 0; place < text.length(); place++) {
      if (",;\t|\"\r\n".indexOf(text.charAt(place)) >= 0) {
        return true;
      }
    }
    return text.strip().length() < text.length();
  }
}
