package org.marey.solver.routing;

import java.util.List;
import org.marey.solver.routing.Operation.Hold;

/** How late and how costly a solution can be in which nothing starts later than its orders need. */
public final class Horizon {
  private Horizon() {}

  /** The last earliest start, and then all trains one after another on their longest routes. */
  public static long latestTime(RoutingProblem problem) {
    long lastEarliest = 0;
    long sum = 0;
    for (List<Operation> train : problem.trains()) {
      long[] rest = new long[train.size()];
      for (int index = train.size() - 1; index >= 0; index--) {
        Operation operation = train.get(index);
        lastEarliest = Math.max(lastEarliest, operation.earliestStart());
        long own = operation.minDuration() + longestRelease(operation);
        for (int successor : operation.successors()) {
          rest[index] = Math.max(rest[index], own + rest[successor]);
        }
      }
      sum += rest[0];
    }
    return lastEarliest + sum;
  }

  /** Were every operation taken at the {@link #latestTime}. It may be more than a long holds. */
  public static double greatestCost(RoutingProblem problem) {
    long latest = latestTime(problem);
    double sum = 0;
    for (DelayCost cost : problem.costs()) {
      sum += cost.step() + (double) cost.perSecond() * Math.max(0, latest - cost.threshold());
    }
    return sum;
  }

  private static long longestRelease(Operation operation) {
    int longest = 0;
    for (Hold hold : operation.holds()) {
      longest = Math.max(longest, hold.release());
    }
    return longest;
  }
}
