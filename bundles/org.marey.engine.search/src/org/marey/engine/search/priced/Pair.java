package org.marey.engine.search.priced;

import java.util.ArrayList;
import java.util.List;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;

/** Two trains, the price of ignoring their conflicts, and what the search has decided of that. */
final class Pair {
  enum Choice {
    OPEN,
    KEPT,
    IGNORED
  }

  /** Points from and to, over which neither train can pass the other. */
  record Block(int from, int to) {}

  /** The lower of the two indices. */
  final int one;

  final int other;
  final double price;
  final int firstStation;
  final int lastStation;
  final List<Block> blocks = new ArrayList<>();
  Choice choice = Choice.OPEN;

  /** The level of the search that made the choice. */
  int chosenAt;

  Pair(Corridor corridor, int one, int other, double price) {
    this.one = one;
    this.other = other;
    this.price = price;
    CorridorTrain first = corridor.train(one);
    CorridorTrain second = corridor.train(other);
    firstStation = Math.max(first.firstStation(), second.firstStation());
    lastStation = Math.min(first.lastStation(), second.lastStation());
    int from = 2 * firstStation;
    for (int station = firstStation; station <= lastStation; station++) {
      if (canWait(corridor, first, second, station) || canWait(corridor, second, first, station)) {
        blocks.add(new Block(from, 2 * station));
        from = 2 * station + 1;
      }
    }
    if (firstStation <= lastStation) {
      blocks.add(new Block(from, 2 * lastStation + 1));
    }
  }

  int partnerOf(int train) {
    return one + other - train;
  }

  private static boolean canWait(
      Corridor corridor, CorridorTrain overtaken, CorridorTrain overtaker, int station) {
    return corridor.station(station).tracks() > 1
        && overtaken.call(station).maxDwell()
            >= 2L * corridor.station(station).headway() + overtaker.call(station).minDwell();
  }
}
