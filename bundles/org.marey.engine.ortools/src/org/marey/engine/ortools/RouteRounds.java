package org.marey.engine.ortools;

import java.util.List;
import java.util.function.Consumer;
import org.marey.solver.mip.MipMonitor;
import org.marey.solver.mip.MipResult;
import org.marey.solver.mip.Watchdog;
import org.marey.solver.routing.RoutingMonitor;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.routing.RoutingSolution;
import org.marey.solver.run.ForwardingBudget;

/**
 * Solves a {@link RouteOrderModel}, keeps apart the trains that clash in its optimum, and solves it
 * again until none do. Each round is a relaxation, so its bound is a true one.
 */
final class RouteRounds extends ForwardingBudget implements MipMonitor {
  /** Below this, a double holds every whole number. */
  private static final double EXACT = 0x1p52;

  private final RoutingProblem problem;
  private final long seed;
  private final RoutingMonitor monitor;
  private final RouteOrderModel model;
  private volatile RoutingSolution best;
  private volatile long bound;
  private long earlierNodes;

  RouteRounds(RoutingProblem problem, long seed, RoutingMonitor monitor) {
    super(monitor);
    this.problem = problem;
    this.seed = seed;
    this.monitor = monitor;
    model = new RouteOrderModel(problem);
  }

  /** The argument chooses the trains that are kept apart from the start. */
  void solve(Consumer<TrainSeparation> firstRound) {
    RouteInsertion.of(problem, this::shouldStop)
        .flatMap(starts -> new RouteCompaction(problem, starts).solution())
        .ifPresent(this::keep);
    for (int train = 0; train < problem.trains().size(); train++) {
      if (shouldStop()) {
        return;
      }
      model.addNextTrain();
    }
    model.addCosts();
    TrainSeparation separation = new TrainSeparation(problem, model, this::shouldStop);
    firstRound.accept(separation);
    while (!shouldStop() && (best == null || bound < best.cost())) {
      if (best != null) {
        model.startFrom(best);
      }
      MipResult result = Watchdog.run(this, this::solveOnce);
      if (result.isInfeasible()) {
        monitor.infeasible(earlierNodes + result.nodes());
        return;
      }
      result.values().ifPresent(this::found);
      advanced(result.bound(), result.nodes());
      earlierNodes += result.nodes();
      if (!result.isOptimal()) {
        return;
      }
      RouteCompaction optimum = compact(result.values().orElseThrow());
      if (optimum.clashes().isEmpty()) {
        monitor.advanced(optimum.solution().orElseThrow().cost(), earlierNodes);
        return;
      }
      boolean grown = false;
      for (List<Integer> trains : optimum.clashes()) {
        grown |= separation.separate(trains.get(0), trains.get(1));
      }
      if (!grown) {
        throw new IllegalStateException("Trains clash that the model keeps apart");
      }
      model.requireCostOfAtLeast(bound);
    }
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public void found(double[] values) {
    compact(values).solution().ifPresent(this::keep);
  }

  @Override
  public synchronized void advanced(double proven, long nodes) {
    long whole = MipResult.wholeBound(proven < EXACT ? proven : Math.nextDown(proven));
    bound = Math.max(bound, whole);
    monitor.advanced(bound, earlierNodes + nodes);
  }

  private synchronized void keep(RoutingSolution solution) {
    if (best == null || solution.cost() < best.cost()) {
      best = solution;
      monitor.found(solution);
    }
  }

  private MipResult solveOnce(Watchdog watchdog) {
    CpSatRun run = new CpSatRun(watchdog);
    // The gap is measured in doubles, which cannot tell the greatest costs apart.
    run.parameters().setAbsoluteGapLimit(0);
    // As for plans, the LP and probing cost more time than they save.
    run.parameters().setLinearizationLevel(0).setCpModelProbingLevel(0);
    return run.solve(model.model(), model.variables(), value -> value);
  }

  private RouteCompaction compact(double[] values) {
    return new RouteCompaction(problem, model.starts(values));
  }
}
