package org.marey.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.base.InputException;
import org.marey.io.sheet.Cell;
import org.marey.io.sheet.Grid;
import org.marey.io.sheet.Sheet;
import org.marey.io.sheet.Sheets;
import org.marey.model.Line;
import org.marey.model.trains.Trains;

/** Tables that are marked as format 1, to which their user added what now has a meaning. */
class FirstFormatTablesTest {
  private static final String ADVICE =
      " ignored, as the plan is marked as format 1. If Marey should read this as part of a network, set format_version to 2 in marey-plan";

  private final List<String> warnings = new ArrayList<>();
  @TempDir Path temp;
  private Path folder;

  @BeforeEach
  void copyTheStoredTables() throws IOException {
    folder = Fixtures.copy(Fixtures.FORMAT_1.resolve("tables-with-checksums"), temp);
  }

  @Test
  void theyOpenAsBeforeWithAWarningForEach() throws Exception {
    addColumn("stations.csv", "section", "north");
    addColumn("stations.csv", "blocks", "7");
    Files.write(folder.resolve("links.csv"), new byte[] {0, 1, 2});
    Fixtures.assertSamePlan(Fixtures.everyFeature(), PlanFiles.read(folder, warnings::add));
    assertEquals(
        List.of(
            folder.resolve("links.csv") + ": this table is" + ADVICE,
            folder.resolve("stations.csv") + ": the column section is" + ADVICE),
        warnings);
  }

  @Test
  void followingTheAdviceMakesAColumnCountAndKeepsTheSeries() throws Exception {
    addColumn("trains.csv", "stop_loss", "20");
    Fixtures.replace(folder.resolve("marey-plan.csv"), "format_version,1", "format_version,2");
    Line line = PlanFiles.read(folder, warnings::add).getLines().get(0);
    assertEquals(20, Trains.of(line.getSeries().get(0)).get(0).calls().get(1).stopLoss());
    assertEquals(List.of(), warnings);
  }

  @Test
  void aSheetWithANewNameIsIgnoredToo() throws Exception {
    Path file = temp.resolve("plan.xlsx");
    List<Grid> sheets =
        new ArrayList<>(List.of(new Grid("Links", 1, 0, List.of(List.of(Cell.text("my notes"))))));
    for (Sheet sheet : Sheets.read(Fixtures.FORMAT_1.resolve("plan.xlsx"))) {
      sheets.add(
          new Grid(
              sheet.name(),
              1,
              0,
              sheet.rows().stream()
                  .map(row -> row.cells().stream().map(Cell::text).toList())
                  .toList()));
    }
    Sheets.writeWorkbook(sheets, file);
    Fixtures.assertSamePlan(Fixtures.everyFeature(), PlanFiles.read(file, warnings::add));
    assertEquals(List.of(file + ", sheet Links: this sheet is" + ADVICE), warnings);
  }

  @Test
  void noSaveDeletesOrReplacesTheUsersOwnFile() throws Exception {
    String own = "kind,train,to_train\nturn,A,B\n";
    Path links = Files.writeString(folder.resolve("links.csv"), own);
    PlanFiles.write(Fixtures.everyFeature(), folder);
    assertTrue(
        assertThrows(InputException.class, () -> PlanFiles.write(Fixtures.network(), folder))
            .getMessage()
            .startsWith(links + ": cannot write"));
    assertEquals(own, Files.readString(links));
    Fixtures.assertSamePlan(Fixtures.everyFeature(), PlanFiles.read(folder));
  }

  private void addColumn(String table, String heading, String value) throws IOException {
    Fixtures.edit(
        folder.resolve(table),
        text ->
            text.replace("\n", "," + value + "\n")
                .replaceFirst("," + value + "\n", "," + heading + "\n"));
  }
}
