package org.marey.model.trains;

import java.util.List;
import org.marey.model.Service;
import org.marey.model.StoppingPattern;
import org.marey.model.TrainCall;

/**
 * One train that runs, whether the plan lists it or a series yields it. It does not follow later
 * changes to the plan.
 *
 * @param service the train or the series in the model
 * @param number its number in the series, from 1; 0 for a single train
 * @param calls its limits, in running order
 * @param overrides what the model stores for this train alone
 */
public record PlannedTrain(
    String name,
    Service service,
    int number,
    int weight,
    List<PlannedCall> calls,
    List<TrainCall> overrides) {
  /** The pattern of its service. */
  public StoppingPattern pattern() {
    return service.getPattern();
  }
}
