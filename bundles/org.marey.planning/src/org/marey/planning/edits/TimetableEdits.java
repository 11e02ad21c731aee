package org.marey.planning.edits;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.marey.model.Dispatch;
import org.marey.model.Line;
import org.marey.model.Origin;
import org.marey.model.Plan;
import org.marey.model.StoppingPattern;
import org.marey.model.Timetable;
import org.marey.model.TrainRun;
import org.marey.planning.Snapshots;
import org.marey.planning.Timetables;
import org.marey.solver.snapshot.Network;

/** Changes a plan's named timetables, and keeps them in step with changes to the plan. */
public final class TimetableEdits {
  private TimetableEdits() {}

  /** Adds the timetable under its name, or under the next that is free. */
  public static Timetable add(Plan plan, Timetable timetable) {
    timetable.setName(Names.free(timetable.getName(), names(plan)));
    plan.getTimetables().add(timetable);
    return timetable;
  }

  /** Refuses a name that is empty or taken. */
  public static void rename(Timetable timetable, String name) {
    Plan plan = (Plan) timetable.eContainer();
    timetable.setName(Names.checked("timetable", name, timetable.getName(), names(plan)));
  }

  /** Says that a hand has changed its times, so that nothing is proven of it any more. */
  public static void markEdited(Timetable timetable) {
    timetable.setOrigin(Origin.EDITED);
    timetable.setStatus(null);
    timetable.setBound(null);
  }

  /** Gives one train these times by hand, in place of any that it had. */
  public static void putRun(Timetable timetable, TrainRun run) {
    markEdited(timetable);
    List<TrainRun> runs = timetable.getRuns();
    for (int index = 0; index < runs.size(); index++) {
      TrainRun old = runs.get(index);
      if (old.getTrain().equals(run.getTrain()) && old.getLine().equals(run.getLine())) {
        runs.set(index, run);
        return;
      }
    }
    runs.add(run);
  }

  /**
   * The same for times that only follow a change to the plan. A solver's timetable does not become
   * the user's by that, so the next solve still replaces it.
   */
  static void followPlan(Timetable timetable, TrainRun run) {
    boolean solved = timetable.getOrigin() == Origin.SOLVED;
    putRun(timetable, run);
    if (solved) {
      timetable.setOrigin(Origin.SOLVED);
    }
  }

  /**
   * Runs an edit that pins trains where this timetable has them. That only rules out other
   * timetables, so this one stays current, and what was proven of it holds.
   */
  public static void whilePinning(Timetable timetable, Runnable pinning) {
    // Pins can change a fixed dispatch order, and so allow timetables too.
    if (timetable == null || ((Plan) timetable.eContainer()).getDispatch() == Dispatch.FIXED) {
      pinning.run();
      return;
    }
    Network before = Snapshots.network((Plan) timetable.eContainer());
    pinning.run();
    if (Timetables.fingerprint(before).equals(timetable.getPlanFingerprint())) {
      Network after = Snapshots.network((Plan) timetable.eContainer());
      timetable.setPlanFingerprint(Timetables.fingerprint(after));
      if (timetable.getBound() != null) {
        // Delay counts from running alone, which a pin moves.
        timetable.setBound(
            Math.max(0, timetable.getBound() + before.objectiveAlone() - after.objectiveAlone()));
      }
    }
  }

  /** The line's runs in all timetables. */
  static List<TrainRun> runs(Line line) {
    return ((Plan) line.eContainer())
        .getTimetables().stream()
            .flatMap(timetable -> timetable.getRuns().stream())
            .filter(run -> run.getLine().equals(line.getName()))
            .toList();
  }

  /** Those of some of its trains. */
  static List<TrainRun> runs(Line line, Set<String> trains) {
    return runs(line).stream().filter(run -> trains.contains(run.getTrain())).toList();
  }

  /** Those of the trains that follow the pattern. */
  static List<TrainRun> runs(StoppingPattern pattern) {
    return runs(PatternEdits.line(pattern), PatternEdits.trainNames(pattern));
  }

  /** Follows trains from old names to new. Times left over under a new name give way. */
  static void renameTrains(Line line, Map<String, String> names) {
    for (TrainRun run : runs(line)) {
      if (names.containsKey(run.getTrain())) {
        run.setTrain(names.get(run.getTrain()));
      } else if (names.containsValue(run.getTrain())) {
        remove(run);
      }
    }
  }

  static void remove(TrainRun run) {
    ((Timetable) run.eContainer()).getRuns().remove(run);
  }

  /** Runs a change of names alone, which outdates no timetable. */
  static void keepingCurrent(Line line, Runnable renaming) {
    Plan plan = (Plan) line.eContainer();
    String before = plan.getTimetables().isEmpty() ? null : fingerprint(plan);
    List<Timetable> current =
        plan.getTimetables().stream()
            .filter(timetable -> before != null && before.equals(timetable.getPlanFingerprint()))
            .toList();
    renaming.run();
    if (!current.isEmpty()) {
      String after = fingerprint(plan);
      current.forEach(timetable -> timetable.setPlanFingerprint(after));
    }
  }

  private static String fingerprint(Plan plan) {
    try {
      return Timetables.fingerprint(Snapshots.network(plan));
    } catch (IllegalArgumentException | IndexOutOfBoundsException halfEdited) {
      // Between two cells of a paste a minimum may be above its maximum. No timetable fits that.
      return null;
    }
  }

  private static List<String> names(Plan plan) {
    return plan.getTimetables().stream().map(Timetable::getName).toList();
  }
}
