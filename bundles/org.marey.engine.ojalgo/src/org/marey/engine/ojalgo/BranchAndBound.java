package org.marey.engine.ojalgo;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.marey.solver.mip.Mip;
import org.marey.solver.mip.MipMonitor;
import org.marey.solver.mip.MipResult;
import org.marey.solver.mip.Variable;

/**
 * Solves a MIP by branching on its whole variables. It takes the open node with the least bound,
 * and dives from it.
 */
final class BranchAndBound {
  private static final double INTEGRALITY = 1e-9;

  private final Mip mip;
  private final MipMonitor monitor;
  private final double[] costs;
  private final int[] binaries;
  private final Propagation propagation;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound));

  /** By how much a solution must beat the best to be worth finding. */
  private final double gap;

  private double[] best;
  private double cutoff = Double.POSITIVE_INFINITY;
  private double leastUnsolved = Double.POSITIVE_INFINITY;
  private long nodes;

  /** Its parent with one more variable fixed. The root has no parent. */
  private record Node(Node parent, int variable, int value, double bound) {}

  BranchAndBound(Mip mip, MipMonitor monitor) {
    this.mip = mip;
    this.monitor = monitor;
    costs = mip.costs();
    binaries =
        IntStream.range(0, costs.length)
            .filter(variable -> mip.variables().get(variable).kind() == Variable.Kind.BINARY)
            .toArray();
    propagation = new Propagation(mip);
    gap = monitor.objectiveIsWhole() ? 0.4 : 1e-4;
  }

  MipResult run() {
    // A cutoff would narrow the box of a pure LP for nothing.
    mip.start().filter(start -> binaries.length > 0).ifPresent(this::offer);
    Node node = new Node(null, 0, 0, Double.NEGATIVE_INFINITY);
    while (node != null && !monitor.shouldStop()) {
      Node child = node.bound() > cutoff ? null : explore(node);
      node = child == null ? open.poll() : child;
      monitor.advanced(bound(node), nodes);
    }
    if (node != null || leastUnsolved < cutoff) {
      return MipResult.cutShort(best, bound(node), nodes);
    }
    return best == null ? MipResult.infeasible(nodes) : MipResult.optimal(best, bound(null), nodes);
  }

  private double bound(Node current) {
    double bound = Math.min(cutoff, leastUnsolved);
    bound = current == null ? bound : Math.min(bound, current.bound());
    return open.isEmpty() ? bound : Math.min(bound, open.peek().bound());
  }

  /** The child to go on with, if the node has children. */
  private Node explore(Node node) {
    nodes++;
    VariableBounds box = VariableBounds.of(mip);
    for (Node step = node; step.parent() != null; step = step.parent()) {
      box.lower()[step.variable()] = step.value();
      box.upper()[step.variable()] = step.value();
    }
    if (!propagation.narrow(box, cutoff)) {
      return null;
    }
    NodeLp lp = new NodeLp(mip, box);
    NodeLp.Outcome outcome = lp.solve(monitor);
    if (outcome == NodeLp.Outcome.INFEASIBLE) {
      return null;
    }
    double bound = Math.max(node.bound(), mip.objective(lp.point()));
    if (outcome == NodeLp.Outcome.OPTIMAL) {
      offerRounded(lp.point());
    }
    if (bound > cutoff) {
      return null;
    }
    int[] free = IntStream.of(binaries).filter(variable -> !box.isFixed(variable)).toArray();
    if (free.length == 0) {
      leastUnsolved = Math.min(leastUnsolved, bound);
      return null;
    }
    int[] fractional =
        IntStream.of(free)
            .filter(variable -> Math.abs(lp.point()[variable] - 0.5) < 0.5 - INTEGRALITY)
            .toArray();
    return branch(node, box, bound, fractional.length > 0 ? fractional : new int[] {free[0]});
  }

  /**
   * Big Ms make fractions a poor guide, so it tries both values of each candidate and takes the one
   * whose cheaper side raises the objective most.
   */
  private Node branch(Node node, VariableBounds box, double bound, int[] candidates) {
    double base = mip.objective(box.cheapest(costs));
    int chosen = candidates[0];
    double[] sides = {base, base};
    double bestScore = -1;
    for (int index = 0; index < candidates.length && !monitor.shouldStop(); index++) {
      double[] probes = {probe(box, candidates[index], 0), probe(box, candidates[index], 1)};
      double score =
          (Math.min(probes[0], cutoff) - base + 1e-3) * (Math.min(probes[1], cutoff) - base + 1e-3);
      if (score > bestScore) {
        bestScore = score;
        chosen = candidates[index];
        sides = probes;
      }
    }
    int cheaper = sides[0] < sides[1] ? 0 : 1;
    if (sides[1 - cheaper] < Double.POSITIVE_INFINITY) {
      open.add(new Node(node, chosen, 1 - cheaper, Math.max(bound, sides[1 - cheaper])));
    }
    return sides[cheaper] < Double.POSITIVE_INFINITY
        ? new Node(node, chosen, cheaper, Math.max(bound, sides[cheaper]))
        : null;
  }

  private double probe(VariableBounds box, int variable, int value) {
    VariableBounds side = box.copy();
    return propagation.fix(side, variable, value, cutoff)
        ? mip.objective(side.cheapest(costs))
        : Double.POSITIVE_INFINITY;
  }

  private void offerRounded(double[] point) {
    double[] rounded = point.clone();
    for (int variable : binaries) {
      rounded[variable] = Math.round(point[variable]);
    }
    if (mip.constraints().stream().noneMatch(row -> NodeLp.breaks(rounded, row))) {
      offer(rounded);
    }
  }

  private void offer(double[] values) {
    if (mip.objective(values) - gap < cutoff) {
      best = values;
      cutoff = mip.objective(values) - gap;
      monitor.found(values);
    }
  }
}
