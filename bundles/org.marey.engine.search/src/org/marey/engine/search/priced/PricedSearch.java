package org.marey.engine.search.priced;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.marey.engine.search.corridor.CorridorEvents;
import org.marey.solver.mip.MipMonitor;
import org.marey.solver.priced.PricedEngine;
import org.marey.solver.priced.PricedResult;
import org.marey.solver.priced.TrainPair;
import org.marey.solver.snapshot.Corridor;

/**
 * The conflict search with one more branch: ignore the pair, and pay its price. It solves the last
 * train, the last two, and so on. Where a proof takes more than its share of the time, a new range
 * begins; the sum of the ranges' optima is still a bound.
 */
public final class PricedSearch {
  /** By place in the order of requested departures: the train's index in the plan. */
  private final List<Integer> planIndex;

  private final CorridorEvents events;
  private final PairConflicts conflicts;
  private final Map<TrainPair, Double> prices = new HashMap<>();
  private final List<List<PricedPair>> pairsWithLater = new ArrayList<>();
  private final MipMonitor monitor;

  private PricedSearch(Corridor corridor, Map<TrainPair, Double> given, MipMonitor monitor) {
    this.monitor = monitor;
    planIndex =
        IntStream.range(0, corridor.trains().size())
            .boxed()
            .sorted(Comparator.comparingInt(train -> corridor.train(train).requestedDeparture()))
            .toList();
    events =
        new CorridorEvents(corridor.withTrains(planIndex.stream().map(corridor::train).toList()));
    conflicts = new PairConflicts(events);
    int[] place = new int[planIndex.size()];
    for (int train = 0; train < place.length; train++) {
      place[planIndex.get(train)] = train;
      pairsWithLater.add(new ArrayList<>());
    }
    given.forEach(
        (pair, price) -> {
          if (price > 0) {
            prices.put(new TrainPair(place[pair.one()], place[pair.other()]), price);
          }
        });
    prices.forEach(
        (pair, price) -> pairsWithLater.get(pair.one()).add(conflicts.pair(pair, price)));
    pairsWithLater.forEach(pairs -> pairs.sort(Comparator.comparingInt(pair -> pair.other)));
  }

  /** See {@link PricedEngine#solvePriced}. */
  public static PricedResult solve(
      Corridor corridor, Map<TrainPair, Double> prices, MipMonitor monitor) {
    return new PricedSearch(corridor, prices, monitor).solve();
  }

  private PricedResult solve() {
    if (!events.isFeasible()) {
      return PricedResult.infeasible();
    }
    TrainRange range = new TrainRange(events, conflicts);
    int[] times = new int[events.count()];
    int[] draft = new int[events.count()];
    boolean[] independent = independentOfEarlier();
    boolean exact = true;
    double closed = 0;
    double open = 0;
    while (range.first() > 0) {
      int before = range.first();
      if (!range.grow(pairsWithLater.get(before - 1))) {
        return PricedResult.infeasible();
      }
      OptionalDouble optimum = prove(range, draft);
      if (optimum.isPresent()) {
        open = optimum.getAsDouble();
        range.solved(open);
        int from = events.first(range.first());
        System.arraycopy(draft, from, times, from, events.last(range.end() - 1) + 1 - from);
      }
      exact &= optimum.isPresent();
      if (optimum.isEmpty() || independent[range.first()]) {
        range.restart(optimum.isEmpty() ? before : range.first());
        closed += open;
        open = 0;
      }
      if (Double.isInfinite(closed + open)) {
        return PricedResult.infeasible();
      }
    }
    return result(times, closed + open, exact);
  }

  /** A range may take the share of the time that it has of the trains still to come. */
  private OptionalDouble prove(TrainRange range, int[] times) {
    int size = range.end() - range.first();
    if (size > 1 && monitor.shouldStop()) {
      return OptionalDouble.empty();
    }
    long deadline = System.nanoTime() + monitor.timeLeft().toNanos() / range.end() * size;
    return new RangeSearch(range, times)
        .solve(() -> System.nanoTime() - deadline > 0 || monitor.shouldStop());
  }

  /** By train: whether nothing ties it and those after it to any train before. */
  private boolean[] independentOfEarlier() {
    boolean[] independent = new boolean[events.trains()];
    int reach = events.corridor().fixedDispatch() ? independent.length : -1;
    for (int train = 0; train < independent.length; train++) {
      independent[train] = reach < train;
      for (PricedPair pair : pairsWithLater.get(train)) {
        reach = Math.max(reach, pair.other);
      }
    }
    return independent;
  }

  private PricedResult result(int[] times, double bound, boolean exact) {
    IgnoredPairs ignored = new IgnoredPairs(events, conflicts, prices, times);
    boolean complete = ignored.find();
    List<TrainPair> pairs =
        ignored.pairs().stream()
            .map(pair -> new TrainPair(planIndex.get(pair.one()), planIndex.get(pair.other())))
            .toList();
    return exact && complete
        ? PricedResult.optimal(pairs, bound)
        : PricedResult.cutShort(pairs, bound);
  }
}
