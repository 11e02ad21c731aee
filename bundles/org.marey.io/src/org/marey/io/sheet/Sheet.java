package org.marey.io.sheet;

import java.util.List;

/**
 * A text table, or one sheet of a workbook.
 *
 * @param name the sheet's name, or the file's without its ending
 * @param source how messages name it
 * @param separator between the cells of a text table; {@link #WORKBOOK} otherwise
 * @param rows those that hold something; an empty row shows as a gap in their numbers
 * @param hidden what of these a spreadsheet does not show
 */
public record Sheet(
    String name, String source, char separator, List<Row> rows, HiddenCells hidden) {
  /** Stands for the separator of a sheet that needs none. */
  public static final char WORKBOOK = 0;

  /** One that hides nothing. */
  public Sheet(String name, String source, char separator, List<Row> rows) {
    this(name, source, separator, rows, HiddenCells.of(false));
  }

  /** Where the row is, to begin a message. */
  public String at(Row row) {
    return source + ", row " + row.number();
  }
}
