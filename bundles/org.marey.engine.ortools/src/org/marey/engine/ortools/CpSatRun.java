package org.marey.engine.ortools;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.SatParameters;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.marey.solver.mip.MipResult;
import org.marey.solver.mip.Watchdog;

/** Runs CP-SAT once, on any model. Its branches count as nodes. */
final class CpSatRun {
  /** The log rounds a bound of more than nine digits; such a line is passed over. */
  private static final Pattern LOGGED_BOUND = Pattern.compile("^#Bound .* next:\\[(\\d{1,9}),");

  private final CpSolver solver = new CpSolver();
  private final Watchdog watchdog;

  CpSatRun(Watchdog watchdog) {
    this.watchdog = watchdog;
    parameters()
        .setNumWorkers(watchdog.threads())
        .setRandomSeed(LibrarySettings.seed(watchdog))
        .setCatchSigintSignal(false);
  }

  SatParameters.Builder parameters() {
    return solver.getParameters();
  }

  /**
   * @param model with an objective that is never negative: CP-SAT gives 0 as the bound of a solve
   *     that it has not begun
   * @param variables whose values make a solution
   * @param objective turns the model's objective into the caller's
   */
  MipResult solve(CpModel model, List<IntVar> variables, DoubleUnaryOperator objective) {
    parameters().setMaxTimeInSeconds(LibrarySettings.seconds(watchdog));
    // The Java binding of the callback for bounds crashes the JVM, so they come from the log.
    parameters().setLogSearchProgress(true).setLogToStdout(false);
    solver.setLogCallback(
        line -> {
          Matcher logged = LOGGED_BOUND.matcher(line);
          if (logged.find()) {
            watchdog.advanced(objective.applyAsDouble(Long.parseLong(logged.group(1))), 0);
          }
        });
    CpSolverSolutionCallback listener =
        new CpSolverSolutionCallback() {
          @Override
          public void onSolutionCallback() {
            watchdog.found(variables.stream().mapToDouble(this::value).toArray());
            watchdog.advanced(objective.applyAsDouble(bestObjectiveBound()), numBranches());
          }
        };
    CpSolverStatus status =
        watchdog.interruptibly(() -> solver.solve(model, listener), solver::stopSearch);
    double bound = objective.applyAsDouble(solver.bestObjectiveBound());
    long nodes = solver.numBranches();
    return switch (status) {
      case OPTIMAL -> MipResult.optimal(values(variables), bound, nodes);
      case FEASIBLE -> MipResult.cutShort(values(variables), bound, nodes);
      case UNKNOWN -> MipResult.cutShort(null, bound, nodes);
      case INFEASIBLE -> MipResult.infeasible(nodes);
      default ->
          throw new IllegalStateException("CP-SAT refused the model: " + solver.solutionInfo());
    };
  }

  private double[] values(List<IntVar> variables) {
    return variables.stream().mapToDouble(solver::value).toArray();
  }
}
