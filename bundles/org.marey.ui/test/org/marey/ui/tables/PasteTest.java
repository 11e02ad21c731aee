package org.marey.ui.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.marey.model.PatternCall;
import org.marey.ui.SamplePlan;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.sheet.Cells;
import org.marey.ui.sheet.SheetModel;

class PasteTest implements DocumentListener {
  private final PlanDocument document = SamplePlan.openWithTimetable();
  private final LineTables tables = new LineTables(document);
  private final SheetModel<TrainRow> trains = new TrainTables(document).trains();
  private final SheetModel<PatternCall> calls =
      tables.calls(() -> document.line().getPatterns().get(0));
  private String refusal = "";

  @BeforeEach
  void listen() {
    document.addListener(this);
  }

  @Override
  public void refused(String edit, String reason) {
    refusal = reason;
  }

  @Test
  void aBlockStartsAtTheChosenCellAndAddsRows() {
    paste(tables.stations(), "Ås\t21,5\t3\t2 min\r\n\r\n=1+1\t30\t1\t90\r\n", 4, 0);
    assertEquals(List.of("Ås", "21.5", "3", "2 min"), rows(tables.stations()).get(4).subList(0, 4));
    assertEquals(
        List.of("=1+1", "30", "1", "1 min 30 s"), rows(tables.stations()).get(5).subList(0, 4));
    document.commandStack().undo();
    assertFalse(document.commandStack().canUndo());
  }

  @Test
  void headersFindTheirColumnsAndNamesTheirRows() {
    paste(
        trains,
        "My trains\nEARLIEST_departure\tNote\tTrain\tpattern\n6:45 PM\tx\tNew\tlocal\n6:40\t\tLocal-02\tLocal\n",
        0,
        3);
    assertEquals("", refusal);
    assertEquals(
        18 * 3600 + 2700, SamplePlan.train(document, "New").calls().get(0).earliestDeparture());
    assertEquals(
        6 * 3600 + 2400, SamplePlan.train(document, "Local-02").calls().get(0).earliestDeparture());
    assertEquals(6, trains.rows().get().size());
  }

  @Test
  void allFaultsAreToldTogetherAndNothingIsPasted() {
    paste(calls, "200\t250\n1:30\t250\nsoon\t250\n", 1, 2);
    assertTrue(refusal.contains("row 2: Min run: \"1:30\" is ambiguous"), refusal);
    assertTrue(refusal.contains("row 3"), refusal);
    assertEquals(300, calls.rows().get().get(1).getMinRun());
  }

  @Test
  void cellsForAnotherStationAreRefused() {
    paste(calls, "C\tyes\t200\n", 1, 0);
    assertTrue(refusal.contains("It is for C, but lands on B"), refusal);
  }

  @Test
  void aSeriesMovesPastItsOldEnd() {
    paste(tables.series(), "20:00\t22:00\t20", 0, 2);
    assertEquals(
        List.of("Local", "Local", "20:00", "22:00", "20 min", "1", "no", "0 s", "7"),
        rows(tables.series()).get(0));
  }

  @Test
  void whatIsCopiedPastesBackWithoutAChange() {
    paste(tables.stations(), "=1+1\t-0.125\n\"a \"\"b\"\"\"\t5.125", 0, 0);
    var before = EcoreUtil.copy(document.plan());
    for (SheetModel<?> sheet :
        List.of(tables.stations(), tables.patterns(), tables.series(), calls, trains)) {
      List<List<String>> cells = new ArrayList<>(rows(sheet));
      cells.add(0, sheet.columns().stream().map(column -> column.title()).toList());
      paste(sheet, Cells.format(cells), 0, 0);
    }
    assertEquals("", refusal);
    assertTrue(EcoreUtil.equals(before, document.plan()));
  }

  @Test
  void aTrainDiffersOnlyWhileItsValueDoes() {
    var visits =
        new TrainTables(document).visits(() -> TrainRow.of(SamplePlan.train(document, "Local-02")));
    paste(visits, "500", 1, 3);
    assertEquals(500, SamplePlan.train(document, "Local-02").calls().get(1).maxRun());
    paste(visits, "300\t450", 1, 3);
    assertEquals(List.of(), document.line().getSeries().get(0).getExceptions());
  }

  private <R> void paste(SheetModel<R> sheet, String text, int row, int column) {
    document.edit("Paste", () -> Cells.parse(text).paste(sheet, row, column));
  }

  private static <R> List<List<String>> rows(SheetModel<R> sheet) {
    return sheet.rows().get().stream()
        .map(row -> sheet.columns().stream().map(column -> column.text(row)).toList())
        .toList();
  }
}
