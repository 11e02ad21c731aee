package org.marey.ui.diagram.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.marey.diagram.traffic.TrainPath;
import org.marey.model.trains.PlannedTrain;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.Shown;
import org.marey.ui.document.TrainRef;

/** Carries times over to changed trains. */
final class Schedules {
  private Schedules() {}

  /** The same trains with other limits. A corridor stays one. */
  static Network withLimits(Network network, Map<Integer, List<Call>> limits) {
    if (network.corridor().isPresent()) {
      Corridor corridor = network.corridor().get();
      List<CorridorTrain> trains = new ArrayList<>(corridor.trains());
      limits.forEach((index, calls) -> trains.set(index, trains.get(index).withCalls(calls)));
      return trains.equals(corridor.trains()) ? network : Network.of(corridor.withTrains(trains));
    }
    List<NetworkTrain> trains = new ArrayList<>(network.trains());
    limits.forEach(
        (index, calls) -> {
          NetworkTrain train = trains.get(index);
          trains.set(
              index,
              train.withCalls(
                  IntStream.range(0, calls.size())
                      .mapToObj(call -> train.call(call).withLimits(calls.get(call)))
                      .toList()));
        });
    return trains.equals(network.trains()) ? network : network.withTrains(trains, network.links());
  }

  /** Each train keeps the times that are on show, whatever its limits. Others run as requested. */
  static Schedule.Builder asShown(Shown shown, Network part) {
    Schedule.Builder times = Schedule.alone(part).toBuilder();
    for (int train = 0; train < part.trains().size(); train++) {
      Shown.Placed old = shown.find(TrainRef.of(part, train)).orElse(null);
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
    return times;
  }

  /** What the plan holds for the path's train. */
  static PlannedTrain planned(PlanDocument document, TrainPath path) {
    return document.train(new TrainRef(path.id().line(), path.name())).orElseThrow();
  }
}
