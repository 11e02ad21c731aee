package org.marey.ui.diagram.change;

import org.marey.diagram.traffic.TrainPath;
import org.marey.model.trains.PlannedTrain;
import org.marey.planning.edits.ScheduledTrain;
import org.marey.planning.times.Requested;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.ShownTimes;
import org.marey.ui.document.TrainRef;

/** Connects the paths of a chart with the plan's trains and with the times on show. */
final class ShownTrains {
  private ShownTrains() {}

  /** The path's train as the plan holds it, with its times. */
  static ScheduledTrain of(PlanDocument document, TrainPath path) {
    return new ScheduledTrain(planned(document, path), path.schedule(), path.index());
  }

  /** Of a changed snapshot of the whole plan, the part that this train is in. */
  static Network partOf(Network whole, TrainPath.Id id) {
    return whole.parts().stream()
        .filter(
            part ->
                part.trains().stream()
                    .anyMatch(
                        train -> train.name().equals(id.name()) && train.line().equals(id.line())))
        .findFirst()
        .orElseThrow();
  }

  /** Each train keeps the times that are on show, whatever its limits. Others run as requested. */
  static Schedule asShown(ShownTimes shown, Network part) {
    if (shown.source() == ShownTimes.Source.REQUESTED) {
      return Requested.schedule(part);
    }
    Schedule.Builder times = Schedule.alone(part).toBuilder();
    for (int train = 0; train < part.trains().size(); train++) {
      ShownTimes.Placed old = shown.find(TrainRef.of(part, train)).orElse(null);
      for (int call = 0; old != null && call <= part.train(train).lastCall(); call++) {
        Schedule before = old.schedule();
        times
            .timesOfCall(
                train,
                call,
                before.arrivalOfCall(old.train(), call),
                before.departureOfCall(old.train(), call))
            .trackOfCall(train, call, before.trackOfCall(old.train(), call));
      }
    }
    return times.build();
  }

  /** What the plan holds for the path's train. */
  static PlannedTrain planned(PlanDocument document, TrainPath path) {
    return document.train(new TrainRef(path.id().line(), path.name())).orElseThrow();
  }
}
