package org.marey.ui.solve;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.swt.widgets.Display;
import org.marey.model.Origin;
import org.marey.model.Timetable;
import org.marey.planning.Timetables;
import org.marey.planning.edits.TimetableEdits;
import org.marey.solver.Result;
import org.marey.solver.SolveOptions;
import org.marey.solver.engine.Memory;
import org.marey.solver.plugins.Plugins;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.ShownTimes;

/**
 * Solves one document in the background, one run at a time. A solve works on a snapshot and only
 * ever adds or replaces a timetable of its own, so edits made meanwhile are safe.
 */
public final class Solving {
  private static final String NAME = "Solved";

  private final PlanDocument document;
  private final Executor uiThread;
  private final Memory memory = new Memory();
  private Run latest;
  private boolean editedMeanwhile;
  private long previewedDelay;

  Solving(PlanDocument document, Executor uiThread) {
    this.document = document;
    this.uiThread = uiThread;
    document
        .commandStack()
        .addCommandStackEventListener(
            event -> editedMeanwhile |= event.getDetail() != CommandStack.PRE_EXECUTE);
  }

  /** The document's own. */
  public static Solving of(PlanDocument document) {
    Display display = Display.getCurrent();
    return document.companion(
        Solving.class,
        owner ->
            new Solving(
                owner,
                work -> {
                  if (!display.isDisposed()) {
                    display.asyncExec(work);
                  }
                }));
  }

  /** The run that is going on, or else the last. */
  public Optional<Run> latest() {
    return Optional.ofNullable(latest);
  }

  /** Whether a solve or a bound is going on. */
  public boolean isRunning() {
    return latest != null && latest.isRunning();
  }

  /** Whether the latest run was for the plan as it is now. */
  public boolean isLatestCurrent() {
    return latest != null && latest.network.parts().equals(document.network().parts());
  }

  /** Starts a solve in place of any run that is going on. */
  public void solve(SolveOptions options) {
    SolveOptions chosen = options.withMemory(memory);
    if (document.shown().source() != ShownTimes.Source.REQUESTED) {
      chosen = chosen.withReferences(document.shown().schedules());
    }
    // Other engines and rules are chosen to be compared, which a head start would spoil.
    if (document.shown().source() != ShownTimes.Source.REQUESTED
        && options.engine().id().equals(Plugins.DEFAULT_ENGINE)
        && options.rules().isEmpty()) {
      chosen = chosen.withStarts(document.shown().schedules());
    }
    SolveRun run = new SolveRun(document.network(), chosen);
    start("Solving", run, () -> run.result().ifPresent(this::preview), () -> finish(run));
  }

  /** Starts a Lagrangian bound in place of any run that is going on. */
  public void bound(SolveSettings settings) {
    ShownTimes shown = document.shown();
    double known = shown.violationCount() == 0 ? shown.delay() : Double.NaN;
    start("Bounding", new BoundRun(document.network(), settings, known), () -> {}, () -> {});
  }

  /** The run ends soon, with the best that it has. */
  public void stop() {
    latest().ifPresent(Run::stop);
  }

  /** Stops the run, and takes nothing from it. */
  public void abandon() {
    stop();
    latest = null;
    document.preview(null);
  }

  private void start(String name, Run run, Runnable onProgress, Runnable onEnd) {
    abandon();
    latest = run;
    editedMeanwhile = false;
    previewedDelay = Long.MAX_VALUE;
    run.start(
        name + " " + document.name(), uiThread, ifLatest(run, onProgress), ifLatest(run, onEnd));
    document.tellSolverChanged();
  }

  private Runnable ifLatest(Run run, Runnable work) {
    return () -> {
      if (run == latest) {
        work.run();
        document.tellSolverChanged();
      }
    };
  }

  private void preview(Result soFar) {
    List<Schedule> schedules = soFar.schedules();
    if (!editedMeanwhile && !schedules.isEmpty() && soFar.delay().getAsLong() < previewedDelay) {
      previewedDelay = soFar.delay().getAsLong();
      document.preview(schedules);
    }
  }

  private void finish(SolveRun run) {
    run.result().filter(result -> result.status().hasTimetable()).ifPresent(this::store);
    document.preview(null);
  }

  private void store(Result result) {
    boolean show = !editedMeanwhile || document.timetable() == null || isLatestCurrent();
    document.edit(
        "Solve",
        () -> {
          Timetable solved = Timetables.of(NAME, result);
          List<Timetable> timetables = document.plan().getTimetables();
          // One that the user has renamed or edited is theirs to keep.
          Timetable old =
              timetables.stream()
                  .filter(timetable -> timetable.getOrigin() == Origin.SOLVED)
                  .filter(timetable -> timetable.getName().matches(NAME + "( \\d+)?"))
                  .reduce(null, (earlier, later) -> later);
          if (old != null) {
            solved.setName(old.getName());
            timetables.remove(old);
          }
          TimetableEdits.add(document.plan(), solved);
          if (show || document.timetable() == old) {
            document.showTimetable(solved);
          }
        });
  }
}
