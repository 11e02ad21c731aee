package org.marey.engine.search;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.marey.engine.search.network.NetworkState;
import org.marey.engine.search.tree.Contact;
import org.marey.engine.search.tree.Goal;
import org.marey.engine.search.tree.Neighbourhood;
import org.marey.engine.search.tree.SuffixTimetable;

/** Moves on a corridor, where the trains that meet are neighbours in number. */
final class CorridorMoves implements Moves {
  private static final int MOVES_PER_TRAIN = 15;
  private static final double SWAP_SHARE = 0.9;
  private static final double HEAT = 3;

  private final Improver improver;
  private final int trains;
  private final SplittableRandom random;

  CorridorMoves(Improver improver, int trains, SplittableRandom random) {
    this.improver = improver;
    this.trains = trains;
    this.random = random;
  }

  @Override
  public Goal make(SuffixTimetable current, long leeway) {
    return random.nextDouble() < SWAP_SHARE ? swap(current, leeway) : improver.refine(current);
  }

  @Override
  public int roundLength(int rounds) {
    return MOVES_PER_TRAIN * trains;
  }

  @Override
  public double heat() {
    return HEAT;
  }

  /** Forces two trains to change places, most often at one end of their run. */
  private Goal swap(SuffixTimetable current, long leeway) {
    int train = random.nextInt(trains);
    double along =
        switch (random.nextInt(3)) {
          case 0 -> 0;
          case 1 -> 1;
          default -> random.nextDouble();
        };
    BitSet free = new BitSet();
    free.set(train);
    free.set(Math.min(trains - 1, Math.max(0, train + random.nextInt(-2, 3))));
    int places = (random.nextBoolean() ? 1 : -1) * random.nextInt(1, 3);
    Contact swap = ((NetworkState) improver.state()).rival(current, train, along, places);
    if (swap != null) {
      free.set(swap.leader());
      free.set(swap.follower());
    }
    return improver.search(
        Neighbourhood.of(current, free, Neighbourhood.Window.ALL, swap),
        current.delay() + leeway + 1,
        improver.workPerTry() / 10);
  }
}
