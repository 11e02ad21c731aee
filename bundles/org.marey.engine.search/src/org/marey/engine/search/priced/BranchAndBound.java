package org.marey.engine.search.priced;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.marey.engine.search.priced.Conflicts.Conflict;

/**
 * Solves one window depth first, branching on the conflict whose probes promise the least work. A
 * branch that fails names the levels to blame, and the search jumps back over the others.
 */
final class BranchAndBound {
  private static final int PROBED_CONFLICTS = 20;
  private static final double FIRST_ROOM = 100;
  private static final int LIMITED_PASSES = 12;

  private record Branch(Remedy remedy, double cost) {}

  /** The branches still to try, the most promising last, and why the others failed. */
  private record Node(List<Branch> branches, BitSet blamed) {
    Node() {
      this(new ArrayList<>(), new BitSet());
    }
  }

  private final Window window;
  private final int[] bestTimes;
  private double best;

  BranchAndBound(Window window, int[] bestTimes) {
    this.window = window;
    this.bestTimes = bestTimes;
  }

  /** The optimum, infinite if there is no solution; empty if stopped before the proof. */
  OptionalDouble solve(BooleanSupplier stop) {
    // A poor first solution prunes little, so look close to the bound first and widen from there.
    for (int pass = 0; ; pass++) {
      double limit =
          pass < LIMITED_PASSES
              ? window.rootBound() + FIRST_ROOM * (1 << pass)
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
        window.takeBack();
        backUp(path.peek(), blamed);
      } else if (stop.getAsBoolean()) {
        while (window.level() > 0) {
          window.takeBack();
        }
        return false;
      } else {
        Node failed = new Node();
        Remedy remedy = branches.remove(branches.size() - 1).remedy();
        path.push(window.take(remedy, best, failed.blamed()) ? expand() : failed);
      }
    }
    return true;
  }

  /** A failure that does not rest on the node's own branch holds for its other branches too. */
  private void backUp(Node node, BitSet blamed) {
    if (!blamed.get(window.level())) {
      node.branches().clear();
      node.blamed().clear();
    }
    node.blamed().or(blamed);
    node.blamed().clear(window.level());
  }

  private Node expand() {
    List<Conflict> conflicts = window.conflicts();
    if (conflicts.isEmpty()) {
      best = window.cost();
      window.copyTimes(bestTimes);
      Node leaf = new Node();
      window.reaches(best, leaf.blamed());
      return leaf;
    }
    conflicts.sort(Comparator.comparingInt(Conflict::seconds).reversed());
    double here = window.cost();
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
    Pair before = null;
    for (Remedy remedy : conflict.remedies()) {
      Pair pair = remedy.pair();
      probe(remedy, node);
      if (pair.choice == Pair.Choice.KEPT) {
        node.blamed().set(pair.chosenAt);
      } else if (pair != before) {
        probe(new Remedy.Ignore(pair), node);
      }
      before = pair;
    }
    node.blamed().clear(window.level());
    node.branches().sort(Comparator.comparingDouble(Branch::cost).reversed());
    return node;
  }

  private void probe(Remedy remedy, Node node) {
    if (window.take(remedy, best, node.blamed())) {
      node.branches().add(new Branch(remedy, window.cost()));
    }
    window.takeBack();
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
