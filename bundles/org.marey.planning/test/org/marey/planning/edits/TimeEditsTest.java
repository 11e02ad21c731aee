package org.marey.planning.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.marey.model.Origin;
import org.marey.model.Series;
import org.marey.model.trains.PlannedTrain;
import org.marey.solver.snapshot.Schedule;

class TimeEditsTest {
  private static final int SIX = 6 * 3600;

  private final EditedPlan plan = EditedPlan.network();

  @Test
  void aLaterDepartureLengthensTheStopAndTheHandOverFollows() {
    plan.edit(() -> edits("up").setStored(plan.timetable(), 1, false, SIX + 400));
    Schedule times = plan.schedule(plan.train("up"));
    int up = plan.index(plan.train("up"));
    assertEquals(SIX + 300, times.arrivalOfCall(up, 1));
    assertEquals(SIX + 700, times.arrivalOfCall(up, 2));
    assertEquals(
        times.departureOfCall(up, 3), times.arrivalOfCall(plan.index(plan.train("down")), 0));
    assertEquals(Origin.EDITED, plan.timetable().getOrigin());
    plan.refuses(
        "leaves Port only at 06:00",
        () -> edits("up").setStored(plan.timetable(), 1, true, SIX - 60));
  }

  @Test
  void aTypedFirstDepartureMovesAStrictSeriesAsOne() {
    EditedPlan plain = EditedPlan.plainLine();
    Series series = plain.line().getSeries().get(0);
    series.setStrict(true);
    PlannedTrain train = plain.train("Local-02");
    TimeEdits edits = new TimeEdits(train, plain.schedule(train), plain.index(train));
    plain.edit(() -> edits.setRequested(0, false, SIX + 1860));
    assertEquals(SIX + 60, series.getFirst());
    assertEquals(List.of(), series.getExceptions());
  }

  @Test
  void inTheRequestATimeBecomesALimit() {
    plan.edit(() -> edits("up").setRequested(1, true, SIX + 500));
    plan.edit(() -> edits("up").setRequested(2, false, SIX + 900));
    assertEquals(500, plan.train("up").calls().get(1).minRun());
    assertEquals(SIX + 900, plan.train("up").calls().get(2).earliestDeparture());
    plan.refuses("before 06:14:20", () -> edits("up").setRequested(2, false, SIX + 600));
  }

  private TimeEdits edits(String name) {
    PlannedTrain train = plan.train(name);
    return new TimeEdits(train, plan.schedule(train), plan.index(train));
  }
}
