package org.marey.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.base.InputException;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;

/** An edit to the patterns, series or overrides counts, or is refused. It is never passed over. */
class EditedGroupsTest {
  @TempDir Path folder;
  private Plan expected;
  private Line line;

  @BeforeEach
  void writeTables() throws InputException {
    expected = Fixtures.everyFeature();
    line = expected.getLines().get(0);
    PlanFiles.write(expected, folder);
  }

  @Test
  void aPatternsLimitsReachItsTrainsAndSeries() throws Exception {
    edit("marey-patterns", "260,380,30,900", "250,380,30,900");
    edit("marey-patterns", "150,240,0,0", "150,250,0,0");
    line.getPatterns().get(0).getCalls().get(2).setMinRun(250);
    line.getPatterns().get(1).getCalls().get(1).setMaxRun(250);
    Fixtures.assertSamePlan(expected, PlanFiles.read(folder));
  }

  @Test
  void aSeriesCanBeLengthenedOrShortened() throws Exception {
    edit("marey-series", "07:05:00,1200,2", "08:00:00,900,3");
    line.getSeries().get(0).setLast(8 * 3600);
    line.getSeries().get(0).setInterval(900);
    line.getSeries().get(0).setWeight(3);
    Fixtures.assertSamePlan(expected, PlanFiles.read(folder));
    edit("marey-series", "08:00:00", "06:00:00");
    assertEquals(List.of("高铁 1", "قطار ۲", "S-01"), names());
  }

  @Test
  void aCancelledTrainCanRunAgain() throws Exception {
    edit("marey-exceptions", "2,yes", "2,no");
    assertEquals(List.of("高铁 1", "قطار ۲", "S-01", "S-02", "S-03", "S-04"), names());
  }

  @Test
  void aPinCanBeTakenOut() throws Exception {
    edit("marey-overrides", "06:20:00,06:05:00", "06:20:00,");
    line.getTrains().get(0).getCalls().forEach(call -> call.setPinnedDeparture(null));
    Fixtures.assertSamePlan(expected, PlanFiles.read(folder));
  }

  @Test
  void aNewOverrideLeavesTheTrainItsDeparture() throws Exception {
    Path plain = Fixtures.folder(folder, Fixtures.STATIONS, Fixtures.TRAINS);
    PlanFiles.write(PlanFiles.read(plain), plain);
    Files.writeString(
        plain.resolve("marey-overrides.csv"), "train,station,min_dwell\nT1,Aach,45\nT2,Calw,50\n");
    List<PlannedTrain> trains = Trains.of(PlanFiles.read(plain).getLines().get(0));
    assertEquals(45, trains.get(0).calls().get(0).minDwell());
    assertEquals(50, trains.get(1).calls().get(2).minDwell());
    assertEquals(
        List.of(21_900, 66_600),
        trains.stream().map(train -> train.calls().get(0).earliestDeparture()).toList());
  }

  @Test
  void whatNamesNothingIsRefused() throws Exception {
    edit("marey-overrides", "高铁 1,,,北京南站", "高铁 7,,,北京南站");
    edit("marey-patterns", "fast back", "quick back");
    Fixtures.assertRefused(folder, "marey-overrides.csv, row 2: train 高铁 7 at 北京南站: unknown train");
    Fixtures.assertRefused(
        folder,
        "trains.csv, row 2: train 高铁 1 at ایران‌خودرو: marey-patterns no longer has its pattern");
  }

  @Test
  void editsOnBothSidesMustAgree() throws Exception {
    edit("marey-patterns", "270,400,30,600", "270,410,30,600");
    edit("trains", "270,400,30,600", "270,410,30,600");
    line.getPatterns().get(0).getCalls().get(3).setMaxRun(410);
    Fixtures.assertSamePlan(expected, PlanFiles.read(folder));
    edit("marey-series", "07:05:00", "07:25:00");
    assertEquals(
        List.of(
            "trains.csv: this table disagrees with marey-patterns and marey-series about train S-05, and"
                + " both sides were edited. Undo one side's edits, let Marey save the plan, and then make them again"),
        Fixtures.refusal(folder));
  }

  @Test
  void aColourOrAnotherSpellingIsNoEditThatCouldDisagree() throws Exception {
    edit("marey-patterns", "#0072B2", "#000000");
    edit("marey-series", "06:00:00,07:05:00,1200", "6:00 AM,7:05 AM,20 min");
    edit("trains", "07:00:00,,2", "07:03:00,,2");
    line = PlanFiles.read(folder).getLines().get(0);
    assertEquals("#000000", line.getPatterns().get(0).getColour());
    assertEquals(7 * 3600 + 180, Trains.of(line).get(4).calls().get(0).earliestDeparture());
  }

  @Test
  void aDeletedTableLosesNoTrain() throws Exception {
    for (String table : List.of("series", "exceptions", "overrides")) {
      Files.delete(folder.resolve("marey-" + table + ".csv"));
    }
    assertEquals(List.of("高铁 1", "قطار ۲", "S-01", "S-03", "S-04"), names());
  }

  private void edit(String table, String old, String changed) throws IOException {
    Path file = folder.resolve(table + ".csv");
    String text = Files.readString(file);
    assertNotEquals(text, text.replace(old, changed));
    Files.writeString(file, text.replace(old, changed));
  }

  private List<String> names() throws InputException {
    return Trains.of(PlanFiles.read(folder).getLines().get(0)).stream()
        .map(PlannedTrain::name)
        .toList();
  }
}
