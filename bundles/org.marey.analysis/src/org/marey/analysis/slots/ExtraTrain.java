package org.marey.analysis.slots;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.marey.analysis.PlanLookup;
import org.marey.analysis.TimeTransfer;
import org.marey.base.text.Wording;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Origin;
import org.marey.model.PatternCall;
import org.marey.model.Plan;
import org.marey.model.StoppingPattern;
import org.marey.model.Timetable;
import org.marey.model.Train;
import org.marey.model.TrainCall;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.planning.Snapshots;
import org.marey.planning.Timetables;
import org.marey.planning.edits.TimetableEdits;
import org.marey.planning.edits.TrainEdits;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkTrain;

/** Puts the train of a slot into a plan. */
public final class ExtraTrain {
  private static final String NAME = "Extra";

  private ExtraTrain() {}

  /** A name that no train or series of the plan has. */
  public static String freeName(Plan plan) {
    Set<String> taken = new HashSet<>();
    for (Line line : plan.getLines()) {
      line.getTrains().forEach(train -> taken.add(train.getName()));
      line.getSeries().forEach(series -> taken.add(series.getName()));
    }
    plan.getTimetables()
        .forEach(timetable -> timetable.getRuns().forEach(run -> taken.add(run.getTrain())));
    return Wording.freeName(NAME, taken::contains);
  }

  /** Adds the train, and a timetable with it beside the plan's others. */
  public static Timetable take(Plan plan, SlotRequest request, Slot slot) {
    NetworkTrain extra = request.extra();
    PlannedTrain like = PlanLookup.train(plan, request.like());
    Line line = PlanLookup.line(plan, extra.line());
    Train train = MareyFactory.eINSTANCE.createTrain();
    train.setName(extra.name());
    train.setWeight(extra.weight());
    line.getTrains().add(train);
    if (request.timetable().network().trains().contains(ExtraRun.like(extra, like.name()))) {
      train.setPattern(like.pattern());
      for (TrainCall call : EcoreUtil.copyAll(like.overrides())) {
        call.setEarliestDeparture(null);
        call.setLatestDeparture(null);
        call.setPinnedDeparture(null);
        train.getCalls().add(call);
      }
    } else {
      train.setPattern(pattern(plan, request, like.pattern()));
    }
    TrainCall first = TrainEdits.ownCall(Trains.of(train), 0);
    first.setEarliestDeparture(requested(slot));
    first.setLatestDeparture(request.window().to());
    TrainEdits.tidy(Trains.of(train));
    return TimetableEdits.add(
        plan,
        Timetables.of(
            "With " + extra.name(),
            Origin.EDITED,
            TimeTransfer.ontoParts(
                Snapshots.network(plan), List.of(request.timetable(), slot.schedule()))));
  }

  /** For a train with a way of its own. */
  private static StoppingPattern pattern(Plan plan, SlotRequest request, StoppingPattern like) {
    NetworkTrain extra = request.extra();
    Network network = request.timetable().network();
    Line home = PlanLookup.line(plan, extra.line());
    StoppingPattern pattern = MareyFactory.eINSTANCE.createStoppingPattern();
    pattern.setName(
        Wording.freeName(
            extra.name(),
            home.getPatterns().stream().map(StoppingPattern::getName).toList()::contains));
    pattern.setType(like.getType());
    pattern.setColour(like.getColour());
    for (NetworkCall call : extra.calls()) {
      Line line =
          pattern.getCalls().isEmpty()
              ? home
              : PlanLookup.line(plan, network.section(call.section()).line());
      String name = network.station(call.station()).name();
      PatternCall own = MareyFactory.eINSTANCE.createPatternCall();
      own.setStation(
          line.getStations().stream()
              .filter(one -> one.getName().equals(name))
              .findFirst()
              .orElseThrow());
      own.setMinRun(call.limits().minRun());
      own.setMaxRun(call.limits().maxRun());
      own.setMinDwell(call.limits().minDwell());
      own.setMaxDwell(call.limits().maxDwell());
      own.setUseTracks(call.tracks().isEmpty() ? null : call.tracks());
      own.setStopLoss(call.stopLoss());
      pattern.getCalls().add(own);
    }
    home.getPatterns().add(pattern);
    return pattern;
  }

  /**
   * The slot lets the new train lose each tie of a fixed dispatch, but a plan lists series last.
   */
  private static int requested(Slot slot) {
    NetworkTrain added = slot.journey().train();
    Network network = slot.schedule().network();
    boolean tied =
        network.fixedDispatch()
            && network.trains().stream()
                .anyMatch(
                    other ->
                        other != added
                            && other.call(0).station() == added.call(0).station()
                            && other.requestedDeparture() == added.requestedDeparture());
    return added.requestedDeparture() + (tied ? 1 : 0);
  }
}
