package org.marey.ui.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.marey.engine.search.SearchEngine;
import org.marey.model.Station;
import org.marey.model.Timetable;
import org.marey.planning.edits.TimetableEdits;
import org.marey.planning.edits.TrainEdits;
import org.marey.solver.SolveOptions;
import org.marey.solver.plugins.Contribution;
import org.marey.ui.SamplePlan;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.Shown;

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
    assertEquals(Shown.Source.STORED, document.shown().source());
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
