package org.marey.io.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.marey.base.AtomicFile;
import org.marey.base.InputException;
import org.marey.io.workbook.WorkbookWriter;
import org.marey.io.workbook.WorkbookWriter.Style;

/** Writes grids as the sheets of a workbook. */
final class WorkbookGrids {
  private static final double DAY = 86_400;

  private WorkbookGrids() {}

  static void write(List<Grid> grids, Path file) throws InputException {
    for (Grid grid : grids) {
      if (grid.rows().size() > WorkbookWriter.MOST_ROWS) {
        throw new InputException(
            file
                + ": cannot write: the sheet "
                + grid.name()
                + " needs "
                + grid.rows().size()
                + " rows, and a spreadsheet holds "
                + WorkbookWriter.MOST_ROWS
                + "; use a .marey file or a folder");
      }
    }
    AtomicFile.write(
        file,
        out -> {
          try (WorkbookWriter workbook = new WorkbookWriter()) {
            for (Grid grid : grids) {
              write(grid, workbook);
            }
            workbook.writeTo(out);
          } catch (IllegalStateException wrapped) {
            // Rows pass through a temporary file, whose failures come wrapped.
            throw wrapped.getCause() instanceof IOException failure
                ? failure
                : new IOException(wrapped);
          }
        });
  }

  private static void write(Grid grid, WorkbookWriter workbook) throws IOException {
    int[] widths = new int[grid.rows().get(0).size()];
    boolean[] numeric = new boolean[widths.length];
    for (List<Cell> row : grid.rows()) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).text().length());
        numeric[column] |= row.get(column).kind() != Cell.Kind.TEXT;
      }
    }
    workbook.sheet(grid.name(), grid.headerRows(), grid.headerColumns(), widths);
    for (int index = 0; index < grid.rows().size(); index++) {
      workbook.row();
      List<Cell> row = grid.rows().get(index);
      for (int column = 0; column < row.size(); column++) {
        if (index < grid.headerRows()) {
          workbook.text(
              column,
              row.get(column).text(),
              numeric[column] ? Style.RIGHT_HEADING : Style.HEADING);
        } else if (!row.get(column).text().isEmpty()) {
          write(row.get(column), column, workbook);
        }
      }
    }
  }

  private static void write(Cell cell, int column, WorkbookWriter workbook) throws IOException {
    switch (cell.kind()) {
      case TEXT -> workbook.text(column, cell.text(), Style.TEXT);
      case NUMBER ->
          workbook.number(column, cell.value(), cell.quiet() ? Style.QUIET_NUMBER : Style.NUMBER);
      case TIME -> {
        if (cell.value() < 0) {
          // A spreadsheet shows a negative time as a row of hashes.
          workbook.text(column, cell.text(), Style.RIGHT_TEXT);
        } else {
          workbook.number(column, cell.value() / DAY, cell.quiet() ? Style.QUIET_TIME : Style.TIME);
        }
      }
    }
  }
}
