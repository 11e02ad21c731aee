package org.marey.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.io.sheet.Sheet;
import org.marey.io.sheet.Sheets;
import org.marey.model.Plan;

class PlanWorkbookTest {
  private static final String SOLVED = "xl/worksheets/sheet1.xml";

  @TempDir Path temp;
  private Path file;
  private Map<String, String> parts;

  @BeforeEach
  void writeWorkbook() throws Exception {
    file = temp.resolve("p.xlsx");
    PlanFiles.write(Fixtures.everyFeature(), file);
    parts = Zips.read(file);
  }

  @Test
  void aTimetableIsPrintedWithTimeCellsAndFrozenHeaders() throws Exception {
    Sheet sheet = Sheets.read(file).get(0);
    assertEquals("Solved", sheet.name());
    assertEquals(
        List.of("line", "station", "train", "S-01", "قطار ۲"),
        sheet.rows().get(0).cells().subList(0, 5));
    assertEquals(List.of("dep", "06:00:00", "06:10:00"), sheet.rows().get(3).cells().subList(2, 5));
    assertTrue(parts.get(SOLVED).contains("<v>0.25</v>"));
    assertTrue(parts.get(SOLVED).matches("(?s).*<pane [^>]*topLeftCell=\"D3\".*"));
    parts.values().forEach(xml -> assertFalse(xml.contains("<f>")));
  }

  @Test
  void sheetsPrintAcrossTheLongSideAndAListFitsIt() {
    assertTrue(parts.get(SOLVED).contains("orientation=\"landscape\""));
    assertFalse(parts.get(SOLVED).contains("fitToPage"));
    assertTrue(parts.values().stream().anyMatch(xml -> xml.contains("fitToPage=\"true\"")));
  }

  @Test
  void aTimeChangedInThePrintedSheetCounts() throws Exception {
    change(SOLVED, "<v>0.25</v>", "<v>0.5</v>");
    Plan expected = Fixtures.everyFeature();
    expected.getTimetables().get(2).getRuns().get(1).getTimes().get(0).setDeparture(12 * 3600);
    Fixtures.assertSamePlan(expected, PlanFiles.read(file));
  }

  @Test
  void theTwoTablesAreFoundUnderOtherNames() throws Exception {
    change("xl/workbook.xml", "name=\"stations\"", "name=\"Sheet1\"");
    Fixtures.assertSamePlan(Fixtures.everyFeature(), PlanFiles.read(file));
  }

  @Test
  void aFormulaWithoutAResultIsNoEmptyCell() throws Exception {
    change("xl/worksheets/sheet5.xml", "<v>0.25</v>", "<f>6/24</f><v/>");
    Fixtures.assertRefused(
        file,
        "p.xlsx, sheet trains, row 9: train S-01 at تهران (صادقیه): earliest_departure \"=(a formula");
  }

  @Test
  void aZipBombIsRefused() throws Exception {
    change(SOLVED, "<sheetData>", "<sheetData>" + " ".repeat(8 << 20));
    Fixtures.assertRefused(file, "p.xlsx: the workbook unpacks to more than the limit");
  }

  @Test
  void entitiesAreNotResolved() throws Exception {
    Path other = Files.writeString(temp.resolve("other.txt"), "S-09");
    change(
        SOLVED,
        "<worksheet",
        "<!DOCTYPE worksheet [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]><worksheet");
    change(SOLVED, "S-01", "&e;");
    Fixtures.assertRefused(file, "p.xlsx: this is not a whole Excel workbook");
  }

  private void change(String part, String old, String changed) throws Exception {
    assertTrue(parts.get(part).contains(old));
    parts.put(part, parts.get(part).replace(old, changed));
    Zips.write(parts, file);
  }
}
