package org.marey.io.sheet;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.marey.base.FileFaults;
import org.marey.base.InputException;

/**
 * Reads text tables and workbooks, however they were saved. Every reader of tables comes through
 * here.
 */
public final class Sheets {
  private static final String ZIP = "PK\3\4";
  private static final String COMPOUND_FILE = "\u00D0\u00CF\u0011\u00E0";

  private Sheets() {}

  /**
   * The sheets of a workbook, or a text table as one sheet; at least one. The content decides, not
   * the ending, and a text table never loads the spreadsheet library.
   */
  public static List<Sheet> read(Path file) throws InputException {
    try (InputStream in = new BufferedInputStream(InputFiles.open(file))) {
      in.mark(ZIP.length());
      String start = new String(in.readNBytes(ZIP.length()), StandardCharsets.ISO_8859_1);
      in.reset();
      return switch (start) {
        case ZIP -> WorkbookSheets.readXlsx(file);
        case COMPOUND_FILE -> WorkbookSheets.readXls(file, in);
        default -> List.of(readText(file, in));
      };
    } catch (IOException failure) {
      throw FileFaults.cannotRead(file, failure);
    }
  }

  /** Writes an .xlsx workbook atomically. */
  public static void writeWorkbook(List<Grid> sheets, Path file) throws InputException {
    WorkbookGrids.write(sheets, file);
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
