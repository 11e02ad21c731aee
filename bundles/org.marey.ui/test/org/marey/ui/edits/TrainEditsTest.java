package org.marey.ui.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.marey.model.Series;
import org.marey.model.trains.PlannedTrain;
import org.marey.ui.SamplePlan;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.Shown;
import org.marey.ui.document.TrainRef;

class TrainEditsTest {
  private static final int SIX = 6 * 3600;

  private final PlanDocument document = SamplePlan.openWithTimetable();
  private final Series series = document.line().getSeries().get(0);

  @Test
  void oneTrainOfASeriesDiffersAndMovesWithIt() {
    document.edit("Move", () -> TrainEdits.shiftRequest(train("Local-02"), 120));
    document.edit("Retime", () -> SeriesEdits.retime(series, SIX + 600, SIX + 4200, 1800));
    assertEquals(SIX + 600, departure("Local-01"));
    assertEquals(SIX + 2520, departure("Local-02"));
    document.edit("Move", () -> TrainEdits.shiftRequest(train("Local-02"), -120));
    assertEquals(List.of(), series.getExceptions());
  }

  @Test
  void storedTimesFollowRenamesAndDeletions() {
    document.edit("Rename", () -> SeriesEdits.rename(series, "RB"));
    assertFalse(document.shown().isOutdated());
    document.edit("Rename", () -> TrainEdits.rename(train("RB-02"), "Special"));
    document.edit("Delete", () -> TrainEdits.delete(train("RB-01")));
    assertEquals(SIX + 1800, departure("Special"));
    assertEquals(4, document.timetable().getRuns().size());
    assertEquals(List.of(), document.shown().mismatches());
  }

  @Test
  void refusesTheNameOfAnotherTrain() {
    assertFalse(document.edit("Rename", () -> TrainEdits.rename(train("Back 1"), "Local-03")));
  }

  @Test
  void aPinHoldsEveryDepartureAndLeavesNoTrace() {
    PlannedTrain local = train("Local-02");
    Shown.Placed placed = document.shown().find(TrainRef.of(local)).orElseThrow();
    document.edit(
        "Pin",
        () ->
            TimetableEdits.whilePinning(
                document.timetable(),
                () -> TrainEdits.pin(local, placed.schedule(), placed.train())));
    assertTrue(TrainEdits.isPinned(train("Local-02")));
    assertEquals(SIX + 1800 + 330, train("Local-02").calls().get(1).latestDeparture());
    assertFalse(document.shown().isOutdated());
    document.edit("Copy", () -> TrainEdits.copy(train("Local-02"), 60));
    assertEquals(SIX + 1860, departure("Local 1"));
    assertNull(train("Local 1").calls().get(0).latestDeparture());
    document.edit("Unpin", () -> TrainEdits.unpin(train("Local-02")));
    assertEquals(List.of(), series.getExceptions());
  }

  @Test
  void aTrainKeepsItsDepartureOnAPatternThatStartsElsewhere() {
    document.edit(
        "Assign",
        () -> PatternEdits.assign(train("Express 1").service(), train("Back 1").pattern()));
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
    return SamplePlan.train(document, name);
  }

  private int departure(String name) {
    return train(name).calls().get(0).earliestDeparture();
  }
}
