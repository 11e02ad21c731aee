package org.marey.solver.routing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.marey.solver.routing.RoutingSolution.Start;
import org.marey.solver.routing.RoutingViolation.Kind;

/**
 * Says whether a solution keeps the rules of its problem, and what it costs. It plays the events
 * through in the order given, and shares no logic with any engine. Any thread may use it.
 */
public final class RoutingChecker {
  private static final long NOT_TAKEN = -1;

  private final RoutingProblem problem;

  /** For each train, the place of its first operation among those of all trains. */
  private final int[] firstOperation;

  public RoutingChecker(RoutingProblem problem) {
    this.problem = problem;
    firstOperation = new int[problem.trains().size() + 1];
    for (int train = 0; train < problem.trains().size(); train++) {
      firstOperation[train + 1] = firstOperation[train] + problem.trains().get(train).size();
    }
  }

  /** The first violations, at most so many; none if the solution is valid. */
  public List<RoutingViolation> check(RoutingSolution solution, int most) {
    List<RoutingViolation> found = new ArrayList<>();
    RoutingReplay replay = new RoutingReplay(problem, found);
    List<Start> starts = solution.starts();
    for (int event = 0; event < starts.size() && found.size() < most; event++) {
      replay.play(event, starts.get(event));
    }
    replay.end();
    BigInteger cost = cost(starts);
    if (!cost.equals(BigInteger.valueOf(solution.cost()))) {
      found.add(
          new RoutingViolation(
              Kind.COST,
              RoutingViolation.NO_EVENT,
              List.of(),
              "The solution says that it costs " + solution.cost() + ", but it costs " + cost));
    }
    return List.copyOf(found.subList(0, Math.min(most, found.size())));
  }

  /** What the starts cost, valid or not. A needlessly late one can cost more than a long holds. */
  public BigInteger cost(List<Start> starts) {
    long[] times = new long[firstOperation[problem.trains().size()]];
    Arrays.fill(times, NOT_TAKEN);
    for (Start start : starts) {
      if (problem.has(start.train(), start.operation())) {
        times[firstOperation[start.train()] + start.operation()] = start.time();
      }
    }
    BigInteger sum = BigInteger.ZERO;
    for (DelayCost cost : problem.costs()) {
      long time = times[firstOperation[cost.train()] + cost.operation()];
      if (time >= cost.threshold()) {
        BigInteger late = BigInteger.valueOf(time - cost.threshold());
        sum =
            sum.add(late.multiply(BigInteger.valueOf(cost.perSecond())))
                .add(BigInteger.valueOf(cost.step()));
      }
    }
    return sum;
  }
}
