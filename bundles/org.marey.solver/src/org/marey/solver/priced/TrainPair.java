package org.marey.solver.priced;

/** Two trains of a corridor, by index. The one that is first in the plan stands in front. */
public record TrainPair(int one, int other) {
  /** Takes the trains in either order. */
  public TrainPair(int one, int other) {
    this.one = Math.min(one, other);
    this.other = Math.max(one, other);
  }

  @Override
  public boolean equals(Object object) {
    return object instanceof TrainPair pair && one == pair.one && other == pair.other;
  }

  /** A record's own hash would give thousands of pairs of small numbers the same value. */
  @Override
  public int hashCode() {
    return one * 0x9E3779B1 + other;
  }
}
