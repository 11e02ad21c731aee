package org.marey.benchmark;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.marey.base.InputException;

/**
 * One row of a table of known results.
 *
 * @param place its file and number, for a message
 */
record TableRow(CSVRecord cells, String place) {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setHeader().setTrim(true).setIgnoreHeaderCase(true).get();

  /** All rows of a table that must have these two columns. */
  static List<TableRow> read(Path file, String key, String value) throws InputException {
    try (Reader reader = Files.newBufferedReader(file)) {
      reader.mark(1);
      if (reader.read() != '\uFEFF') {
        reader.reset();
      }
      CSVParser table = FORMAT.parse(reader);
      if (!table.getHeaderMap().containsKey(key) || !table.getHeaderMap().containsKey(value)) {
        throw new InputException(file + ": it needs the columns " + key + " and " + value);
      }
      List<TableRow> rows = new ArrayList<>();
      for (CSVRecord row : table) {
        rows.add(new TableRow(row, file + ", row " + table.getCurrentLineNumber()));
      }
      return rows;
    } catch (IOException | UncheckedIOException | IllegalArgumentException failure) {
      throw new InputException(file + ": cannot be read as a table: " + failure.getMessage());
    }
  }

  /** Empty where the table or the row lacks it. */
  String cell(String column) {
    return cells.isSet(column) ? cells.get(column) : "";
  }
}
