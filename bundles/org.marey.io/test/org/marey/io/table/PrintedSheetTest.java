package org.marey.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.io.sheet.Cell;
import org.marey.model.Plan;
import org.marey.model.Timetable;

class PrintedSheetTest {
  @Test
  void aPassIsGreyButAStopThatTakesNoTimeIsNot(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("stations.csv"), "station,tracks,headway\nA,1,60\nB,1,60\n");
    Files.writeString(
        folder.resolve("trains.csv"),
        "train,station,min_run,max_run,min_dwell,max_dwell,earliest_departure\nT,A,,,0,60,6:00\nT,B,60,60,0,0,\n");
    Path times =
        Files.writeString(
            folder.resolve("t.csv"),
            "train,station,arrival,departure\nT,A,6:00,6:00\nT,B,6:01,6:01\n");
    Plan plan = TableFolder.read(folder, warning -> {});
    assertEquals(
        List.of(false, false, true, true),
        new PrintedSheet(plan, ResultTable.read(times, plan))
            .grid("T").rows().stream()
                .flatMap(List::stream)
                .filter(cell -> cell.kind() == Cell.Kind.TIME)
                .map(Cell::quiet)
                .toList());
  }

  @Test
  void aTrainOverSeveralLinesHasAColumnUnlessItReverses() throws Exception {
    Path stored =
        Path.of(
            System.getProperty("marey.checkout"),
            "bundles/org.marey.io/test-resources/format-2/tables");
    Plan plan = TableFolder.read(stored, warning -> {});
    Timetable timetable = plan.getTimetables().get(0);
    assertEquals(List.of(0), new PrintedSheet(plan, timetable).leftOut());
    plan.getLines().get(0).getPatterns().get(0).getCalls().remove(3);
    timetable.getRuns().get(0).getTimes().remove(3);
    assertEquals(List.of(), new PrintedSheet(plan, timetable).leftOut());
  }
}
