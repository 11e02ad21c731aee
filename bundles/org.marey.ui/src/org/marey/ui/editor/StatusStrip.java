package org.marey.ui.editor;

import java.util.Set;
import org.marey.base.text.Wording;
import org.marey.model.Origin;
import org.marey.model.Timetable;
import org.marey.planning.times.DelayWords;
import org.marey.solver.Status;
import org.marey.solver.snapshot.Overtake;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.ShownTimes;
import org.marey.ui.solve.Run;
import org.marey.ui.solve.SolveRun;
import org.marey.ui.solve.Solving;
import org.marey.ui.widgets.Actions;
import org.marey.ui.widgets.Banner;
import org.marey.ui.widgets.Banner.Remedy;
import org.marey.ui.widgets.Banner.Tone;

/** Says under every page what is on show, how good it is, and what to do next. */
final class StatusStrip implements DocumentListener {
  private final Banner banner;
  private final PlanDocument document;

  StatusStrip(Banner banner, PlanDocument document) {
    this.banner = banner;
    this.document = document;
    update();
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    update();
  }

  @Override
  public void solverChanged() {
    update();
  }

  @Override
  public void announced(String news) {
    banner.show(Tone.GOOD, news, new Remedy("Dismiss", this::update));
  }

  private void update() {
    Solving solving = Solving.of(document);
    Run run = solving.latest().orElse(null);
    ShownTimes shown = document.shown();
    if (solving.isRunning()) {
      banner.show(
          Tone.NEUTRAL,
          run.verdict().headline(),
          view("Show progress", "org.marey.ui.solver"),
          new Remedy("Stop", solving::stop));
    } else if (run instanceof SolveRun
        && run.verdict().outlook() == Run.Outlook.FAILED
        && solving.isLatestCurrent()) {
      banner.show(Tone.BAD, run.verdict().headline() + ". " + run.verdict().detail());
    } else if (shown.schedules().isEmpty()) {
      banner.show(Tone.NEUTRAL, "No trains yet. Add some on the Series or the Trains page.");
    } else if (document.timetable() == null) {
      int trains = document.network().trains().size();
      banner.show(
          Tone.NEUTRAL,
          "%s as requested, each as if it ran alone: %s."
              .formatted(Wording.count(trains, "train"), conflicts(shown)),
          remedies(shown, "Solve"));
    } else {
      describe(document.timetable(), shown);
    }
  }

  private void describe(Timetable timetable, ShownTimes shown) {
    String name = "“" + timetable.getName() + "”";
    if (shown.isOutdated() || !shown.mismatches().isEmpty()) {
      banner.show(
          Tone.STALE,
          name + " is outdated: the plan has changed since. It has " + conflicts(shown) + ".",
          remedies(shown, "Solve again"));
      return;
    }
    int overtakes =
        shown.schedules().stream().mapToInt(schedule -> Overtake.in(schedule).size()).sum();
    String facts =
        "%s, %s, %s."
            .formatted(
                DelayWords.amount(document.network(), shown.delay()),
                Wording.count(overtakes, "overtake"),
                conflicts(shown));
    if (shown.violationCount() == 0 && Status.OPTIMAL.id().equals(timetable.getStatus())) {
      banner.show(Tone.GOOD, name + " is proven best: " + facts);
    } else {
      String made =
          timetable.getOrigin() == Origin.SOLVED
              ? " is not proven best: "
              : timetable.getOrigin() == Origin.EDITED
                  ? " was edited by hand: "
                  : " was imported: ";
      banner.show(
          shown.violationCount() > 0 ? Tone.BAD : Tone.NEUTRAL,
          name + made + facts,
          remedies(shown, "Solve"));
    }
  }

  private Remedy[] remedies(ShownTimes shown, String label) {
    Remedy solve = new Remedy(label, () -> SolveTriggers.solve(document));
    return shown.violationCount() == 0
        ? new Remedy[] {solve}
        : new Remedy[] {view("List conflicts", "org.marey.ui.conflicts"), solve};
  }

  private static Remedy view(String label, String id) {
    return new Remedy(label, () -> Actions.showView(id));
  }

  private static String conflicts(ShownTimes shown) {
    int count = shown.violationCount();
    return count == 0 ? "no conflicts" : Wording.count(count, "conflict");
  }
}
