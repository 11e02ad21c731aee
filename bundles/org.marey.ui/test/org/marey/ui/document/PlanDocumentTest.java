package org.marey.ui.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.model.Timetable;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.planning.edits.PatternEdits;
import org.marey.planning.edits.PlanEdits;
import org.marey.planning.edits.SeriesEdits;
import org.marey.planning.edits.StationEdits;
import org.marey.planning.edits.TrainEdits;
import org.marey.ui.SamplePlan;

class PlanDocumentTest implements DocumentListener {
  private final PlanDocument document = SamplePlan.openWithTimetable();
  private final Station first = document.line().getStations().get(0);
  private final List<Set<DocumentPart>> events = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();

  @BeforeEach
  void listen() {
    document.addListener(this);
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    events.add(aspects);
  }

  @Override
  public void refused(String edit, String reason) {
    refusals.add(reason);
  }

  @Test
  void tellsOnceOfACommandWithManyChanges() {
    document.edit("Add", () -> document.showLine(PlanEdits.addLine(document.plan(), 4)));
    assertEquals(List.of(Set.of(DocumentPart.values())), events);
  }

  @Test
  void takesBackAnEditThatLeavesThePlanInvalidAndKeepsTheRedo() {
    document.edit("Tracks", () -> first.setTracks(3));
    document.commandStack().undo();
    assertFalse(
        document.edit(
            "Both",
            () -> {
              first.setKm(-1.0);
              first.setHeadway(0);
            }));
    assertEquals(0.0, first.getKm());
    assertTrue(refusals.get(0).contains("headway"), refusals::toString);
    assertTrue(document.commandStack().canRedo());
  }

  @Test
  void dropsAnEditThatChangesNothing() {
    document.edit("Same", () -> first.setTracks(first.getTracks()));
    assertFalse(document.isDirty());
    assertEquals(List.of(), events);
  }

  @Test
  void isCleanOnlyAtTheSavedState() {
    document.edit("Tracks", () -> first.setTracks(3));
    document.markSaved(Path.of("a.marey"));
    assertFalse(document.isDirty());
    document.commandStack().undo();
    assertTrue(document.isDirty());
    document.edit("Tracks", () -> first.setTracks(4));
    assertTrue(document.isDirty());
  }

  @Test
  void undoShowsTheDeletedTimetableAgain() {
    Timetable stored = document.timetable();
    document.edit("Delete", () -> document.plan().getTimetables().clear());
    assertEquals(ShownTimes.Source.REQUESTED, document.shown().source());
    document.commandStack().undo();
    assertSame(stored, document.timetable());
  }

  @Test
  void forgetsSelectedItemsThatAreGone() {
    PlannedTrain express = SamplePlan.train(document, "Express 1");
    document.select(List.of(TrainRef.of(express), first), this);
    document.edit("Delete", () -> TrainEdits.delete(express));
    assertEquals(List.of(first), document.selection());
  }

  @Test
  void keepsATrainSelectedWhenItIsRenamed() {
    PlannedTrain express = SamplePlan.train(document, "Express 1");
    document.select(List.of(TrainRef.of(express)), this);
    document.edit("Rename", () -> TrainEdits.rename(express, "X"));
    assertEquals(List.of(new TrainRef("Line 1", "X")), document.selection());
  }

  @Test
  void undoesAReload() {
    Plan before = EcoreUtil.copy(document.plan());
    document.edit(
        "Reload", () -> PlanEdits.replaceContents(document.plan(), SamplePlan.open().plan()));
    assertEquals(List.of(), document.plan().getTimetables());
    assertSame(document.plan(), document.line().eContainer());
    document.commandStack().undo();
    assertTrue(EcoreUtil.equals(before, document.plan()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void randomEditsKeepThePlanValidAndUndoExactly(int seed) {
    Random random = new Random(seed);
    Plan before = EcoreUtil.copy(document.plan());
    for (int step = 0; step < 60; step++) {
      document.edit("Edit", () -> editAtRandom(document.line(), random));
      document.shown();
    }
    // The validator's messages start with the line; the edits' own refusals do not.
    assertEquals(List.of(), refusals.stream().filter(reason -> reason.startsWith("Line")).toList());
    Plan after = EcoreUtil.copy(document.plan());
    while (document.commandStack().canUndo()) {
      document.commandStack().undo();
    }
    assertTrue(EcoreUtil.equals(before, document.plan()));
    while (document.commandStack().canRedo()) {
      document.commandStack().redo();
    }
    assertTrue(EcoreUtil.equals(after, document.plan()));
  }

  private void editAtRandom(Line line, Random random) {
    List<Station> stations = line.getStations();
    Station station = any(stations, random);
    PlannedTrain train = any(Trains.of(line), random);
    switch (random.nextInt(11)) {
      case 0, 1 -> StationEdits.insert(line, random.nextInt(stations.size() + 1));
      case 2 -> StationEdits.remove(station);
      case 3 -> StationEdits.move(station, random.nextInt(stations.size()));
      case 4 -> TrainEdits.copy(train, 60);
      case 5 -> TrainEdits.rename(train, "T" + random.nextInt(9));
      case 6 -> TrainEdits.shiftRequest(train, random.nextInt(600));
      case 7 -> PatternEdits.setRoute(train.pattern(), station, any(stations, random));
      case 8 -> PatternEdits.assign(train.service(), any(line.getPatterns(), random));
      case 9 -> SeriesEdits.rename(line.getSeries().get(0), "S" + random.nextInt(9));
      default -> {
        var call = any(train.calls().subList(1, train.calls().size()), random);
        TrainEdits.ownCall(train, call.station()).setMinRun((call.minRun() + call.maxRun()) / 2);
      }
    }
  }

  private static <T> T any(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
