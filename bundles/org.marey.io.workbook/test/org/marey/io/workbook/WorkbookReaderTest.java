package org.marey.io.workbook;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.base.InputException;

class WorkbookReaderTest implements RowListener {
  private static final Path XLS = Path.of("old.xls");
  private static final List<String> EXPECTED =
      List.of(
          "کرج",
          "3",
          "",
          "北京",
          "2.125",
          "007",
          "06:05",
          "25:10:30",
          "00:01:30",
          "18:00",
          "2026-03-01 06:00",
          "72");

  private final List<String> seen = new ArrayList<>();

  @TempDir Path temp;

  @Override
  public void sheet(String name, boolean hidden) {
    seen.add(hidden ? "hidden " + name : name);
  }

  @Override
  public void hiddenRow(int number) {
    seen.add("hidden row " + number);
  }

  @Override
  public void hiddenColumns(int first, int last) {
    seen.add("hidden columns " + first + "-" + last);
  }

  @Test
  void tellsWhatIsHidden() throws Exception {
    List<String> expected = List.of("a", "hidden columns 2-2", "hidden row 1", "1", "hidden b");
    WorkbookReader.readXlsx(Files.write(temp.resolve("h.xlsx"), hiding(new XSSFWorkbook())), this);
    assertEquals(expected, seen);
    seen.clear();
    WorkbookReader.readXls(XLS, new ByteArrayInputStream(hiding(new HSSFWorkbook())), this);
    assertEquals(expected, seen);
  }

  @Test
  void aWideSheetIsWrittenWithFewRangesOfColumns() throws Exception {
    int[] widths = new int[16_000];
    Arrays.setAll(widths, column -> column % 7);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (WorkbookWriter writer = new WorkbookWriter()) {
      writer.sheet("wide", 1, 1, widths);
      writer.writeTo(out);
    }
    try (XSSFWorkbook read = new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
      assertTrue(read.getSheetAt(0).getCTWorksheet().getColsArray(0).sizeOfColArray() < 100);
      assertEquals(10 * 256, read.getSheetAt(0).getColumnWidth(widths.length - 1));
    }
  }

  @Override
  public void row(int number, List<String> cells) {
    seen.add(Integer.toString(number));
    seen.addAll(cells);
  }

  @Test
  void xlsxCellsComeAsPlainText() throws Exception {
    WorkbookReader.readXlsx(
        Files.write(temp.resolve("new.xlsx"), filled(new XSSFWorkbook())), this);
    assertEquals(EXPECTED, seen);
  }

  @Test
  void xlsCellsComeTheSame() throws Exception {
    WorkbookReader.readXls(XLS, new ByteArrayInputStream(filled(new HSSFWorkbook())), this);
    assertEquals(EXPECTED, seen);
  }

  @Test
  void aDamagedXlsGivesOnlyMessages() throws Exception {
    byte[] sound = filled(new HSSFWorkbook());
    Random random = new Random(1);
    int refusals = 0;
    for (int round = 0; round < 400; round++) {
      byte[] bytes = sound.clone();
      random.ints(4, 0, bytes.length).forEach(place -> bytes[place] = (byte) random.nextInt());
      try {
        WorkbookReader.readXls(XLS, new ByteArrayInputStream(bytes), this);
      } catch (InputException refusal) {
        assertTrue(refusal.getMessage().startsWith("old.xls: "));
        refusals++;
      }
    }
    assertTrue(refusals > 0);
  }

  private static byte[] filled(Workbook workbook) throws IOException {
    try (workbook) {
      Row row = workbook.createSheet("کرج").createRow(2);
      row.createCell(1).setCellValue("北京");
      add(row, 2.125, "0.0");
      add(row, 7, "000");
      add(row, 21_900 / 86_400.0, "h:mm");
      add(row, 90_630 / 86_400.0, "[h]:mm:ss");
      add(row, 90 / 86_400.0, "mm:ss");
      add(row, 0.75, "h:mm AM/PM");
      add(row, 46_082.25, "m/d/yy h:mm");
      Cell formula = row.createCell(row.getLastCellNum());
      formula.setCellFormula("70+2");
      formula.setCellValue(72);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      workbook.write(out);
      return out.toByteArray();
    }
  }

  private static byte[] hiding(Workbook workbook) throws IOException {
    try (workbook) {
      workbook.createSheet("a").createRow(0).setZeroHeight(true);
      workbook.getSheetAt(0).setColumnHidden(2, true);
      workbook.createSheet("b");
      workbook.setSheetHidden(1, true);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      workbook.write(out);
      return out.toByteArray();
    }
  }

  private static void add(Row row, double value, String format) {
    Workbook workbook = row.getSheet().getWorkbook();
    CellStyle style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat(format));
    Cell cell = row.createCell(row.getLastCellNum());
    cell.setCellValue(value);
    cell.setCellStyle(style);
  }
}
