package org.marey.solver.priced;

import java.util.List;

/** What a {@link PricedEngine} found and proved. */
public final class PricedResult {
  private final List<TrainPair> ignored;
  private final double bound;
  private final boolean optimal;

  private PricedResult(List<TrainPair> ignored, double bound, boolean optimal) {
    this.ignored = List.copyOf(ignored);
    this.bound = bound;
    this.optimal = optimal;
  }

  /** The pairs that a best solution ignores, and its delay plus their prices. */
  public static PricedResult optimal(List<TrainPair> ignored, double value) {
    return new PricedResult(ignored, value, true);
  }

  /** The pairs that some good solution ignores, and a proven bound. */
  public static PricedResult cutShort(List<TrainPair> ignored, double bound) {
    return new PricedResult(ignored, bound, false);
  }

  /** A proof that there is no solution, even with every pair ignored. */
  public static PricedResult infeasible() {
    return new PricedResult(List.of(), Double.POSITIVE_INFINITY, false);
  }

  /** Each once. A pair that keeps every rule anyway does not count as ignored. */
  public List<TrainPair> ignored() {
    return ignored;
  }

  /** No solution costs less. Infinite if there is none. */
  public double bound() {
    return bound;
  }

  /** Whether a solution that ignores just those pairs costs no more than the bound. */
  public boolean isOptimal() {
    return optimal;
  }
}
