package org.marey.engine.ojalgo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.marey.solver.mip.Constraint;
import org.marey.solver.mip.Mip;
import org.marey.solver.mip.Variable;

/**
 * Narrows the bounds of a node's variables to what each row, and the need to beat the best
 * solution, leave for them.
 */
final class Propagation {
  private static final double TOLERANCE = 1e-6;

  /** Rows in a cycle can narrow each other a second at a time; the simplex method is quicker. */
  private static final int MOST_VISITS_PER_ROW = 20;

  private final Mip mip;
  private final double[] costs;
  private final boolean[] binary;
  private final List<List<Integer>> rowsOf = new ArrayList<>();
  private final Deque<Integer> queue = new ArrayDeque<>();
  private final boolean[] queued;

  Propagation(Mip mip) {
    this.mip = mip;
    costs = mip.costs();
    binary = new boolean[costs.length];
    for (int variable = 0; variable < costs.length; variable++) {
      binary[variable] = mip.variables().get(variable).kind() == Variable.Kind.BINARY;
      rowsOf.add(new ArrayList<>());
    }
    queued = new boolean[mip.constraints().size()];
    for (int index = 0; index < queued.length; index++) {
      Constraint row = mip.constraints().get(index);
      for (int term = 0; term < row.size(); term++) {
        rowsOf.get(row.variable(term)).add(index);
      }
    }
  }

  /** False if the box holds no solution with an objective up to the cutoff. */
  boolean narrow(VariableBounds box, double cutoff) {
    for (int variable = 0; variable < costs.length; variable++) {
      wake(variable);
    }
    return settle(box, cutoff);
  }

  /** The same after fixing one variable of a box that has been narrowed. */
  boolean fix(VariableBounds box, int variable, double value, double cutoff) {
    box.lower()[variable] = value;
    box.upper()[variable] = value;
    wake(variable);
    return settle(box, cutoff);
  }

  private boolean settle(VariableBounds box, double cutoff) {
    boolean alive = true;
    long visits = (long) MOST_VISITS_PER_ROW * queued.length;
    do {
      while (alive && !queue.isEmpty() && visits-- > 0) {
        int index = queue.poll();
        queued[index] = false;
        Constraint row = mip.constraints().get(index);
        alive = keepBelow(box, row, 1, row.upper()) && keepBelow(box, row, -1, -row.lower());
      }
      alive = alive && keepBelow(box, cutoff);
    } while (alive && !queue.isEmpty() && visits > 0);
    queue.clear();
    Arrays.fill(queued, false);
    return alive;
  }

  private boolean keepBelow(VariableBounds box, Constraint row, int sign, double limit) {
    if (limit == Double.POSITIVE_INFINITY) {
      return true;
    }
    double room = limit;
    for (int term = 0; term < row.size(); term++) {
      double coefficient = sign * row.coefficient(term);
      room -= coefficient * box.cheapest(row.variable(term), coefficient);
    }
    for (int term = 0; term < row.size() && room >= -TOLERANCE; term++) {
      shrink(box, row.variable(term), sign * row.coefficient(term), room);
    }
    return room >= -TOLERANCE;
  }

  private boolean keepBelow(VariableBounds box, double cutoff) {
    double room = cutoff - mip.objective(box.cheapest(costs));
    for (int variable = 0; variable < costs.length && room >= -TOLERANCE; variable++) {
      if (costs[variable] != 0) {
        shrink(box, variable, costs[variable], room);
      }
    }
    return room >= -TOLERANCE;
  }

  /** Ranges stay whole numbers, so that no rounding error builds up. */
  private void shrink(VariableBounds box, int variable, double coefficient, double room) {
    double reach = Math.max(0, room) / Math.abs(coefficient);
    double range = binary[variable] ? Math.floor(reach + TOLERANCE) : Math.ceil(reach);
    if (range < box.upper()[variable] - box.lower()[variable]) {
      if (coefficient > 0) {
        box.upper()[variable] = box.lower()[variable] + range;
      } else {
        box.lower()[variable] = box.upper()[variable] - range;
      }
      wake(variable);
    }
  }

  private void wake(int variable) {
    for (int row : rowsOf.get(variable)) {
      if (!queued[row]) {
        queued[row] = true;
        queue.add(row);
      }
    }
  }
}
