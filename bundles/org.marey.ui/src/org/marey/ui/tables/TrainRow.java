package org.marey.ui.tables;

import org.marey.model.Line;
import org.marey.model.Series;
import org.marey.model.Service;
import org.marey.model.Train;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.planning.edits.EditRefused;
import org.marey.ui.document.TrainRef;

/**
 * Stands for a train in a table, and stays the same row when the train is renamed.
 *
 * @param number in its series; 0 for a single train
 */
public record TrainRow(Service service, int number) {
  /** The row of that train. */
  public static TrainRow of(PlannedTrain train) {
    return new TrainRow(train.service(), train.number());
  }

  String name() {
    return service instanceof Series series ? Trains.name(series, number) : service.getName();
  }

  TrainRef ref() {
    return new TrainRef(((Line) service.eContainer()).getName(), name());
  }

  /** As it is at this moment, also in the middle of a command. */
  PlannedTrain now() {
    if (service instanceof Series series) {
      return Trains.of(series).stream()
          .filter(train -> train.number() == number)
          .findFirst()
          .orElseThrow(() -> new EditRefused(name() + " does not run."));
    }
    return Trains.of((Train) service);
  }
}
