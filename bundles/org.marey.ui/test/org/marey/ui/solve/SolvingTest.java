package org.marey.ui.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.marey.engine.search.SearchEngine;
import org.marey.model.Station;
import org.marey.model.Timetable;
import org.marey.planning.Timetables;
import org.marey.planning.edits.TimetableEdits;
import org.marey.planning.edits.TrainEdits;
import org.marey.solver.SolveOptions;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.SamplePlan;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.ShownTimes;

@Timeout(60)
class SolvingTest {
  private final SolveOptions options =
      new SolveOptions(Contribution.engine("search", new SearchEngine()));
  private final BlockingQueue<Runnable> uiThread = new LinkedBlockingQueue<>();
  private final PlanDocument document = SamplePlan.open();
  private final Solving solving = new Solving(document, uiThread::add);

  @Test
  void oneUndoTakesASolveBack() throws InterruptedException {
    assertTrue(document.shown().violationCount() > 0);
    solving.solve(options);
    assertEquals(Run.Outlook.PROVEN, await().outlook());
    assertEquals(ShownTimes.Source.STORED, document.shown().source());
    assertEquals(0, document.shown().violationCount());
    document.commandStack().undo();
    assertNull(document.timetable());
    assertFalse(document.isDirty());
  }

  @Test
  void anEditDuringASolveStaysAndOutdatesTheResult() throws InterruptedException {
    Station station = document.line().getStations().get(1);
    solving.solve(options);
    document.edit("Headway", () -> station.setHeadway(200));
    await();
    assertEquals(200, station.getHeadway());
    assertTrue(document.shown().isOutdated());
    assertFalse(solving.isLatestCurrent());
  }

  @Test
  void aSolveReplacesItsOwnTimetableButNoneThatWasEditedOrRenamed() throws InterruptedException {
    solving.solve(options);
    await();
    solving.solve(options);
    await();
    assertEquals(List.of("Solved"), names());
    solving.solve(options);
    document.edit("Drag", () -> TimetableEdits.markEdited(document.timetable()));
    await();
    assertEquals(List.of("Solved", "Solved 2"), names());
    document.edit("Rename", () -> TimetableEdits.rename(document.timetable(), "Best"));
    solving.solve(options);
    await();
    assertEquals(List.of("Solved", "Best", "Solved 2"), names());
  }

  @Test
  void aPlanWithoutATimetableIsLeftAlone() throws InterruptedException {
    Station end = document.line().getStations().get(4);
    document.edit(
        "Window",
        () ->
            TrainEdits.ownCall(SamplePlan.train(document, "Local-01"), end)
                .setLatestDeparture(6 * 3600));
    solving.solve(options);
    assertEquals("No timetable exists", await().headline());
    assertEquals(List.of(), names());
  }

  @Test
  void aBrokenEngineIsNamedAndEndsTheRun() throws InterruptedException {
    solving.solve(
        new SolveOptions(
            Contribution.engine(
                "broken",
                (task, monitor) -> {
                  throw new IllegalStateException("out of order");
                })));
    String detail = await().detail();
    assertTrue(detail.contains("broken") && detail.contains("out of order"), detail);
  }

  @Test
  void aTimetableThatIsValidAndBestIsLeftAlone() throws InterruptedException {
    Schedule own = solveAndTakeTheTrackEarly();
    solving.solve(options);
    await();
    assertEquals(own, document.shown().schedules().get(0));
    assertEquals("optimal", document.timetable().getStatus());
  }

  @Test
  void aTrainThatAnEditDoesNotTouchKeepsItsTimesAndTrack() throws InterruptedException {
    Schedule own = solveAndTakeTheTrackEarly();
    document.edit(
        "Move", () -> TrainEdits.shiftRequest(SamplePlan.train(document, "Local-02"), 60));
    solving.solve(options);
    await();
    Schedule solved = document.shown().schedules().get(0);
    assertEquals(own.departureOfCall(2, 0) + 60, solved.departureOfCall(2, 0));
    assertTrue(EcoreUtil.equals(Timetables.run(own, 3), Timetables.run(solved, 3)));
  }

  @Test
  void delayIsCalledWeightedOnceATrainHasAWeight() throws InterruptedException {
    solving.solve(options);
    assertTrue(await().headline().endsWith(" of delay"));
    document.edit("Weight", () -> TrainEdits.setWeight(SamplePlan.train(document, "Express 1"), 2));
    solving.solve(options);
    assertTrue(await().headline().endsWith(" of weighted delay"));
  }

  /** Local-03 then waits on the second track of its first station, which costs no delay. */
  private Schedule solveAndTakeTheTrackEarly() throws InterruptedException {
    solving.solve(options);
    await();
    Schedule best = document.shown().schedules().get(0);
    int departure = best.departureOfCall(3, 0);
    Schedule own =
        best.toBuilder().timesOfCall(3, 0, departure - 200, departure).trackOfCall(3, 0, 2).build();
    document.edit(
        "Edit", () -> TimetableEdits.putRun(document.timetable(), Timetables.run(own, 3)));
    return own;
  }

  private Run.Verdict await() throws InterruptedException {
    while (solving.isRunning()) {
      uiThread.take().run();
    }
    return solving.latest().orElseThrow().verdict();
  }

  private List<String> names() {
    return document.plan().getTimetables().stream().map(Timetable::getName).toList();
  }
}
