package org.marey.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.marey.base.InputException;

/** Reads the cells of a workbook. Formulas are never evaluated, and links never followed. */
public final class WorkbookReader {
  private WorkbookReader() {}

  /** Streams an .xlsx file. */
  public static void readXlsx(Path file, RowListener listener) throws InputException {
    XlsxRows.read(file, listener);
  }

  /** Reads an .xls file of Excel 97 or later from the stream. */
  public static void readXls(Path file, InputStream in, RowListener listener)
      throws InputException {
    try (Workbook workbook = new HSSFWorkbook(in)) {
      CellText numbers = new CellText();
      for (Sheet sheet : workbook) {
        listener.sheet(
            sheet.getSheetName(),
            workbook.getSheetVisibility(workbook.getSheetIndex(sheet)) != SheetVisibility.VISIBLE);
        for (int column = 0; column < SpreadsheetVersion.EXCEL97.getMaxColumns(); column++) {
          if (sheet.isColumnHidden(column) || sheet.getColumnWidth(column) == 0) {
            listener.hiddenColumns(column, column);
          }
        }
        for (Row row : sheet) {
          List<String> cells = new ArrayList<>();
          for (Cell cell : row) {
            XlsxRows.put(cells, cell.getColumnIndex(), text(cell, numbers));
          }
          if (row.getZeroHeight()) {
            listener.hiddenRow(row.getRowNum() + 1);
          }
          listener.row(row.getRowNum() + 1, cells);
        }
      }
    } catch (EncryptedDocumentException locked) {
      throw new InputException(file + ": the workbook has a password; save it without one", locked);
    } catch (OldExcelFormatException old) {
      throw new InputException(
          file + ": the workbook is older than Excel 97; save it as .xlsx", old);
    } catch (IOException | RuntimeException broken) {
      throw XlsxRows.damaged(file, broken);
    }
  }

  private static String text(Cell cell, CellText numbers) {
    return switch (cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType()) {
      case STRING -> cell.getStringCellValue();
      case NUMERIC ->
          numbers.formatRawCellContents(
              cell.getNumericCellValue(),
              cell.getCellStyle().getDataFormat(),
              cell.getCellStyle().getDataFormatString());
      case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
      default -> "";
    };
  }
}
