package org.marey.ui.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.marey.model.Station;
import org.marey.model.trains.PlannedCall;
import org.marey.ui.SamplePlan;
import org.marey.ui.document.PlanDocument;

class StationEditsTest {
  private final PlanDocument document = SamplePlan.openWithTimetable();
  private final List<Station> stations = document.line().getStations();

  @Test
  void insertingSplitsRunningTimesByKmInBothDirections() {
    document.edit("Insert", () -> StationEdits.insert(document.line(), 1, 1.0));
    assertEquals(List.of(0, 60, 240, 300, 300, 300), minRuns("Local-01"));
    assertEquals(List.of(0, 300, 300, 300, 240, 60), minRuns("Back 1"));
    assertTrue(calls("Local-01").get(1).passes());
    assertEquals(List.of(), document.shown().mismatches());
  }

  @Test
  void aTrainsOwnRunningTimeIsSplitAndJoinedToo() {
    document.edit(
        "Slow",
        () ->
            TrainEdits.ownCall(SamplePlan.train(document, "Local-02"), stations.get(1))
                .setMinRun(400));
    document.edit("Insert", () -> StationEdits.insert(document.line(), 1));
    assertEquals(List.of(0, 200, 200, 300, 300, 300), minRuns("Local-02"));
    document.edit("Remove", () -> StationEdits.remove(stations.get(1)));
    assertEquals(List.of(0, 400, 300, 300, 300), minRuns("Local-02"));
  }

  @Test
  void removingTheFirstStationKeepsTheTimesFurtherOn() {
    document.edit("Remove", () -> StationEdits.remove(stations.get(0)));
    assertEquals(6 * 3600 + 330, calls("Local-01").get(0).earliestDeparture());
    assertEquals(6 * 3600 + 400, calls("Express 1").get(0).earliestDeparture());
    assertEquals(List.of(), document.shown().mismatches());
  }

  @Test
  void aSpeedGivesRunningTimesFromTheKm() {
    document.edit("Km", () -> stations.get(1).setKm(2.0));
    document.edit("Speed", () -> PatternEdits.setSpeed(document.line().getPatterns().get(0), 120));
    assertEquals(List.of(0, 60, 240, 150, 150), minRuns("Local-01"));
  }

  @Test
  void refusesToLeaveAPatternWithOneStation() {
    document.edit(
        "Shorten",
        () ->
            PatternEdits.setRoute(
                document.line().getPatterns().get(1), stations.get(0), stations.get(1)));
    assertFalse(document.edit("Remove", () -> StationEdits.remove(stations.get(1))));
    assertEquals(5, stations.size());
  }

  @Test
  void movingKeepsEachPatternsStops() {
    document.edit("Move", () -> StationEdits.move(stations.get(1), 3));
    assertEquals(
        List.of("A", "C", "D", "B", "E"),
        calls("Express 1").stream().map(call -> call.station().getName()).toList());
    assertEquals(17.5, stations.get(3).getKm());
    assertTrue(calls("Express 1").get(3).passes());
  }

  @Test
  void renamingOutdatesNoTimetableButAnotherHeadwayDoes() {
    document.edit("Rename", () -> StationEdits.rename(stations.get(2), " Central "));
    document.edit("Rename", () -> PlanEdits.renameLine(document.line(), "Main"));
    assertEquals("Central", stations.get(2).getName());
    assertFalse(document.shown().isOutdated());
    assertEquals(List.of(), document.shown().mismatches());
    document.edit("Headway", () -> stations.get(2).setHeadway(61));
    document.edit("Rename", () -> StationEdits.rename(stations.get(2), "C"));
    assertTrue(document.shown().isOutdated());
  }

  private List<PlannedCall> calls(String train) {
    return SamplePlan.train(document, train).calls();
  }

  private List<Integer> minRuns(String train) {
    return calls(train).stream().map(PlannedCall::minRun).toList();
  }
}
