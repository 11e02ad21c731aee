package org.marey.solver.routing;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.marey.solver.SolveOptions;
import org.marey.solver.Status;
import org.marey.solver.engine.Budget;
import org.marey.solver.faults.EngineFaults;
import org.marey.solver.plugins.PluginException;
import org.marey.solver.run.ForwardingBudget;
import org.marey.solver.run.SolveControl;

/** One routing solve. It takes nothing from the engine on trust that it can check. */
final class RoutingRun {
  private final RoutingProblem problem;
  private final SolveOptions options;
  private final SolveControl control;
  private final RoutingChecker checker;
  private RoutingSolution best;
  private long bound;
  private long nodes;
  private boolean infeasible;

  RoutingRun(RoutingProblem problem, SolveOptions options, RoutingListener listener) {
    this.problem = problem;
    this.options = options;
    control =
        new SolveControl(
            options.clock(),
            options.timeLimit(),
            listener::isCancelled,
            () -> listener.progressed(result()));
    checker = new RoutingChecker(problem);
  }

  RoutingResult run(RoutingEngine engine) {
    Attempt attempt = new Attempt(control.until(control.deadline(), options::threads));
    Runnable solve = () -> engine.solve(problem, options.seed(), attempt);
    control.runWorkers(
        1, () -> EngineFaults.guard(options.engine(), "the problem", solve), () -> 0);
    return control.finish(this::result);
  }

  /** Takes in a message, which says whether it was news. A fault ends the solve, not the caller. */
  private void hear(BooleanSupplier message) {
    try {
      control.report(message.getAsBoolean());
    } catch (RuntimeException fault) {
      control.fail(fault);
    }
  }

  private synchronized boolean keep(RoutingSolution solution) {
    if (best != null && solution.cost() >= best.cost()) {
      return false;
    }
    requireConsistent(solution, bound, infeasible);
    best = solution;
    return true;
  }

  private synchronized boolean raise(long proven, long nodesSoFar, boolean noSolution) {
    requireConsistent(best, proven, noSolution);
    boolean news = proven > bound || noSolution;
    bound = Math.max(bound, proven);
    nodes = Math.max(nodes, nodesSoFar);
    infeasible |= noSolution;
    return news;
  }

  private void requireConsistent(RoutingSolution solution, long proven, boolean noSolution) {
    if (solution != null && (noSolution || solution.cost() < proven)) {
      throw fault(
          "claimed "
              + (noSolution ? "that there is no solution" : "a bound of " + proven)
              + ", yet one costs "
              + solution.cost());
    }
  }

  private PluginException fault(String what) {
    return new PluginException(options.engine(), what, null);
  }

  private synchronized RoutingResult result() {
    Status status;
    if (best == null) {
      status = infeasible ? Status.INFEASIBLE : Status.UNKNOWN;
    } else {
      status = best.cost() > bound ? Status.FEASIBLE : Status.OPTIMAL;
    }
    return new RoutingResult(status, Optional.ofNullable(best), bound, nodes, control.seconds());
  }

  /** Hears what the engine reports. */
  private final class Attempt extends ForwardingBudget implements RoutingMonitor {
    Attempt(Budget budget) {
      super(budget);
    }

    @Override
    public void found(RoutingSolution solution) {
      hear(
          () -> {
            if (solution == null) {
              throw fault("returned null as a solution");
            }
            List<RoutingViolation> violations = checker.check(solution, 1);
            if (!violations.isEmpty()) {
              throw fault("returned an invalid solution: " + violations.get(0).message());
            }
            return keep(solution);
          });
    }

    @Override
    public void advanced(long proven, long nodesSoFar) {
      hear(() -> raise(proven, nodesSoFar, false));
    }

    @Override
    public void infeasible(long nodesSoFar) {
      hear(() -> raise(0, nodesSoFar, true));
    }
  }
}
