package org.marey.io.published.printed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.marey.base.InputException;
import org.marey.io.sheet.Row;
import org.marey.io.sheet.Sheet;

/**
 * The tables of times that one sheet shows.
 *
 * @param hidden the rows and columns that a spreadsheet does not show, by name
 * @param outside the titles and notes around the tables
 */
record SheetTables(
    Sheet sheet, List<TimesBlock> blocks, List<String> hidden, List<String> outside) {
  static SheetTables of(Sheet sheet) throws InputException {
    BitSet columns = new BitSet();
    List<String> hidden = new ArrayList<>();
    List<Row> shown = new ArrayList<>();
    for (Row row : sheet.rows()) {
      if (sheet.hidden().rows().get(row.number())) {
        hidden.add("row " + row.number());
        continue;
      }
      List<String> cells = row.cells();
      for (int column : sheet.hidden().columns().get(0, cells.size()).stream().toArray()) {
        if (!row.cell(column).isEmpty()) {
          cells = cells == row.cells() ? new ArrayList<>(cells) : cells;
          cells.set(column, "");
          columns.set(column);
        }
      }
      Row seen = new Row(row.number(), cells);
      if (seen.filled() > 0) {
        shown.add(seen);
      }
    }
    hidden.addAll(0, columns.stream().mapToObj(at -> "column " + TimesBlock.letters(at)).toList());
    List<TimesBlock> blocks =
        BlockFinder.of(new Sheet(sheet.name(), sheet.source(), sheet.separator(), shown));
    BitSet inside = new BitSet();
    blocks.forEach(
        block -> block.sheetRows().forEach(row -> inside.set(Math.max(0, row.number()))));
    List<String> outside =
        shown.stream()
            .filter(row -> !blocks.isEmpty() && !inside.get(Math.max(0, row.number())))
            .map(
                row ->
                    UnreadCells.quoted(
                        "row " + row.number(), TimesBlock.text(row.cells().stream())))
            .toList();
    return new SheetTables(sheet, blocks, hidden, outside);
  }

  /** To follow a sentence of the report; empty for a text table, which is its file's only sheet. */
  static String where(Sheet sheet) {
    return sheet.separator() == Sheet.WORKBOOK ? " in sheet " + sheet.name() : "";
  }
}
