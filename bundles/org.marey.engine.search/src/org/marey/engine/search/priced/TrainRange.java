package org.marey.engine.search.priced;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.marey.solver.events.EventGraph;
import org.marey.solver.events.Events;

/**
 * The state of the search for a range of consecutive trains, which grows at its front. Prices are
 * never negative, so the optimum of each earlier, shorter range bounds what its trains cost now.
 */
final class TrainRange {
  private record Taken(Decision decision, PricedPair.Choice choiceBefore, double paidBefore) {}

  private final Events events;
  private final PairConflicts conflicts;
  private final EventGraph graph;
  private final List<PricedPair> pairs = new ArrayList<>();
  private final List<List<PricedPair>> pairsByTrain = new ArrayList<>();
  private final List<Taken> taken = new ArrayList<>();

  /** By train: the optimum from it to the end of its range. */
  private final double[] optimumFrom;

  /** By train: the prices paid for its pairs with later trains. */
  private final double[] paid;

  private int first;
  private int end;

  /** Empty, behind the last train. The trains are in the order of their requested departures. */
  TrainRange(Events events, PairConflicts conflicts) {
    this.events = events;
    this.conflicts = conflicts;
    graph = new EventGraph(events);
    optimumFrom = new double[events.trains()];
    paid = new double[events.trains()];
    first = events.trains();
    end = first;
    for (int train = 0; train < end; train++) {
      pairsByTrain.add(new ArrayList<>());
    }
  }

  int first() {
    return first;
  }

  int end() {
    return end;
  }

  /**
   * Takes in the train before the first, with those of its pairs that lie in the range.
   *
   * @return false if fixed dispatch makes a train miss a latest departure
   */
  boolean grow(List<PricedPair> withLaterTrains) {
    first--;
    for (PricedPair pair : withLaterTrains) {
      if (pair.other < end) {
        pairs.add(pair);
        pairsByTrain.get(pair.one).add(pair);
        pairsByTrain.get(pair.other).add(pair);
      }
    }
    graph.mark();
    for (int next = first + 1; next < end && events.network().fixedDispatch(); next++) {
      if (events.dispatchedAfter(next) == first) {
        events.addDispatch(next, graph);
        break;
      }
    }
    return graph.propagate(Long.MAX_VALUE);
  }

  /** Notes the proven optimum of the range as it is now. */
  void solved(double optimum) {
    optimumFrom[first] = optimum;
  }

  /** Starts again, empty, behind the given number of trains. */
  void restart(int trainsBefore) {
    for (int train = first; train < end; train++) {
      graph.undo();
      pairsByTrain.get(train).clear();
    }
    pairs.clear();
    first = trainsBefore;
    end = trainsBefore;
  }

  /** How many decisions are taken, which is also the level of the next. */
  int level() {
    return taken.size();
  }

  /**
   * Whether the decision leaves a solution that may cost less than {@code enough}. If not, the
   * levels to blame are added. Either way, {@link #takeBack} must follow. A pair that is put in
   * order is kept for good: the branch that ignores it covers the rest.
   */
  boolean take(Decision decision, double enough, BitSet blamed) {
    PricedPair pair = decision.pair();
    int level = level();
    taken.add(new Taken(decision, pair.choice, paid[pair.one]));
    if (pair.choice == PricedPair.Choice.OPEN) {
      pair.chosenAt = level;
    }
    graph.mark();
    if (decision instanceof Decision.Ignore) {
      pair.choice = PricedPair.Choice.IGNORED;
      paid[pair.one] += pair.price;
    } else {
      pair.choice = PricedPair.Choice.KEPT;
      conflicts.addArcs(decision, (tail, head, length) -> graph.addArc(tail, head, length, level));
    }
    if (!graph.propagate((long) Math.ceil(enough))) {
      graph.explainDeadEnd(blamed::set);
      return false;
    }
    return !reaches(enough, blamed);
  }

  /** Whether the bound is {@code enough}. If so, the levels that it rests on are added. */
  boolean reaches(double enough, BitSet blamed) {
    double front = 0;
    for (int train = first; train < end; train++) {
      front += graph.cost(train) + paid[train];
      if (front + optimumAfter(train) >= enough) {
        for (int earlier = first; earlier <= train; earlier++) {
          graph.explainCost(earlier, blamed::set);
          for (PricedPair pair : pairsByTrain.get(earlier)) {
            if (pair.choice == PricedPair.Choice.IGNORED) {
              blamed.set(pair.chosenAt);
            }
          }
        }
        return true;
      }
    }
    return false;
  }

  void takeBack() {
    Taken last = taken.remove(taken.size() - 1);
    PricedPair pair = last.decision().pair();
    pair.choice = last.choiceBefore();
    paid[pair.one] = last.paidBefore();
    graph.undo();
  }

  /** The delay of the earliest times plus the prices paid, rounded just as in {@link #reaches}. */
  double cost() {
    double cost = 0;
    for (int train = first; train < end; train++) {
      cost += graph.cost(train) + paid[train];
    }
    return cost;
  }

  /** No solution of the range costs less. */
  double rootBound() {
    return Math.max(cost(), optimumAfter(first));
  }

  /** Those of capacity only once every order is clear. */
  List<PairConflicts.Conflict> conflicts() {
    List<PairConflicts.Conflict> found = new ArrayList<>();
    for (PricedPair pair : pairs) {
      if (pair.choice != PricedPair.Choice.IGNORED) {
        conflicts.addOfOrder(pair, graph.times(), found);
      }
    }
    for (int train = first; train < end && found.isEmpty(); train++) {
      conflicts.addOfCapacity(train, pairsByTrain.get(train), graph.times(), found);
    }
    return found;
  }

  /** Copies the times of the range's trains, each to its event's place. */
  void copyTimes(int[] to) {
    int from = events.first(first);
    System.arraycopy(graph.times(), from, to, from, events.last(end - 1) + 1 - from);
  }

  private double optimumAfter(int train) {
    return train + 1 < end ? optimumFrom[train + 1] : 0;
  }
}
