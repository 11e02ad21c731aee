package org.marey.analysis.answer;

import org.marey.solver.snapshot.NetworkTrain;

/** Identifies a train from one network or timetable to another. */
public record TrainKey(String line, String train) {
  /** By the line on which it starts, and its name. */
  public static TrainKey of(NetworkTrain train) {
    return new TrainKey(train.line(), train.name());
  }
}
