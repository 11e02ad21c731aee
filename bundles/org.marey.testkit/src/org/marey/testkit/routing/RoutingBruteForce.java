package org.marey.testkit.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.marey.solver.routing.DelayCost;
import org.marey.solver.routing.Operation;
import org.marey.solver.routing.Operation.Hold;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.routing.RoutingSolution;
import org.marey.solver.routing.RoutingSolution.Start;

/**
 * Tries every order of events on every route, each event as early as the events before it of its
 * train and its resources allow. No cost falls with time, so one of these is an optimum. It skips
 * only an order that goes back in time, since sorting it by time gives the same solution, a state
 * that it has reached as cheaply before, and one that would cost too much even if the trains met no
 * more.
 */
public final class RoutingBruteForce {
  private static final int NOT_STARTED = -1;
  private static final long NO_WAY = 1L << 61;

  private final RoutingProblem problem;
  private final int trains;
  private final int mostOperations;
  private final Map<State, Long> cheapest = new HashMap<>();
  private final Map<Long, Long> rests = new HashMap<>();
  private final List<Start> starts = new ArrayList<>();
  private RoutingSolution best;

  /**
   * All that the future depends on.
   *
   * @param now the time of the last event
   * @param at each train's operation
   * @param ready when each train may start its next
   * @param released for each resource, when the release time of its last holder is over
   * @param releasedBy that train
   */
  private record State(long now, int[] at, long[] ready, long[] released, int[] releasedBy) {
    @Override
    public boolean equals(Object object) {
      return object instanceof State other
          && now == other.now
          && Arrays.equals(at, other.at)
          && Arrays.equals(ready, other.ready)
          && Arrays.equals(released, other.released)
          && Arrays.equals(releasedBy, other.releasedBy);
    }

    @Override
    public int hashCode() {
      long hash = Arrays.hashCode(at);
      for (long time : ready) {
        hash = hash * 1_000_003 + time;
      }
      return Long.hashCode(hash * 1_000_003 + Arrays.hashCode(released));
    }
  }

  private RoutingBruteForce(RoutingProblem problem) {
    this.problem = problem;
    trains = problem.trains().size();
    mostOperations = problem.trains().stream().mapToInt(List::size).max().orElse(0);
  }

  /** A cheapest solution; empty if there is none. */
  public static Optional<RoutingSolution> solve(RoutingProblem problem) {
    RoutingBruteForce search = new RoutingBruteForce(problem);
    int[] at = new int[search.trains];
    Arrays.fill(at, NOT_STARTED);
    int resources = problem.resources().size();
    search.extend(
        new State(0, at, new long[at.length], new long[resources], new int[resources]), 0);
    return Optional.ofNullable(search.best);
  }

  private void extend(State state, long cost) {
    long least = cost;
    for (int train = 0; train < trains; train++) {
      long ready = Math.max(state.now, state.ready[train]);
      least = Math.min(NO_WAY, least + restAlone(train, state.at[train], ready));
    }
    if (least >= (best == null ? NO_WAY : best.cost())
        || cheapest.getOrDefault(state, NO_WAY) <= cost) {
      return;
    }
    cheapest.put(state, cost);
    boolean allDone = true;
    for (int train = 0; train < trains; train++) {
      for (int next : choices(train, state.at[train])) {
        allDone = false;
        tryStart(state, cost, train, next);
      }
    }
    if (allDone) {
      best = new RoutingSolution(cost, List.copyOf(starts));
    }
  }

  /** The least that a train still has to pay, were there no other. */
  private long restAlone(int train, int at, long ready) {
    long key = (ready * (mostOperations + 1) + at + 1) * trains + train;
    Long known = rests.get(key);
    if (known != null) {
      return known;
    }
    long least = choices(train, at).isEmpty() ? 0 : NO_WAY;
    for (int next : choices(train, at)) {
      Operation operation = operation(train, next);
      long time = Math.max(ready, operation.earliestStart());
      if (isInTime(operation, time)) {
        long rest = restAlone(train, next, time + operation.minDuration());
        least = Math.min(least, costOf(new Start(time, train, next)) + rest);
      }
    }
    rests.put(key, least);
    return least;
  }

  private List<Integer> choices(int train, int at) {
    return at == NOT_STARTED ? List.of(0) : operation(train, at).successors();
  }

  private static boolean isInTime(Operation operation, long time) {
    return operation.latestStart() == Operation.NO_LATEST || time <= operation.latestStart();
  }

  private void tryStart(State state, long cost, int train, int next) {
    Operation operation = operation(train, next);
    long time = Math.max(state.ready[train], operation.earliestStart());
    for (Hold hold : operation.holds()) {
      if (isHeldByAnother(state, hold.resource(), train)) {
        return;
      }
      if (state.releasedBy[hold.resource()] != train) {
        time = Math.max(time, state.released[hold.resource()]);
      }
    }
    if (time >= state.now && isInTime(operation, time)) {
      Start start = new Start(time, train, next);
      starts.add(start);
      extend(after(state, start), cost + costOf(start));
      starts.remove(starts.size() - 1);
    }
  }

  private boolean isHeldByAnother(State state, int resource, int train) {
    for (int other = 0; other < trains; other++) {
      if (other != train && state.at[other] != NOT_STARTED) {
        for (Hold hold : operation(other, state.at[other]).holds()) {
          if (hold.resource() == resource) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private State after(State state, Start start) {
    int train = start.train();
    long now = start.time();
    State next =
        new State(
            now,
            state.at.clone(),
            state.ready.clone(),
            state.released.clone(),
            state.releasedBy.clone());
    if (state.at[train] != NOT_STARTED) {
      for (Hold hold : operation(train, state.at[train]).holds()) {
        int resource = hold.resource();
        next.released[resource] = Math.max(next.released[resource], now + hold.release());
        next.releasedBy[resource] = train;
      }
    }
    for (int resource = 0; resource < next.released.length; resource++) {
      // A release in the past holds nobody up, so states that differ only in it are one.
      if (next.released[resource] < now) {
        next.released[resource] = 0;
        next.releasedBy[resource] = 0;
      }
    }
    next.at[train] = start.operation();
    next.ready[train] = now + operation(train, start.operation()).minDuration();
    if (choices(train, start.operation()).isEmpty()) {
      next.ready[train] = 0;
    }
    return next;
  }

  private long costOf(Start start) {
    long sum = 0;
    for (DelayCost cost : problem.costs()) {
      if (cost.train() == start.train()
          && cost.operation() == start.operation()
          && start.time() >= cost.threshold()) {
        sum += cost.step() + cost.perSecond() * (start.time() - cost.threshold());
      }
    }
    return sum;
  }

  private Operation operation(int train, int index) {
    return problem.trains().get(train).get(index);
  }
}
