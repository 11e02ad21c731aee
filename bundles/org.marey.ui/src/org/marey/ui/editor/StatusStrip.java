package org.marey.ui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.marey.base.Clock;
import org.marey.model.Origin;
import org.marey.model.Timetable;
import org.marey.solver.Status;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Overtake;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.Aspect;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.Place;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.Shown;
import org.marey.ui.document.TrainRef;
import org.marey.ui.document.Words;
import org.marey.ui.solve.Run;
import org.marey.ui.solve.SolveRun;
import org.marey.ui.solve.Solving;
import org.marey.ui.widgets.Banner;
import org.marey.ui.widgets.Banner.Remedy;
import org.marey.ui.widgets.Banner.Tone;

/** Says under every page what is on show, how good it is, and what to do next. */
final class StatusStrip implements DocumentListener {
  private record Sighting(List<TrainRef> trains, Place place) {}

  private final Banner banner;
  private final PlanDocument document;
  private int visited;

  StatusStrip(Banner banner, PlanDocument document) {
    this.banner = banner;
    this.document = document;
    update();
  }

  @Override
  public void changed(Set<Aspect> aspects) {
    update();
  }

  @Override
  public void solverChanged() {
    update();
  }

  private void update() {
    Solving solving = Solving.of(document);
    Run run = solving.latest().orElse(null);
    Shown shown = document.shown();
    if (solving.isRunning()) {
      banner.show(Tone.NEUTRAL, run.verdict().headline(), new Remedy("Stop", solving::stop));
    } else if (run instanceof SolveRun
        && run.verdict().outlook() == Run.Outlook.FAILED
        && solving.isLatestCurrent()) {
      banner.show(Tone.BAD, run.verdict().headline() + ". " + run.verdict().detail());
    } else if (shown.schedules().isEmpty()) {
      banner.show(Tone.NEUTRAL, "No trains yet. Add some on the Series or the Trains page.");
    } else if (document.timetable() == null) {
      int trains =
          document.corridors().stream().mapToInt(corridor -> corridor.trains().size()).sum();
      banner.show(
          Tone.NEUTRAL,
          "%s as requested, each as if it ran alone: %s."
              .formatted(Words.count(trains, "train"), conflicts(shown)),
          solve("Solve"));
    } else {
      describe(document.timetable(), shown);
    }
  }

  private void describe(Timetable timetable, Shown shown) {
    String name = "“" + timetable.getName() + "”";
    if (shown.isOutdated() || !shown.mismatches().isEmpty()) {
      banner.show(
          Tone.STALE,
          name + " is outdated: the plan has changed since. It has " + conflicts(shown) + ".",
          solve("Solve again"));
      return;
    }
    List<Sighting> overtakes = overtakes(shown);
    List<Remedy> remedies = new ArrayList<>();
    if (!overtakes.isEmpty()) {
      remedies.add(new Remedy("Next overtake", () -> visit(overtakes)));
    }
    String facts =
        "%s, %s, %s."
            .formatted(
                shown.delay() == 0 ? "no delay" : Clock.formatDuration(shown.delay()) + " of delay",
                Words.count(overtakes.size(), "overtake"),
                conflicts(shown));
    if (shown.violationCount() == 0 && Status.OPTIMAL.id().equals(timetable.getStatus())) {
      banner.show(Tone.GOOD, name + " is proven best: " + facts, remedies.toArray(Remedy[]::new));
    } else {
      String made =
          timetable.getOrigin() == Origin.SOLVED
              ? " is not proven best: "
              : timetable.getOrigin() == Origin.EDITED
                  ? " was edited by hand: "
                  : " was imported: ";
      remedies.add(solve("Solve"));
      banner.show(
          shown.violationCount() > 0 ? Tone.BAD : Tone.NEUTRAL,
          name + made + facts,
          remedies.toArray(Remedy[]::new));
    }
  }

  private void visit(List<Sighting> overtakes) {
    Sighting next = overtakes.get(visited++ % overtakes.size());
    document.select(next.trains(), this);
    document.reveal(next.place());
  }

  /** In the order of time. */
  private static List<Sighting> overtakes(Shown shown) {
    List<Sighting> overtakes = new ArrayList<>();
    for (Schedule schedule : shown.schedules()) {
      Corridor corridor = schedule.corridor();
      for (Overtake overtake : Overtake.in(schedule)) {
        TrainRef waiting = TrainRef.of(corridor, overtake.overtaken());
        overtakes.add(
            new Sighting(
                List.of(waiting, TrainRef.of(corridor, overtake.overtaker())),
                new Place(
                    waiting,
                    corridor.station(overtake.station()).name(),
                    schedule.departure(overtake.overtaker(), overtake.station()))));
      }
    }
    overtakes.sort(Comparator.comparing(overtake -> overtake.place().time()));
    return overtakes;
  }

  private Remedy solve(String label) {
    return new Remedy(label, () -> SolveTriggers.solve(document));
  }

  private static String conflicts(Shown shown) {
    int count = shown.violationCount();
    return count == 0 ? "no conflicts" : Words.count(count, "conflict");
  }
}
