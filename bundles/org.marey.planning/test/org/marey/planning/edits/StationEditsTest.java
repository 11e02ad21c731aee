package org.marey.planning.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.marey.model.Station;
import org.marey.model.trains.PlannedCall;

class StationEditsTest {
  private final EditedPlan plan = EditedPlan.plainLine();
  private final List<Station> stations = plan.line().getStations();

  @Test
  void insertingSplitsRunningTimesByKmInBothDirections() {
    plan.edit(() -> StationEdits.insert(plan.line(), 1, 1.0));
    assertEquals(List.of(0, 60, 240, 300, 300, 300), minRuns("Local-01"));
    assertEquals(List.of(0, 300, 300, 300, 240, 60), minRuns("Back 1"));
    assertTrue(calls("Local-01").get(1).passes());
    assertEquals(List.of(), plan.mismatches());
  }

  @Test
  void aTrainsOwnRunningTimeIsSplitAndJoinedToo() {
    plan.edit(() -> TrainEdits.ownCall(plan.train("Local-02"), stations.get(1)).setMinRun(400));
    plan.edit(() -> StationEdits.insert(plan.line(), 1));
    assertEquals(List.of(0, 200, 200, 300, 300, 300), minRuns("Local-02"));
    plan.edit(() -> StationEdits.remove(stations.get(1)));
    assertEquals(List.of(0, 400, 300, 300, 300), minRuns("Local-02"));
  }

  @Test
  void removingTheFirstStationKeepsTheTimesFurtherOn() {
    plan.edit(() -> StationEdits.remove(stations.get(0)));
    assertEquals(6 * 3600 + 330, calls("Local-01").get(0).earliestDeparture());
    assertEquals(6 * 3600 + 400, calls("Express 1").get(0).earliestDeparture());
    assertEquals(List.of(), plan.mismatches());
  }

  @Test
  void aSpeedGivesRunningTimesFromTheKm() {
    plan.edit(() -> stations.get(1).setKm(2.0));
    plan.edit(() -> PatternEdits.setSpeed(plan.line().getPatterns().get(0), 120));
    assertEquals(List.of(0, 60, 240, 150, 150), minRuns("Local-01"));
  }

  @Test
  void refusesToLeaveAPatternWithOneStation() {
    plan.edit(
        () ->
            PatternEdits.setRoute(
                plan.line().getPatterns().get(1), stations.get(0), stations.get(1)));
    plan.refuses("one station left", () -> StationEdits.remove(stations.get(1)));
    assertEquals(5, stations.size());
  }

  @Test
  void movingKeepsEachPatternsStops() {
    plan.edit(() -> StationEdits.move(stations.get(1), 3));
    assertEquals(
        List.of("A", "C", "D", "B", "E"),
        calls("Express 1").stream().map(call -> call.station().getName()).toList());
    assertEquals(17.5, stations.get(3).getKm());
    assertTrue(calls("Express 1").get(3).passes());
  }

  @Test
  void renamingOutdatesNoTimetableButAnotherHeadwayDoes() {
    plan.edit(() -> StationEdits.rename(stations.get(2), " Central "));
    plan.edit(() -> PlanEdits.renameLine(plan.line(), "Main"));
    assertEquals("Central", stations.get(2).getName());
    assertFalse(plan.isOutdated());
    assertEquals(List.of(), plan.mismatches());
    plan.edit(() -> stations.get(2).setHeadway(61));
    plan.edit(() -> StationEdits.rename(stations.get(2), "C"));
    assertTrue(plan.isOutdated());
  }

  private List<PlannedCall> calls(String train) {
    return plan.train(train).calls();
  }

  private List<Integer> minRuns(String train) {
    return calls(train).stream().map(PlannedCall::minRun).toList();
  }
}
