package org.marey.solver.routing;

import java.util.Optional;
import java.util.OptionalLong;
import org.marey.solver.Status;

/**
 * The outcome of a routing solve, or its state so far.
 *
 * @param solution the best, which has passed the checker
 * @param bound no valid solution costs less
 * @param seconds wall-clock time in the solver
 */
public record RoutingResult(
    Status status, Optional<RoutingSolution> solution, long bound, long nodes, double seconds) {
  /** Empty without a solution. */
  public OptionalLong cost() {
    return solution.map(best -> OptionalLong.of(best.cost())).orElse(OptionalLong.empty());
  }

  /** The share of the cost that the bound does not prove, from 0 to 1; 1 without a solution. */
  public double gap() {
    long cost = cost().orElse(-1);
    return cost < 0 ? 1 : cost == 0 ? 0 : (double) (cost - bound) / cost;
  }
}
