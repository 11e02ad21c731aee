package org.marey.io.sheet;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.marey.base.InputException;
import org.marey.io.workbook.RowListener;
import org.marey.io.workbook.WorkbookReader;

/** Collects the sheets of a workbook. */
final class WorkbookSheets implements RowListener {
  private final Path file;
  private final RowStore store;
  private final List<Sheet> sheets = new ArrayList<>();

  private WorkbookSheets(Path file) {
    this.file = file;
    store = new RowStore(file.toString());
  }

  static List<Sheet> readXlsx(Path file) throws InputException {
    WorkbookSheets collector = new WorkbookSheets(file);
    WorkbookReader.readXlsx(file, collector);
    return collector.sheets();
  }

  static List<Sheet> readXls(Path file, InputStream in) throws InputException {
    WorkbookSheets collector = new WorkbookSheets(file);
    WorkbookReader.readXls(file, in, collector);
    return collector.sheets();
  }

  @Override
  public void sheet(String name, boolean hidden) {
    sheets.add(
        new Sheet(
            Objects.requireNonNullElse(name, ""),
            file + ", sheet " + name,
            Sheet.WORKBOOK,
            new ArrayList<>(),
            HiddenCells.of(hidden)));
  }

  @Override
  public void hiddenRow(int number) {
    sheets.get(sheets.size() - 1).hidden().rows().set(number);
  }

  @Override
  public void hiddenColumns(int first, int last) {
    sheets.get(sheets.size() - 1).hidden().columns().set(first, last + 1);
  }

  @Override
  public void row(int number, List<String> cells) throws InputException {
    Row row = new Row(number, cells);
    if (row.filled() > 0) {
      sheets.get(sheets.size() - 1).rows().add(store.keep(row));
    }
  }

  private List<Sheet> sheets() throws InputException {
    if (sheets.isEmpty()) {
      throw new InputException(file + ": the workbook has no sheets");
    }
    return sheets;
  }
}
