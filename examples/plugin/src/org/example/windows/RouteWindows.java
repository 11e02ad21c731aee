package org.example.windows;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.marey.solver.SolveOptions;
import org.marey.solver.Status;
import org.marey.solver.engine.Engine;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.routing.Operation;
import org.marey.solver.routing.RoutingListener;
import org.marey.solver.routing.RoutingMonitor;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.routing.RoutingResult;
import org.marey.solver.routing.RoutingSolution;
import org.marey.solver.routing.RoutingSolution.Start;
import org.marey.solver.routing.RoutingSolver;

/** Improves the solution of a problem in which trains choose their routes, window by window. */
final class RouteWindows {
  private final SolveOptions options;
  private final RoutingProblem problem;
  private final RoutingMonitor monitor;
  private volatile RoutingSolution best;

  RouteWindows(
      Contribution<Engine> inner, RoutingProblem problem, long seed, RoutingMonitor monitor) {
    options = new SolveOptions(inner).withSeed(seed).withThreads(monitor.threads());
    this.problem = problem;
    this.monitor = monitor;
  }

  void run() {
    RoutingResult first = solve(problem, monitor.timeLeft(), () -> best != null);
    if (first.status() == Status.INFEASIBLE) {
      monitor.infeasible(first.nodes());
    }
    if (best == null) {
      return;
    }
    long nodes = first.nodes();
    monitor.advanced(first.bound(), nodes);
    List<List<Start>> runs = runs();
    for (Set<Integer> free : Windows.over(runs.size(), train -> middle(runs.get(train)))) {
      if (monitor.shouldStop()) {
        return;
      }
      nodes += solve(pinnedBut(free), Windows.TIME, () -> false).nodes();
    }
    // A window's bound holds only under its pins. The whole problem gives a true one.
    RoutingResult whole = solve(problem, monitor.timeLeft(), () -> false);
    monitor.advanced(whole.bound(), nodes + whole.nodes());
  }

  /** Pins change no index and no cost, so a solution under them is one of the whole problem. */
  private RoutingResult solve(RoutingProblem part, Duration time, BooleanSupplier enough) {
    RoutingListener listener =
        new RoutingListener() {
          @Override
          public void progressed(RoutingResult soFar) {
            soFar.solution().ifPresent(RouteWindows.this::offer);
          }

          @Override
          public boolean isCancelled() {
            return monitor.shouldStop() || enough.getAsBoolean();
          }
        };
    Duration limit = Collections.min(List.of(time, monitor.timeLeft()));
    RoutingResult result = RoutingSolver.solve(part, options.withTimeLimit(limit), listener);
    result.solution().ifPresent(this::offer);
    return result;
  }

  private synchronized void offer(RoutingSolution solution) {
    if (best == null || solution.cost() < best.cost()) {
      best = solution;
      monitor.found(solution);
    }
  }

  private RoutingProblem pinnedBut(Set<Integer> free) {
    List<List<Operation>> trains = new ArrayList<>();
    for (List<Start> run : runs()) {
      List<Operation> operations = problem.trains().get(trains.size());
      trains.add(free.contains(trains.size()) ? operations : pinned(operations, run));
    }
    return new RoutingProblem(problem.resources(), trains, problem.costs());
  }

  /** Each operation of the run gets its time, and the next one as its only successor. */
  private static List<Operation> pinned(List<Operation> operations, List<Start> run) {
    List<Operation> pinned = new ArrayList<>(operations);
    List<Integer> next = List.of();
    for (int step = run.size() - 1; step >= 0; step--) {
      int index = run.get(step).operation();
      int time = Math.toIntExact(run.get(step).time());
      Operation operation = operations.get(index);
      pinned.set(
          index, new Operation(time, time, operation.minDuration(), operation.holds(), next));
      next = List.of(index);
    }
    return pinned;
  }

  /** The starts of the best solution, train by train. */
  private List<List<Start>> runs() {
    List<List<Start>> runs = new ArrayList<>();
    problem.trains().forEach(train -> runs.add(new ArrayList<>()));
    best.starts().forEach(start -> runs.get(start.train()).add(start));
    return runs;
  }

  /** Many trains have their first operation at time 0, so the middle one tells them apart. */
  private static long middle(List<Start> run) {
    return run.get(run.size() / 2).time();
  }
}
