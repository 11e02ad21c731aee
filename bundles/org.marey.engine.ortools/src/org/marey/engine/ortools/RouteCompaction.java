package org.marey.engine.ortools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.marey.solver.routing.DelayCost;
import org.marey.solver.routing.Operation;
import org.marey.solver.routing.Operation.Hold;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.routing.RoutingSolution;
import org.marey.solver.routing.RoutingSolution.Start;

/**
 * Keeps the routes and orders of a solution of the {@link RouteOrderModel}, and starts everything
 * as early as they allow. On the way it finds the trains that clash because the model does not yet
 * keep them apart.
 */
final class RouteCompaction {
  private static final int NOBODY = -1;

  private final RoutingProblem problem;
  private final List<Start> starts = new ArrayList<>();
  private final Set<List<Integer>> clashes = new LinkedHashSet<>();
  private final Start[] current;
  private final int[] lastUser;
  private final boolean[] occupied;
  private final long[] freeFrom;

  /** As {@link #freeFrom}, by the model's times. */
  private final long[] freeInModel;

  private boolean valid = true;

  RouteCompaction(RoutingProblem problem, List<Start> ofModel) {
    this.problem = problem;
    current = new Start[problem.trains().size()];
    lastUser = new int[problem.resources().size()];
    Arrays.fill(lastUser, NOBODY);
    occupied = new boolean[lastUser.length];
    freeFrom = new long[lastUser.length];
    freeInModel = new long[lastUser.length];
    ofModel.forEach(this::place);
  }

  /**
   * Pairs of trains. With none, there is a {@link #solution} that costs no more than the model's.
   */
  Set<List<Integer>> clashes() {
    return clashes;
  }

  Optional<RoutingSolution> solution() {
    if (!valid) {
      return Optional.empty();
    }
    long[][] times = new long[current.length][];
    for (int train = 0; train < times.length; train++) {
      times[train] = new long[problem.trains().get(train).size()];
      Arrays.fill(times[train], Long.MIN_VALUE);
    }
    starts.forEach(start -> times[start.train()][start.operation()] = start.time());
    long cost = 0;
    for (DelayCost part : problem.costs()) {
      long time = times[part.train()][part.operation()];
      cost +=
          time < part.threshold() ? 0 : part.step() + part.perSecond() * (time - part.threshold());
    }
    return Optional.of(
        new RoutingSolution(
            cost, starts.stream().sorted(Comparator.comparingLong(Start::time)).toList()));
  }

  private void place(Start inModel) {
    int train = inModel.train();
    Operation operation = operation(inModel);
    Start before = current[train];
    long ready = before == null ? 0 : before.time() + operation(before).minDuration();
    long time = Math.max(ready, operation.earliestStart());
    for (Hold hold : operation.holds()) {
      int resource = hold.resource();
      if (lastUser[resource] != train && lastUser[resource] != NOBODY) {
        time = Math.max(time, freeFrom[resource]);
        valid &= !occupied[resource];
        if (occupied[resource] || inModel.time() < freeInModel[resource]) {
          clashes.add(List.of(lastUser[resource], train));
        }
      }
    }
    valid &= time <= RouteVariables.latest(operation);
    for (Hold hold : before == null ? List.<Hold>of() : operation(before).holds()) {
      int resource = hold.resource();
      if (lastUser[resource] == train) {
        occupied[resource] = false;
        freeFrom[resource] = Math.max(freeFrom[resource], time + hold.release());
        freeInModel[resource] = Math.max(freeInModel[resource], inModel.time() + hold.release());
      }
    }
    for (Hold hold : operation.holds()) {
      int resource = hold.resource();
      freeInModel[resource] = lastUser[resource] == train ? freeInModel[resource] : 0;
      lastUser[resource] = train;
      occupied[resource] = true;
    }
    current[train] = new Start(time, train, inModel.operation());
    starts.add(current[train]);
  }

  private Operation operation(Start start) {
    return problem.trains().get(start.train()).get(start.operation());
  }
}
