package org.marey.ui.document;

import org.marey.model.Line;
import org.marey.model.trains.PlannedTrain;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;

/** Identifies a train, single or of a series, by its line and name, as timetables do. */
public record TrainRef(String line, String name) {
  /** For a train of a plan. */
  public static TrainRef of(PlannedTrain train) {
    return new TrainRef(((Line) train.service().eContainer()).getName(), train.name());
  }

  /** For a train of a corridor. */
  public static TrainRef of(Corridor corridor, int train) {
    return new TrainRef(corridor.line(), corridor.train(train).name());
  }

  /** For a train of a network. */
  public static TrainRef of(Network network, int train) {
    return new TrainRef(network.train(train).line(), network.train(train).name());
  }
}
