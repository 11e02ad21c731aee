package org.marey.engine.search.priced;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.marey.engine.search.corridor.CorridorEvents;
import org.marey.engine.search.priced.PairConflicts.Conflict;
import org.marey.solver.priced.TrainPair;
import org.marey.solver.snapshot.CorridorStation;

/** Tells which pairs must ignore each other for given times to stand, priced or not. */
final class IgnoredPairs {
  private static final int MOST_PAIRS = 200_000;

  private final CorridorEvents events;
  private final PairConflicts conflicts;
  private final Map<TrainPair, Double> prices;
  private final int[] times;
  private final List<TrainPair> ignored = new ArrayList<>();
  private final List<List<PricedPair>> keptByTrain = new ArrayList<>();
  private final List<Conflict> found = new ArrayList<>();

  IgnoredPairs(
      CorridorEvents events, PairConflicts conflicts, Map<TrainPair, Double> prices, int[] times) {
    this.events = events;
    this.conflicts = conflicts;
    this.prices = prices;
    this.times = times;
    for (int train = 0; train < events.trains(); train++) {
      keptByTrain.add(new ArrayList<>());
    }
  }

  List<TrainPair> pairs() {
    return ignored;
  }

  /** Whether it found them all. It gives up where too many trains meet. */
  boolean find() {
    if (!findOfOrder()) {
      return false;
    }
    for (int train = 0; train < events.trains(); train++) {
      for (boolean crowded = true; crowded; ) {
        found.clear();
        conflicts.addOfCapacity(train, keptByTrain.get(train), times, found);
        crowded = !found.isEmpty();
        if (crowded) {
          ignore(cheapest(found.get(0)));
        }
      }
    }
    return true;
  }

  private boolean findOfOrder() {
    int headway =
        events.corridor().stations().stream().mapToInt(CorridorStation::headway).max().orElse(1);
    List<Integer> trains =
        IntStream.range(0, events.trains())
            .boxed()
            .sorted(Comparator.comparingInt(train -> times[events.first(train)]))
            .toList();
    int pairs = 0;
    for (int place = 0; place < trains.size(); place++) {
      int train = trains.get(place);
      for (int later : trains.subList(place + 1, trains.size())) {
        if (times[events.first(later)] >= times[events.last(train)] + headway) {
          break;
        }
        if (++pairs > MOST_PAIRS) {
          return false;
        }
        examine(new TrainPair(train, later));
      }
    }
    return true;
  }

  private void examine(TrainPair trains) {
    PricedPair pair = conflicts.pair(trains, prices.getOrDefault(trains, 0.0));
    found.clear();
    conflicts.addOfOrder(pair, times, found);
    if (found.isEmpty()) {
      keptByTrain.get(pair.one).add(pair);
      keptByTrain.get(pair.other).add(pair);
    } else {
      ignore(pair);
    }
  }

  private void ignore(PricedPair pair) {
    pair.choice = PricedPair.Choice.IGNORED;
    ignored.add(new TrainPair(pair.one, pair.other));
  }

  private static PricedPair cheapest(Conflict conflict) {
    return conflict.decisions().stream()
        .map(Decision::pair)
        .min(Comparator.comparingDouble(pair -> pair.price))
        .orElseThrow();
  }
}
