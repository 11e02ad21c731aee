package org.marey.engine.search.priced;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.marey.engine.search.corridor.CorridorEvents;
import org.marey.solver.events.EventGraph;
import org.marey.solver.snapshot.Corridor;

/**
 * The state of the search for a run of consecutive trains, which grows at its front. Prices are
 * never negative, so the optimum of each earlier, shorter run bounds what its trains cost now.
 */
final class Window {
  private record Taken(Remedy remedy, Pair.Choice choiceBefore, double paidBefore) {}

  private final CorridorEvents events;
  private final Conflicts conflicts;
  private final EventGraph graph;
  private final List<Pair> pairs = new ArrayList<>();
  private final List<List<Pair>> pairsByTrain = new ArrayList<>();
  private final List<Taken> taken = new ArrayList<>();

  /** By train: the optimum from it to the end of its window. */
  private final double[] optimumFrom;

  /** By train: the prices paid for its pairs with later trains. */
  private final double[] paid;

  private int first;
  private int end;

  /** Empty, behind the last train. The trains are in the order of their requested departures. */
  Window(CorridorEvents events, Conflicts conflicts) {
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
   * Takes in the train before the first, with those of its pairs that lie in the window.
   *
   * @return false if fixed dispatch makes a train miss a latest departure
   */
  boolean grow(List<Pair> withLaterTrains) {
    first--;
    for (Pair pair : withLaterTrains) {
      if (pair.other < end) {
        pairs.add(pair);
        pairsByTrain.get(pair.one).add(pair);
        pairsByTrain.get(pair.other).add(pair);
      }
    }
    graph.mark();
    Corridor corridor = events.corridor();
    int origin = corridor.train(first).firstStation();
    for (int next = first + 1; next < end && corridor.fixedDispatch(); next++) {
      if (corridor.train(next).firstStation() == origin) {
        graph.addArc(
            events.departure(first, origin),
            events.departure(next, origin),
            corridor.station(origin).headway(),
            EventGraph.GIVEN);
        break;
      }
    }
    return graph.propagate(Long.MAX_VALUE);
  }

  /** Notes the proven optimum of the window as it is now. */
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

  /** How many remedies are taken, which is also the level of the next. */
  int level() {
    return taken.size();
  }

  /**
   * Whether the remedy leaves a solution that may cost less than {@code enough}. If not, the levels
   * to blame are added. Either way, {@link #takeBack} must follow. A pair that is put in order is
   * kept for good: the branch that ignores it covers the rest.
   */
  boolean take(Remedy remedy, double enough, BitSet blamed) {
    Pair pair = remedy.pair();
    int level = level();
    taken.add(new Taken(remedy, pair.choice, paid[pair.one]));
    if (pair.choice == Pair.Choice.OPEN) {
      pair.chosenAt = level;
    }
    graph.mark();
    if (remedy instanceof Remedy.Ignore) {
      pair.choice = Pair.Choice.IGNORED;
      paid[pair.one] += pair.price;
    } else {
      pair.choice = Pair.Choice.KEPT;
      conflicts.addArcs(remedy, graph, level);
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
          for (Pair pair : pairsByTrain.get(earlier)) {
            if (pair.choice == Pair.Choice.IGNORED) {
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
    Pair pair = last.remedy().pair();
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

  /** No solution of the window costs less. */
  double rootBound() {
    return Math.max(cost(), optimumAfter(first));
  }

  /** Those of capacity only once every order is clear. */
  List<Conflicts.Conflict> conflicts() {
    List<Conflicts.Conflict> found = new ArrayList<>();
    for (Pair pair : pairs) {
      if (pair.choice != Pair.Choice.IGNORED) {
        conflicts.addOfOrder(pair, graph.times(), found);
      }
    }
    for (int train = first; train < end && found.isEmpty(); train++) {
      conflicts.addOfCapacity(train, pairsByTrain.get(train), graph.times(), found);
    }
    return found;
  }

  /** Copies the times of the window's trains, each to its event's place. */
  void copyTimes(int[] to) {
    int from = events.first(first);
    System.arraycopy(graph.times(), from, to, from, events.last(end - 1) + 1 - from);
  }

  private double optimumAfter(int train) {
    return train + 1 < end ? optimumFrom[train + 1] : 0;
  }
}
