package org.marey.solver.relaxation;

/** Two trains of a corridor, by index. The one that is first in the plan stands in front. */
public record TrainPair(int one, int other) {
  /** Takes the trains in either order. */
  public TrainPair(int one, int other) {
    this.one = Math.min(one, other);
    this.other = Math.max(one, other);
  }
}
