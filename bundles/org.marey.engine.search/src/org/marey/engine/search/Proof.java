package org.marey.engine.search;

import java.util.function.BooleanSupplier;
import org.marey.engine.search.tree.Crew;
import org.marey.engine.search.tree.Layout;
import org.marey.engine.search.tree.Suffixes;

/**
 * The nested bounds: solves the last train, then the last two, and so on. Disjoint sets of trains
 * have together at least the sum of their optima, so each result bounds all later searches. It does
 * so even where it is only a bound itself.
 */
final class Proof implements AutoCloseable {
  /** Below this much work, a suffix is not worth a first timetable to aim at. */
  private static final long EASY = 1_000_000;

  private static final int IMPROVING_SHARE = 16;

  /** A new train upsets only this many of those after it. */
  private static final int UPSET_TRAINS = 14;

  private final Suffixes suffixes;
  private final Improver improver;
  private final Crew crew;
  private int frontier;
  private Climb climb;
  private long improving;
  private long work;

  Proof(Layout layout, Suffixes suffixes, Improver improver) {
    this.suffixes = suffixes;
    this.improver = improver;
    crew = new Crew(layout);
    frontier = layout.trains();
    moveOn();
  }

  long work() {
    return work;
  }

  long nodes() {
    return crew.nodes();
  }

  /** The shortest suffix that is not solved; -1 at the end. */
  int frontier() {
    return frontier;
  }

  void useThreads(int threads) {
    // Threads only slow down what is over in a moment.
    if (work > EASY) {
      crew.grow(threads);
    }
  }

  /** One pass on the frontier. */
  void advance(BooleanSupplier stop) {
    if (climb.work() > EASY) {
      long before = improving;
      improving += improving == 0 ? improver.insert(frontier) : 0;
      while (improving < climb.work() / IMPROVING_SHARE
          && suffixes.best(frontier) != null
          && !stop.getAsBoolean()) {
        improving += improver.improve(frontier, UPSET_TRAINS);
      }
      work += improving - before;
    }
    if (!suffixes.isSettled(frontier)) {
      work += climb.pass(crew, Long.MAX_VALUE, stop);
    }
    moveOn();
  }

  /** Raises the bound of a longer suffix as far as that much work allows. */
  void estimate(int first, long budget, BooleanSupplier stop) {
    Climb estimate = first == frontier ? climb : new Climb(suffixes, first);
    suffixes.raise(first, 0);
    long left = budget;
    while (!suffixes.isSettled(first) && estimate.fitsIn(left) && !stop.getAsBoolean()) {
      left -= estimate.pass(crew, left, stop);
    }
    work += budget - left;
    moveOn();
  }

  @Override
  public void close() {
    crew.close();
  }

  private void moveOn() {
    while (frontier >= 0 && suffixes.isSettled(frontier)) {
      suffixes.raise(frontier, 0);
      climb = new Climb(suffixes, --frontier);
      improving = 0;
    }
  }
}
