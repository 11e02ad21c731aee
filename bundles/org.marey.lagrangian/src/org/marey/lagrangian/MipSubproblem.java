package org.marey.lagrangian;

import java.util.Arrays;
import java.util.List;
import org.marey.solver.mip.Constraint;
import org.marey.solver.mip.Mip;
import org.marey.solver.mip.MipEngine;
import org.marey.solver.mip.MipMonitor;
import org.marey.solver.mip.MipResult;

/**
 * Solves the event MIP with some rows moved into the objective at a price. Each row is read as
 * "excess at most zero" or "excess zero", and only the multiplier of an equation may be negative.
 */
final class MipSubproblem implements Subproblem {
  /** An excess below this is a library's rounding. */
  private static final double TOLERANCE = 1e-4;

  private final Mip kept;
  private final List<Constraint> priced;
  private final MipEngine engine;
  private final double[] multipliers;
  private final double[] subgradient;

  MipSubproblem(Mip whole, RelaxationTraits relaxed, MipEngine engine) {
    Mip rest = whole.without(relaxed.families());
    kept = relaxed.integral() ? rest : rest.continuous();
    priced =
        whole.constraints().stream()
            .filter(row -> relaxed.families().contains(row.family()))
            .toList();
    this.engine = engine;
    multipliers = new double[priced.size()];
    subgradient = new double[priced.size()];
  }

  @Override
  public Answer solve(MipMonitor monitor) {
    Mip mip = withPrices();
    MipResult result = engine.solve(mip, monitor);
    Arrays.fill(subgradient, 0);
    double known = mip.start().map(mip::objective).orElse(Double.POSITIVE_INFINITY);
    if (result.bound() > known + 0.5) {
      // A bound above a known solution is numerical trouble, and proves nothing.
      return new Answer(Double.NEGATIVE_INFINITY, false, 0, 0);
    }
    if (result.values().isEmpty()) {
      return new Answer(Math.min(known, result.bound()), false, 0, 0);
    }
    double[] solution = result.values().orElseThrow();
    int violated = 0;
    double squaredLength = 0;
    for (int index = 0; index < subgradient.length; index++) {
      Constraint row = priced.get(index);
      double excess = sign(row) * (row.activity(solution) - limit(row));
      boolean broken = (isEquation(row) ? Math.abs(excess) : excess) > TOLERANCE;
      // Slack in a row without a price cannot move it, and would only shorten the step.
      if (broken || excess < -TOLERANCE && multipliers[index] > 0) {
        subgradient[index] = excess;
        squaredLength += excess * excess;
      }
      violated += broken ? 1 : 0;
    }
    double bound = Math.min(result.bound(), Math.min(known, mip.objective(solution)));
    // An unproven solution is often just the warm start, and no direction to step in.
    return new Answer(bound, result.isOptimal(), violated, result.isOptimal() ? squaredLength : 0);
  }

  @Override
  public double move(double step) {
    double largest = 0;
    for (int index = 0; index < multipliers.length; index++) {
      double moved = multipliers[index] + step * subgradient[index];
      moved = isEquation(priced.get(index)) ? moved : Math.max(0, moved);
      largest = Math.max(largest, Math.abs(moved - multipliers[index]));
      multipliers[index] = moved;
    }
    return largest;
  }

  private Mip withPrices() {
    double[] costs = kept.costs();
    double constant = kept.constant();
    for (int index = 0; index < multipliers.length; index++) {
      Constraint row = priced.get(index);
      double price = sign(row) * multipliers[index];
      for (int term = 0; term < row.size(); term++) {
        costs[row.variable(term)] += price * row.coefficient(term);
      }
      constant -= price * limit(row);
    }
    return kept.withObjective(costs, constant);
  }

  private static boolean isEquation(Constraint row) {
    return row.lower() == row.upper();
  }

  private static int sign(Constraint row) {
    return Double.isFinite(row.upper()) ? 1 : -1;
  }

  private static double limit(Constraint row) {
    return Double.isFinite(row.upper()) ? row.upper() : row.lower();
  }
}
