package org.marey.study;

import java.util.List;
import java.util.OptionalInt;
import org.marey.solver.Result;
import org.marey.solver.Status;

/**
 * Records how one solve of one plan went.
 *
 * @param seconds until the proof, or else until the end
 * @param discreteVariables of the event MIP; empty where that is too large to build
 */
public record SolveTrial(
    Result result, double seconds, List<Sample> trace, OptionalInt discreteVariables) {
  /**
   * The state at one moment.
   *
   * @param gap the percentage of the delay that is not proven, under the rules in force
   */
  public record Sample(double seconds, long nodes, double gap) {}

  /** Whether the engine came to its end, rather than to the time limit. */
  public boolean isProven() {
    return isProven(result);
  }

  static boolean isProven(Result result) {
    return result.status() != Status.FEASIBLE && result.status() != Status.UNKNOWN;
  }
}
