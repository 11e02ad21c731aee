package org.marey.solver.mip;

import java.util.Optional;

/** Holds what a {@link MipEngine} found and proved. All is within the library's tolerances. */
public final class MipResult {
  private final double[] values;
  private final boolean optimal;
  private final double bound;
  private final long nodes;

  private MipResult(double[] values, boolean optimal, double bound, long nodes) {
    this.values = values == null ? null : values.clone();
    this.optimal = optimal;
    this.bound = bound;
    this.nodes = nodes;
  }

  /** A solution that is proven best, and the bound that proves it. */
  public static MipResult optimal(double[] values, double bound, long nodes) {
    return new MipResult(values, true, bound, nodes);
  }

  /** No proof. The values are null without a solution, the bound negative infinity without one. */
  public static MipResult cutShort(double[] values, double bound, long nodes) {
    return new MipResult(values, false, bound, nodes);
  }

  /** A proof that there is no solution. */
  public static MipResult infeasible(long nodes) {
    return new MipResult(null, false, Double.POSITIVE_INFINITY, nodes);
  }

  /** A copy of the best solution; {@link Mip#objective} gives its value. */
  public Optional<double[]> values() {
    return Optional.ofNullable(values).map(double[]::clone);
  }

  /** Whether the solution is proven best. */
  public boolean isOptimal() {
    return optimal;
  }

  /** Whether it is proven that there is no solution. */
  public boolean isInfeasible() {
    return bound == Double.POSITIVE_INFINITY;
  }

  /** No solution has a smaller objective, its constant included. It may be infinite. */
  public double bound() {
    return bound;
  }

  /** Of the branch-and-bound tree. */
  public long nodes() {
    return nodes;
  }

  /**
   * A library's bound as a bound on a delay: rounded up to a whole second, once what rounding
   * errors may have added is taken off, and never negative.
   */
  public static long wholeBound(double bound) {
    double error = Math.min(0.5, 0.01 + 1e-6 * Math.abs(bound));
    return bound > 0 ? (long) Math.ceil(bound - error) : 0;
  }
}
