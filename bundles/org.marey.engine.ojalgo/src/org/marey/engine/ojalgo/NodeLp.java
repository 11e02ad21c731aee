package org.marey.engine.ojalgo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.marey.solver.mip.Constraint;
import org.marey.solver.mip.Mip;
import org.marey.solver.mip.MipMonitor;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Mutate1D;

/**
 * Solves the LP relaxation within the variable bounds of one node. Few rows bind, so ojAlgo gets
 * only those that an earlier answer broke, and only their variables. Each answer on the way is a
 * true bound.
 */
final class NodeLp {
  private static final double TOLERANCE = 1e-5;

  /** Cells of a simplex tableau: 160 MB. */
  private static final long LARGEST_TABLEAU = 20_000_000;

  /** What came of a solve. */
  enum Outcome {
    OPTIMAL,
    INFEASIBLE,
    /** Stopped, too large, or too hard for ojAlgo. */
    UNSOLVED
  }

  private final Mip mip;
  private final VariableBounds box;
  private final double[] costs;
  private final List<Constraint> rows = new ArrayList<>();
  private final boolean[] included;
  private final List<Integer> variables = new ArrayList<>();
  private final int[] columnOf;
  private final double[] point;

  NodeLp(Mip mip, VariableBounds box) {
    this.mip = mip;
    this.box = box;
    costs = mip.costs();
    included = new boolean[mip.constraints().size()];
    columnOf = new int[costs.length];
    Arrays.fill(columnOf, -1);
    point = box.cheapest(costs);
  }

  static boolean breaks(double[] values, Constraint row) {
    double activity = row.activity(values);
    return activity < row.lower() - TOLERANCE || activity > row.upper() + TOLERANCE;
  }

  /** The optimum of the rows so far. Its objective bounds the box, whatever the outcome. */
  double[] point() {
    return point;
  }

  Outcome solve(MipMonitor monitor) {
    while (includeBrokenRows()) {
      if (variables.isEmpty()) {
        return Outcome.INFEASIBLE;
      }
      if (monitor.shouldStop()
          || (long) rows.size() * (rows.size() + variables.size()) > LARGEST_TABLEAU) {
        return Outcome.UNSOLVED;
      }
      Optimisation.Result result = program().solve();
      // An interrupted simplex run still names a state, which then means nothing.
      if (monitor.shouldStop()) {
        return Outcome.UNSOLVED;
      }
      if (!result.getState().isOptimal()) {
        return result.getState() == Optimisation.State.INFEASIBLE
            ? Outcome.INFEASIBLE
            : Outcome.UNSOLVED;
      }
      for (int column = 0; column < variables.size(); column++) {
        int variable = variables.get(column);
        point[variable] = box.lower()[variable] + result.doubleValue(column) * range(variable);
      }
    }
    return Outcome.OPTIMAL;
  }

  private boolean includeBrokenRows() {
    int known = rows.size();
    for (int index = 0; index < included.length; index++) {
      Constraint row = mip.constraints().get(index);
      if (!included[index] && breaks(point, row)) {
        included[index] = true;
        rows.add(row);
        for (int term = 0; term < row.size(); term++) {
          int variable = row.variable(term);
          if (columnOf[variable] < 0 && !box.isFixed(variable)) {
            columnOf[variable] = variables.size();
            variables.add(variable);
          }
        }
      }
    }
    return rows.size() > known;
  }

  /**
   * Each column runs from 0 to 1 over its variable's range, which puts big Ms on a par with times.
   */
  private LinearSolver.Builder program() {
    double[] objective =
        variables.stream().mapToDouble(variable -> costs[variable] * range(variable)).toArray();
    LinearSolver.Builder program =
        LinearSolver.newBuilder().objective(objective).lower(0.0).upper(1.0);
    for (Constraint row : rows) {
      int sign = row.upper() == Double.POSITIVE_INFINITY ? -1 : 1;
      double limit = (sign < 0 ? row.lower() : row.upper()) - row.activity(box.lower());
      double scale = 1;
      for (int term = 0; term < row.size(); term++) {
        scale = Math.max(scale, Math.abs(row.coefficient(term)) * range(row.variable(term)));
      }
      double factor = sign / Math.sqrt(scale);
      Mutate1D body =
          row.lower() == row.upper()
              ? program.equality(factor * limit)
              : program.inequality(factor * limit);
      for (int term = 0; term < row.size(); term++) {
        int variable = row.variable(term);
        if (columnOf[variable] >= 0) {
          body.set(columnOf[variable], factor * row.coefficient(term) * range(variable));
        }
      }
    }
    return program;
  }

  private double range(int variable) {
    return box.upper()[variable] - box.lower()[variable];
  }
}
