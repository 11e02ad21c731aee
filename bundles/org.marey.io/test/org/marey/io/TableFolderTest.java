package org.marey.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.base.InputException;
import org.marey.io.sheet.Cell;
import org.marey.io.sheet.Grid;
import org.marey.io.sheet.Sheets;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;

/** A folder that Marey wrote, and that a user then edits or writes over. */
class TableFolderTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTables() throws InputException {
    PlanFiles.write(Fixtures.everyFeature(), folder);
  }

  @Test
  void anEditedTrainOfASeriesBecomesAnException() throws Exception {
    Line line =
        edited(
            text ->
                text.replace("07:00:00,,2", "07:03:00,,9")
                    .replace("260,380,120,900", "260,380,30,900"));
    List<PlannedTrain> trains = Trains.of(line.getSeries().get(0));
    assertEquals(7 * 3600 + 180, trains.get(2).calls().get(0).earliestDeparture());
    assertEquals(9, trains.get(2).weight());
    assertEquals(30, trains.get(1).calls().get(2).minDwell());
  }

  @Test
  void aDeletedTrainIsCancelled() throws Exception {
    assertEquals(
        List.of("高铁 1", "قطار ۲", "S-01", "S-03"),
        names(edited(text -> text.replaceAll(".*,S-04,.*\n", ""))));
  }

  @Test
  void aShortenedTrainLeavesItsSeries() throws Exception {
    Line line = edited(text -> text.replaceAll(".*,S-04,.*,270,400,.*\n", ""));
    assertEquals("S-04", line.getTrains().get(2).getName());
    assertEquals(3, line.getTrains().get(2).getPattern().getCalls().size());
    assertEquals(2, Trains.of(line.getSeries().get(0)).size());
  }

  @Test
  void anEditedWindowReplacesThePin() throws Exception {
    PlannedTrain train =
        Trains.of(edited(text -> text.replace("06:05:00,06:05:00", "06:05:00,"))).get(0);
    assertEquals(21_900, train.calls().get(0).earliestDeparture());
    assertNull(train.calls().get(0).latestDeparture());
  }

  @Test
  void aTieKeepsTheOrderOfTheRows() throws Exception {
    String added = "خط ۵,New,,تهران (صادقیه),,,0,0,06:00:00\nخط ۵,New,,北京南站,90,99,0,0\n";
    List<String> names = names(edited(text -> text + added));
    assertTrue(names.indexOf("S-01") < names.indexOf("New"), names.toString());
  }

  @Test
  void aStationRenamedInTheTwoTablesKeepsSeriesAndColours() throws Exception {
    UnaryOperator<String> rename = text -> text.replace("تهران (صادقیه)", "Tehran");
    Fixtures.edit(folder.resolve("stations.csv"), rename);
    Line line = edited(rename);
    assertEquals(3, Trains.of(line.getSeries().get(0)).size());
    assertEquals("#0072B2", line.getSeries().get(0).getPattern().getColour());
    assertEquals(
        "Tehran", line.getSeries().get(0).getPattern().getCalls().get(0).getStation().getName());
  }

  @Test
  void theTwoTablesAloneGiveTheSameTrains() throws Exception {
    String trains = Files.readString(folder.resolve("trains.csv"));
    Path bare = Fixtures.folder(folder, Files.readString(folder.resolve("stations.csv")), trains);
    PlanFiles.write(PlanFiles.read(bare), bare);
    String withoutSeries = trains.replaceAll(",[^,\n]*\n", "\n");
    assertEquals(withoutSeries, Files.readString(bare.resolve("trains.csv")));
  }

  @Test
  void writingRemovesItsOwnStaleTablesOnly() throws Exception {
    Path foreign = Files.writeString(folder.resolve("series.csv"), "mine");
    Plan plan = Fixtures.everyFeature();
    plan.getLines().get(0).getSeries().clear();
    PlanFiles.write(plan, folder);
    assertFalse(Files.exists(folder.resolve("marey-series.csv")));
    assertEquals("mine", Files.readString(foreign));
  }

  @Test
  void aTableThatCannotBeWrittenLeavesAllAsTheyWere() throws Exception {
    String before = Files.readString(folder.resolve("stations.csv"));
    Files.delete(folder.resolve("marey-times.csv"));
    Files.createDirectory(folder.resolve("marey-times.csv"));
    Plan plan = Fixtures.everyFeature();
    plan.getLines().get(0).getStations().get(0).setTracks(7);
    assertThrows(InputException.class, () -> PlanFiles.write(plan, folder));
    assertEquals(before, Files.readString(folder.resolve("stations.csv")));
  }

  @Test
  void aTimetableNeverReplacesOneOfItsTables() throws Exception {
    Timetable timetable = Fixtures.everyFeature().getTimetables().get(0);
    for (String name : List.of("trains.csv", "marey-times.csv")) {
      assertThrows(
          InputException.class, () -> TimetableTables.write(timetable, folder.resolve(name)));
    }
    Fixtures.assertSamePlan(
        Fixtures.everyFeature(), PlanFiles.read(folder.resolve("marey-times.csv")));
  }

  @Test
  void aPlanIsToldFromATimetableByWhatItHolds() throws Exception {
    Path times = folder.resolve("times.xlsx");
    List<Cell> header =
        Stream.of("train", "station", "arrival", "departure").map(Cell::text).toList();
    Sheets.writeWorkbook(List.of(new Grid("Sheet1", 1, 0, List.of(header))), times);
    assertFalse(PlanFiles.isPlan(times));
    assertFalse(PlanFiles.isPlan(Files.writeString(folder.resolve("t.csv"), "")));
    assertTrue(PlanFiles.isPlan(Fixtures.FORMAT_1.resolve("plan.xlsx")));
    assertTrue(PlanFiles.isPlan(folder.resolve("trains.csv")));
  }

  @Test
  void readingFinishesASaveThatWasKilledBetweenItsRenames() throws Exception {
    Files.move(folder.resolve("trains.csv"), folder.resolve(".marey-1.tmp"));
    Path old = Files.writeString(folder.resolve("trains.csv"), Fixtures.TRAINS);
    Files.writeString(
        folder.resolve(".marey-save"),
        ".marey-1.tmp " + old.toFile().lastModified() + " trains.csv\n");
    Fixtures.assertSamePlan(Fixtures.everyFeature(), PlanFiles.read(folder));
  }

  @Test
  void aNewerVersionIsRefused() throws Exception {
    Fixtures.edit(
        folder.resolve("marey-plan.csv"),
        text -> text.replace("format_version,1", "future,x\nformat_version,3"));
    Fixtures.assertRefused(
        folder,
        "marey-plan.csv, row 3: it has format version 3, but this Marey reads only up to version 2");
  }

  @Test
  void aTimetableNeedsNoLineOrTrackColumn() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("t.csv"), "Train;Station;Arrival;Departure\n007;<B>;0:01;0:02\n");
    assertEquals(
        "=1+1", TimetableTables.read(file, Fixtures.everyFeature()).getRuns().get(0).getLine());
    Fixtures.edit(file, text -> text + "007;<b>;0:03;0:04\n");
    InputException refusal =
        assertThrows(
            InputException.class, () -> TimetableTables.read(file, Fixtures.everyFeature()));
    assertEquals(
        file + ", row 3: train 007 at <b>: the train is listed twice at this station",
        refusal.getMessage());
  }

  private Line edited(UnaryOperator<String> change) throws Exception {
    Fixtures.edit(folder.resolve("trains.csv"), change);
    return PlanFiles.read(folder).getLines().get(0);
  }

  private static List<String> names(Line line) {
    return Trains.of(line).stream().map(PlannedTrain::name).toList();
  }
}
