package org.marey.analysis;

import org.marey.analysis.answer.TrainKey;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;

/** Finds in a plan what its snapshot names. */
public final class PlanLookup {
  private PlanLookup() {}

  /** The plan must have it. */
  public static Line line(Plan plan, String name) {
    return plan.getLines().stream()
        .filter(one -> one.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** The plan must have it. */
  public static PlannedTrain train(Plan plan, TrainKey key) {
    return Trains.of(line(plan, key.line())).stream()
        .filter(one -> one.name().equals(key.train()))
        .findFirst()
        .orElseThrow();
  }
}
