package org.marey.io.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;

/** Writes an .xlsx workbook, sheet by sheet and row by row. Text never becomes a formula. */
public final class WorkbookWriter implements Closeable {
  /** The rows that a sheet can hold. */
  public static final int MOST_ROWS = 1 << 20;

  /** How a cell looks. */
  public enum Style {
    HEADING("@"),
    /** Over a column of times. */
    RIGHT_HEADING("@"),
    TEXT("@"),
    RIGHT_TEXT("@"),
    NUMBER("General"),
    TIME("[hh]:mm:ss"),
    /** Grey and in italics. */
    QUIET_TIME("[hh]:mm:ss"),
    /** Grey and in italics. */
    QUIET_NUMBER("General");

    private final String format;

    Style(String format) {
      this.format = format;
    }
  }

  /** What the format's own _xHHHH_ escapes must stand for: their look-alikes, and what XML bars. */
  private static final Pattern UNSTORABLE =
      Pattern.compile("_(?=x\\p{XDigit}{4}_)|[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]");

  private static final byte[] HEADING_FILL = {(byte) 0xE4, (byte) 0xEA, (byte) 0xF0};
  private static final int WIDEST = 60;

  /** POI searches all widths so far for each new one, so further columns share one range. */
  private static final int OWN_WIDTHS = 64;

  private static final double MARGIN_INCHES = 0.5;

  /** In percent. A dozen trains then fit across a page. */
  private static final short PRINT_SCALE = 65;

  private static final String HEADLESS = "java.awt.headless";

  private final SXSSFWorkbook workbook;
  private final Map<Style, XSSFCellStyle> styles = new EnumMap<>(Style.class);
  private Sheet sheet;
  private Row row;

  /** An empty workbook. */
  public WorkbookWriter() {
    // POI measures a font for each sheet, which must not need a display.
    System.setProperty(HEADLESS, System.getProperty(HEADLESS, "true"));
    workbook = new SXSSFWorkbook();
    workbook.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Marey");
  }

  /** Starts a sheet whose headings stay in view and repeat in print. Widths are in characters. */
  public void sheet(String name, int headerRows, int headerColumns, int[] widths) {
    sheet = workbook.createSheet(name);
    row = null;
    sheet.createFreezePane(headerColumns, headerRows);
    setUpPrinting(headerRows, headerColumns);
    for (int column = 0; column < Math.min(widths.length, OWN_WIDTHS); column++) {
      setWidth(column, widths[column]);
    }
    if (widths.length > OWN_WIDTHS) {
      setWidth(OWN_WIDTHS, Arrays.stream(widths).skip(OWN_WIDTHS).max().orElseThrow());
      workbook
          .getXSSFWorkbook()
          .getSheet(sheet.getSheetName())
          .getColumnHelper()
          .getColumn(OWN_WIDTHS, false)
          .setMax(widths.length);
    }
  }

  /** Starts the next row. */
  public void row() {
    row = sheet.createRow(row == null ? 0 : row.getRowNum() + 1);
  }

  /** Fails for text that no cell can hold. */
  public void text(int column, String text, Style style) throws IOException {
    String stored =
        UNSTORABLE
            .matcher(text)
            .replaceAll(found -> "_x%04X_".formatted((int) found.group().charAt(0)));
    if (stored.length() > SpreadsheetVersion.EXCEL2007.getMaxTextLength()) {
      throw new IOException("a text is too long for a spreadsheet's cell");
    }
    cell(column, style).setCellValue(stored);
  }

  /** A time is given in days. */
  public void number(int column, double value, Style style) {
    cell(column, style).setCellValue(value);
  }

  /** Writes all sheets. */
  public void writeTo(OutputStream out) throws IOException {
    workbook.write(out);
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }

  private void setWidth(int column, int characters) {
    sheet.setColumnWidth(column, (Math.min(characters, WIDEST) + 4) * 256);
  }

  /** A list fits across one page. A sheet with headings at the left runs on over several. */
  private void setUpPrinting(int headerRows, int headerColumns) {
    sheet.setRepeatingRows(new CellRangeAddress(0, headerRows - 1, -1, -1));
    sheet.setPrintGridlines(true);
    sheet.setMargin(PageMargin.LEFT, MARGIN_INCHES);
    sheet.setMargin(PageMargin.RIGHT, MARGIN_INCHES);
    sheet.getFooter().setCenter("&A, page &P");
    PrintSetup setup = sheet.getPrintSetup();
    setup.setLandscape(true);
    setup.setPaperSize(PrintSetup.A4_PAPERSIZE);
    if (headerColumns > 0) {
      sheet.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, headerColumns - 1));
      setup.setScale(PRINT_SCALE);
    } else {
      sheet.setFitToPage(true);
      setup.setFitHeight((short) 0);
    }
  }

  private Cell cell(int column, Style style) {
    Cell cell = row.createCell(column);
    cell.setCellStyle(styles.computeIfAbsent(style, this::create));
    return cell;
  }

  private XSSFCellStyle create(Style style) {
    XSSFCellStyle look = workbook.getXSSFWorkbook().createCellStyle();
    look.setDataFormat(workbook.createDataFormat().getFormat(style.format));
    Font font = workbook.createFont();
    if (style == Style.HEADING || style == Style.RIGHT_HEADING) {
      font.setBold(true);
      look.setFillForegroundColor(new XSSFColor(HEADING_FILL));
      look.setFillPattern(FillPatternType.SOLID_FOREGROUND);
      look.setBorderBottom(BorderStyle.THIN);
    } else if (style == Style.QUIET_TIME || style == Style.QUIET_NUMBER) {
      font.setItalic(true);
      font.setColor(IndexedColors.GREY_50_PERCENT.getIndex());
    }
    if (style == Style.RIGHT_HEADING || style == Style.RIGHT_TEXT) {
      look.setAlignment(HorizontalAlignment.RIGHT);
    } else if (style == Style.HEADING || style == Style.TEXT) {
      // Set off from the figures that end just to its left.
      look.setAlignment(HorizontalAlignment.LEFT);
      look.setIndention((short) 1);
    }
    look.setFont(font);
    return look;
  }
}
