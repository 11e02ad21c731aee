package org.marey.engine.ortools;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.List;
import org.marey.solver.mip.Constraint;
import org.marey.solver.mip.Mip;
import org.marey.solver.mip.MipResult;
import org.marey.solver.mip.Watchdog;

/** Restates a MIP, whose variables all start at 0, in the whole numbers that CP-SAT needs. */
final class WholeMip {
  private static final double FINEST_SCALE = 1 << 20;

  /** Up to here a double holds every whole number. */
  private static final double LARGEST_OBJECTIVE = 1L << 52;

  private WholeMip() {}

  static MipResult solve(Mip mip, Watchdog watchdog) {
    CpModel model = new CpModel();
    List<IntVar> columns = new ArrayList<>();
    mip.variables().forEach(column -> columns.add(model.newIntVar(0, (long) column.upper(), "")));
    for (Constraint row : mip.constraints()) {
      if (watchdog.shouldStop()) {
        return MipResult.cutShort(null, Double.NEGATIVE_INFINITY, 0);
      }
      LinearExprBuilder sum = LinearExpr.newBuilder();
      for (int term = 0; term < row.size(); term++) {
        sum.addTerm(columns.get(row.variable(term)), (long) row.coefficient(term));
      }
      model.addLinearConstraint(sum, (long) row.lower(), (long) row.upper());
    }
    double[] costs = mip.costs();
    double[] start = mip.start().orElse(null);
    double scale = scale(mip);
    LinearExprBuilder objective = LinearExpr.newBuilder();
    long least = 0;
    for (int column = 0; column < costs.length; column++) {
      // Rounding a cost down keeps the bound true.
      long cost = (long) Math.floor(costs[column] * scale);
      objective.addTerm(columns.get(column), cost);
      least += Math.min(0, cost) * (long) mip.variables().get(column).upper();
      if (start != null) {
        model.addHint(columns.get(column), Math.round(start[column]));
      }
    }
    model.minimize(objective.add(-least));
    double constant = mip.constant() + least / scale;
    return new CpSatRun(watchdog).solve(model, columns, value -> value / scale + constant);
  }

  private static double scale(Mip mip) {
    double[] costs = mip.costs();
    double largest = 1;
    for (int column = 0; column < costs.length; column++) {
      largest += Math.abs(costs[column]) * mip.variables().get(column).upper();
    }
    return Math.min(FINEST_SCALE, Math.scalb(1.0, Math.getExponent(LARGEST_OBJECTIVE / largest)));
  }
}
