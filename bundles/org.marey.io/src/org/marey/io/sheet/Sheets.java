package org.marey.io.sheet;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.marey.base.FileFaults;
import org.marey.base.InputException;

/** The one place where tables are read, however they were saved. */
public final class Sheets {
  private Sheets() {}

  /**
   * The sheets of a workbook, or a text table as one sheet. The content decides, not the ending.
   */
  public static List<Sheet> read(Path file) throws InputException {
    try (InputStream in = new BufferedInputStream(InputFiles.open(file))) {
      return List.of(readText(file, in));
    } catch (IOException failure) {
      throw FileFaults.cannotRead(file, failure);
    }
  }

  private static Sheet readText(Path file, InputStream in) throws IOException, InputException {
    try (TextRows text = new TextRows(in, file.toString())) {
      RowStore store = new RowStore(file.toString());
      List<Row> rows = new ArrayList<>();
      for (Row row = text.next(); row != null; row = text.next()) {
        rows.add(store.keep(row));
      }
      return new Sheet(InputFiles.stem(file), file.toString(), text.separator(), rows);
    }
  }
}
