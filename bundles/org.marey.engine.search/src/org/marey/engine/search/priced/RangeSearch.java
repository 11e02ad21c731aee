package org.marey.engine.search.priced;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.marey.engine.search.priced.PairConflicts.Conflict;

/**
 * Solves one range depth first, branching on the conflict whose probes promise the least work. A
 * branch that fails names the levels to blame, and the search jumps back over the others.
 */
final class RangeSearch {
  private static final int PROBED_CONFLICTS = 20;
  private static final double FIRST_ROOM = 100;
  private static final int LIMITED_PASSES = 12;

  private record Branch(Decision decision, double cost) {}

  /** The branches still to try, the most promising last, and why the others failed. */
  private record Node(List<Branch> branches, BitSet blamed) {
    Node() {
      this(new ArrayList<>(), new BitSet());
    }
  }

  private final TrainRange range;
  private final int[] bestTimes;
  private double best;

  RangeSearch(TrainRange range, int[] bestTimes) {
    this.range = range;
    this.bestTimes = bestTimes;
  }

  /** The optimum, infinite if there is no solution; empty if stopped before the proof. */
  OptionalDouble solve(BooleanSupplier stop) {
    // A poor first solution prunes little, so look close to the bound first and widen from there.
    for (int pass = 0; ; pass++) {
      double limit =
          pass < LIMITED_PASSES
              ? range.rootBound() + FIRST_ROOM * (1 << pass)
              : Double.POSITIVE_INFINITY;
      best = limit;
      if (!search(stop)) {
        return OptionalDouble.empty();
      }
      if (best < limit || pass == LIMITED_PASSES) {
        return OptionalDouble.of(best);
      }
    }
  }

  /** Lowers {@link #best} as far as it goes. False if stopped. */
  private boolean search(BooleanSupplier stop) {
    Deque<Node> path = new ArrayDeque<>();
    path.push(expand());
    while (path.size() > 1 || !path.peek().branches().isEmpty()) {
      List<Branch> branches = path.peek().branches();
      if (branches.isEmpty()) {
        BitSet blamed = path.pop().blamed();
        range.takeBack();
        backUp(path.peek(), blamed);
      } else if (stop.getAsBoolean()) {
        while (range.level() > 0) {
          range.takeBack();
        }
        return false;
      } else {
        Node failed = new Node();
        Decision decision = branches.remove(branches.size() - 1).decision();
        path.push(range.take(decision, best, failed.blamed()) ? expand() : failed);
      }
    }
    return true;
  }

  /** A failure that does not rest on the node's own branch holds for its other branches too. */
  private void backUp(Node node, BitSet blamed) {
    if (!blamed.get(range.level())) {
      node.branches().clear();
      node.blamed().clear();
    }
    node.blamed().or(blamed);
    node.blamed().clear(range.level());
  }

  private Node expand() {
    List<Conflict> conflicts = range.conflicts();
    if (conflicts.isEmpty()) {
      best = range.cost();
      range.copyTimes(bestTimes);
      Node leaf = new Node();
      range.reaches(best, leaf.blamed());
      return leaf;
    }
    conflicts.sort(Comparator.comparingInt(Conflict::seconds).reversed());
    double here = range.cost();
    Node chosen = null;
    double leastWork = Double.POSITIVE_INFINITY;
    for (Conflict conflict : conflicts.subList(0, Math.min(PROBED_CONFLICTS, conflicts.size()))) {
      Node node = probe(conflict);
      if (node.branches().size() <= 1) {
        return node;
      }
      double work = work(node.branches(), here);
      if (work < leastWork) {
        leastWork = work;
        chosen = node;
      }
    }
    return chosen;
  }

  private Node probe(Conflict conflict) {
    Node node = new Node();
    PricedPair before = null;
    for (Decision decision : conflict.decisions()) {
      PricedPair pair = decision.pair();
      probe(decision, node);
      if (pair.choice == PricedPair.Choice.KEPT) {
        node.blamed().set(pair.chosenAt);
      } else if (pair != before) {
        probe(new Decision.Ignore(pair), node);
      }
      before = pair;
    }
    node.blamed().clear(range.level());
    node.branches().sort(Comparator.comparingDouble(Branch::cost).reversed());
    return node;
  }

  private void probe(Decision decision, Node node) {
    if (range.take(decision, best, node.blamed())) {
      node.branches().add(new Branch(decision, range.cost()));
    }
    range.takeBack();
  }

  /** A subtree grows with a power of the room between its root and the best solution. */
  private double work(List<Branch> branches, double here) {
    double room = Double.isFinite(best) ? best - here : here + FIRST_ROOM;
    double work = 0;
    for (Branch branch : branches) {
      work += Math.pow(Math.max(0, 1 - (branch.cost() - here) / room), 3);
    }
    return work;
  }
}
