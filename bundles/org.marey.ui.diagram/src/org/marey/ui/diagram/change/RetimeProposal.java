package org.marey.ui.diagram.change;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.Platform;
import org.marey.base.Clock;
import org.marey.diagram.traffic.TrainPath;
import org.marey.model.Series;
import org.marey.planning.edits.Retiming;
import org.marey.planning.edits.ScheduledTrain;
import org.marey.planning.edits.TrainEdits;
import org.marey.solver.snapshot.Call;
import org.marey.ui.document.PlanCommand;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.ShownTimes;
import org.marey.ui.solve.SolveSettings;

/** Turns a drag of trains or of a time handle into a {@link Retiming}, and says what it will do. */
public final class RetimeProposal {
  private final PlanDocument document;
  private final Grip grip;
  private final Retiming.Target target;
  private final Retiming retiming;

  private RetimeProposal(PlanDocument document, List<TrainPath> paths, Grip grip, int seconds) {
    this.document = document;
    this.grip = grip;
    if (document.shown().source() == ShownTimes.Source.REQUESTED) {
      target = Retiming.Target.REQUEST;
    } else if (grip.equals(Grip.TRAIN)
        && Platform.isRunning()
        && SolveSettings.isSolvingAfterEachEdit()) {
      target = Retiming.Target.TIMETABLE_AND_REQUEST;
    } else {
      target = Retiming.Target.TIMETABLE;
    }
    List<ScheduledTrain> trains =
        paths.stream().map(path -> ShownTrains.of(document, path)).toList();
    retiming = new Retiming(trains, grip.part(), seconds, target);
  }

  /**
   * Moves the grip of each path so many seconds to the right.
   *
   * @param paths of the schedules on show, the one that is held first
   * @param remark to add to the words; may be null
   */
  public static Proposal propose(
      PlanDocument document, List<TrainPath> paths, Grip grip, int seconds, String remark) {
    if (document.shown().source() == ShownTimes.Source.SOLVING) {
      return Proposal.refused(
          "This is the solver's best so far", "Stop the solve, or let it finish, to move trains.");
    }
    RetimeProposal proposal = new RetimeProposal(document, paths, grip, seconds);
    Retiming retiming = proposal.retiming;
    Set<TrainPath.Id> changed = new HashSet<>();
    retiming
        .changed()
        .forEach(
            (schedule, indices) ->
                indices.stream()
                    .map(schedule.network()::train)
                    .forEach(train -> changed.add(new TrainPath.Id(train.line(), train.name()))));
    return new Proposal(
        List.copyOf(retiming.changed().keySet()),
        changed,
        proposal.words(paths.get(0), remark),
        new PlanCommand(proposal.label(), () -> retiming.apply(document.timetable())));
  }

  private String label() {
    List<ScheduledTrain> trains = retiming.trains();
    String who = trains.size() == 1 ? trains.get(0).name() : trains.size() + " Trains";
    return switch (grip.part().kind()) {
      case TRAIN -> "Move " + who;
      case DWELL -> "Change Dwell of " + who;
      case RUN -> "Change Running Time of " + who;
    };
  }

  private List<String> words(TrainPath path, String remark) {
    List<ScheduledTrain> trains = retiming.trains();
    boolean whole = grip.equals(Grip.TRAIN);
    int change = grip.sign() * retiming.seconds();
    int value = retiming.value(trains.get(0));
    List<String> words = new ArrayList<>();
    words.add(
        (trains.size() == 1 ? path.name() : path.name() + " and " + (trains.size() - 1) + " more")
            + (change < 0 ? "  −" : "  +")
            + Clock.formatDuration(Math.abs(change)));
    words.add(
        grip.title(path)
            + (whole ? " at " + Clock.format(value) : ": " + Clock.formatDuration(value))
            + (whole || grip.sign() < 0 ? "" : "; its later times follow"));
    if (remark != null) {
      words.add(remark);
    }
    if (hasSeries(true)) {
      words.add("A strict series changes as one");
    }
    words.add(
        target == Retiming.Target.REQUEST
            ? "Changes what is requested" + (hasSeries(false) ? ", not the rest of the series" : "")
            : "Changes the timetable “" + document.timetable().getName() + "”");
    Call old = path.limits(grip.call());
    Call limits = retiming.limits(trains.get(0), grip.call());
    if (limits.maxRun() > old.maxRun() || limits.maxDwell() > old.maxDwell()) {
      words.add(
          limits.maxDwell() > 0 && old.maxDwell() == 0
              ? "It will stop here instead of passing"
              : "Its maximum rises to the same");
    }
    if (target == Retiming.Target.TIMETABLE_AND_REQUEST) {
      words.add("Its request moves as far, and the plan is solved again");
    }
    if (trains.stream().map(ScheduledTrain::planned).anyMatch(TrainEdits::isPinned)) {
      words.add("Pins move along");
    } else if (target == Retiming.Target.TIMETABLE) {
      words.add("Pin it (P) if the next solve is to keep it");
    }
    return words;
  }

  private boolean hasSeries(boolean strict) {
    return retiming.trains().stream()
        .anyMatch(
            train ->
                train.planned().service() instanceof Series series && series.isStrict() == strict);
  }
}
