package org.marey.engine.ojalgo;

import org.marey.solver.mip.Mip;
import org.marey.solver.mip.Variable;

/** The bounds of all variables at one node of the tree. */
record VariableBounds(double[] lower, double[] upper) {
  static VariableBounds of(Mip mip) {
    return new VariableBounds(
        mip.variables().stream().mapToDouble(Variable::lower).toArray(),
        mip.variables().stream().mapToDouble(Variable::upper).toArray());
  }

  VariableBounds copy() {
    return new VariableBounds(lower.clone(), upper.clone());
  }

  boolean isFixed(int variable) {
    return lower[variable] >= upper[variable];
  }

  /** The bound at which a term is least. */
  double cheapest(int variable, double coefficient) {
    return coefficient < 0 ? upper[variable] : lower[variable];
  }

  /** The point with the least objective, whatever the rows say. */
  double[] cheapest(double[] costs) {
    double[] point = new double[costs.length];
    for (int variable = 0; variable < point.length; variable++) {
      point[variable] = cheapest(variable, costs[variable]);
    }
    return point;
  }
}
