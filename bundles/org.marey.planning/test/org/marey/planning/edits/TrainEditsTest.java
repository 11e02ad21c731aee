package org.marey.planning.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.marey.model.Series;
import org.marey.model.trains.PlannedTrain;

class TrainEditsTest {
  private static final int SIX = 6 * 3600;

  private final EditedPlan plan = EditedPlan.plainLine();
  private final Series series = plan.line().getSeries().get(0);

  @Test
  void oneTrainOfASeriesDiffersAndMovesWithIt() {
    plan.edit(() -> TrainEdits.shiftRequest(train("Local-02"), 120));
    plan.edit(() -> SeriesEdits.retime(series, SIX + 600, SIX + 4200, 1800));
    assertEquals(SIX + 600, departure("Local-01"));
    assertEquals(SIX + 2520, departure("Local-02"));
    plan.edit(() -> TrainEdits.shiftRequest(train("Local-02"), -120));
    assertEquals(List.of(), series.getExceptions());
  }

  @Test
  void storedTimesFollowRenamesAndDeletions() {
    plan.edit(() -> SeriesEdits.rename(series, "RB"));
    assertFalse(plan.isOutdated());
    plan.edit(() -> TrainEdits.rename(train("RB-02"), "Special"));
    plan.edit(() -> TrainEdits.delete(train("RB-01")));
    assertEquals(SIX + 1800, departure("Special"));
    assertEquals(4, plan.timetable().getRuns().size());
    assertEquals(List.of(), plan.mismatches());
  }

  @Test
  void refusesTheNameOfAnotherTrain() {
    plan.refuses("is taken", () -> TrainEdits.rename(train("Back 1"), "Local-03"));
  }

  @Test
  void aPinHoldsEveryDepartureAndLeavesNoTrace() {
    PlannedTrain local = train("Local-02");
    plan.edit(
        () ->
            TimetableEdits.whilePinning(
                plan.timetable(),
                () -> TrainEdits.pin(local, plan.schedule(local), plan.index(local))));
    assertTrue(TrainEdits.isPinned(train("Local-02")));
    assertEquals(SIX + 1800 + 330, train("Local-02").calls().get(1).latestDeparture());
    assertFalse(plan.isOutdated());
    plan.edit(() -> TrainEdits.copy(train("Local-02"), 60));
    assertEquals(SIX + 1860, departure("Local 1"));
    assertNull(train("Local 1").calls().get(0).latestDeparture());
    plan.edit(() -> TrainEdits.unpin(train("Local-02")));
    assertEquals(List.of(), series.getExceptions());
  }

  @Test
  void aTrainKeepsItsDepartureOnAPatternThatStartsElsewhere() {
    plan.edit(() -> PatternEdits.assign(train("Express 1").service(), train("Back 1").pattern()));
    assertEquals("E", train("Express 1").calls().get(0).station().getName());
    assertEquals(SIX + 300, departure("Express 1"));
    assertNull(train("Express 1").calls().get(4).earliestDeparture());
  }

  @Test
  void freeNamesCountOn() {
    assertEquals("T011", Names.free("T009", List.of("T009", "T010")));
    assertEquals("Local 2", Names.free("Local", List.of("Local")));
  }

  private PlannedTrain train(String name) {
    return plan.train(name);
  }

  private int departure(String name) {
    return train(name).calls().get(0).earliestDeparture();
  }
}
