package org.marey.ui.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.base.Clock;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.trains.PlannedCall;
import org.marey.planning.edits.PlanEdits;
import org.marey.planning.edits.Routes;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Link;
import org.marey.ui.SampleNetwork;
import org.marey.ui.SamplePlan;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.TrainRef;
import org.marey.ui.sheet.Cells;
import org.marey.ui.sheet.Column;
import org.marey.ui.sheet.SheetModel;

/** Types into the cells of a plan, as the pages do. */
class NetworkTablesTest {
  @TempDir private Path folder;
  private PlanDocument document;
  private LineTables tables;

  @BeforeEach
  void open() throws Exception {
    document = SampleNetwork.open(folder);
    tables = new LineTables(document);
  }

  @Test
  void aJunctionHasOneNumberOfTracks() {
    type(tables.stations(), 1, "Shared", "3");
    assertEquals(3, document.plan().getLines().get(1).getStations().get(0).getSharedTracks());
  }

  @Test
  void aStationOfTheSameNameIsJoinedByItsMark() {
    document.edit("Add", () -> document.showLine(PlanEdits.addLine(document.plan(), 2)));
    type(tables.stations(), 0, "Name", "Top");
    type(tables.stations(), 0, "Junction", "yes");
    assertEquals(6, document.network().stations().size());
    assertEquals(1, document.line().getStations().get(0).getSharedTracks());
  }

  @Test
  void aPatternTakesItsWayOverSeveralLines() {
    document.edit("Add", () -> tables.patterns().adder().get());
    int row = document.line().getPatterns().size() - 1;
    StoppingPattern pattern = document.line().getPatterns().get(row);
    type(tables.patterns(), row, "To", "mill");
    type(tables.patterns(), row, "Via", "City");
    assertEquals(
        List.of("Port", "Fork", "City", "Fork", "Mill"),
        Routes.of(pattern).stream().map(Station::getName).toList());
    type(tables.patterns(), row, "From", "Top");
    assertEquals("Hill", document.line().getName());
    assertSame(document.line(), pattern.eContainer());
  }

  @Test
  void aTrainHasItsOwnTracksWeightAndLossAtEachVisit() {
    TrainRow shuttle = TrainRow.of(SamplePlan.train(document, "shuttle"));
    SheetModel<TrainTables.Stop> visits = new TrainTables(document).visits(() -> shuttle);
    type(visits, 3, "Tracks", "2, 1");
    type(visits, 3, "Weight", "4");
    type(visits, 3, "Stop loss", "1 min");
    PlannedCall call = shuttle.now().calls().get(3);
    assertEquals(
        List.of(List.of(1, 2), 4, 60),
        List.of(call.useTracks(), call.stopWeight(), call.stopLoss()));
    assertEquals(List.of(), shuttle.now().calls().get(1).useTracks());
  }

  @Test
  void linksArePastedFromASpreadsheet() {
    String cells =
        "kind\ttrain\tto_train\tstation\tmin\tmax\nconnection\tdown\tshuttle\tFork\t-30\t40 min\n";
    assertTrue(
        document.edit(
            "Paste", () -> Cells.parse(cells).paste(new LinkTable(document).links(), 1, 0)));
    assertEquals(
        new Link(Link.Kind.CONNECTION, 2, 2, 1, 0, -30, 2400), document.network().links().get(1));
  }

  @Test
  void aFlatCrossingIsEditedFromEitherLine() {
    Station fork = document.plan().getLines().get(1).getStations().get(0);
    type(tables.crossings(() -> fork), 0, "From or to", "Port");
    assertEquals(0, document.network().crossings().get(0).section());
  }

  @Test
  void aTimeAfterMidnightStaysInItsNight() {
    document = SamplePlan.open();
    SheetModel<TrainRow> trains = new TrainTables(document).trains();
    type(trains, 1, "Earliest", "24:10");
    type(trains, 1, "Earliest", "00:15");
    assertEquals(Clock.parse("24:15:00"), departure());
    LineRuns back =
        LineRuns.of(document.shown().schedules(), document.line(), Direction.BACKWARD)
            .orElseThrow();
    new PassengerTimetable(back).type(document, 0, 0, "0:20");
    assertEquals(Clock.parse("24:20:00"), departure());
    type(trains, 1, "Earliest", "6:00");
    assertEquals(Clock.parse("06:00:00"), departure());
  }

  @Test
  void aTrainOfASeriesStandsForItselfInTheSelection() {
    document = SamplePlan.open();
    SheetModel<TrainRow> members =
        new LineTables(document).members(() -> document.line().getSeries().get(0));
    type(members, 0, "Runs", "no");
    assertNull(members.item().apply(members.rows().get().get(0)));
    assertEquals(
        TrainRef.of(SamplePlan.train(document, "Local-02")),
        members.item().apply(members.rows().get().get(1)));
  }

  private int departure() {
    return SamplePlan.train(document, "Back 1").calls().get(0).earliestDeparture();
  }

  private <R> void type(SheetModel<R> sheet, int row, String title, String text) {
    Column<R> column =
        sheet.columns().stream().filter(one -> one.title().equals(title)).findFirst().orElseThrow();
    R target = sheet.rows().get().get(row);
    assertTrue(column.isEditable(target));
    assertTrue(document.edit("Type", () -> column.set(target, text)));
  }
}
