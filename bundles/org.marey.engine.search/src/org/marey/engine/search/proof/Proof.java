package org.marey.engine.search.proof;

import java.util.function.BooleanSupplier;

/**
 * The nested bounds: solves the last train, then the last two, and so on. Disjoint sets of trains
 * have together at least the sum of their optima, so each result bounds all later searches. It does
 * so even where it is only a bound itself.
 */
public final class Proof implements AutoCloseable {
  /** Threads only slow down what is over in less work than this. */
  private static final long EASY = 1_000_000;

  private final NestedProblems ladder;
  private final BoundProgress pace = new BoundProgress();
  private int frontier;
  private RisingCeiling climb;
  private long work;

  public Proof(NestedProblems ladder) {
    this.ladder = ladder;
    frontier = ladder.rungs() - 1;
    climb = new RisingCeiling(ladder, frontier);
    moveOn();
  }

  public long work() {
    return work;
  }

  public long nodes() {
    return ladder.nodes();
  }

  /** The easiest rung that is not solved; -1 at the end. */
  public int frontier() {
    return frontier;
  }

  /** The work that has gone into it so far. */
  public long workOnFrontier() {
    return climb.work();
  }

  public void useThreads(int threads) {
    if (work > EASY) {
      ladder.grow(threads);
    }
  }

  BoundProgress pace() {
    return pace;
  }

  boolean canAdvanceWith(long budget) {
    return frontier >= 0 && climb.fitsIn(budget);
  }

  /** One pass on the frontier, which aims at no more than that much work. */
  public void advance(long budget, BooleanSupplier stop) {
    moveOn();
    if (frontier >= 0) {
      long spent = ladder.aim(frontier, climb.work(), stop);
      spent += isSettled(frontier) ? 0 : climb.pass(budget, stop);
      work += spent;
      pace.add(spent, ladder.bound(frontier));
      moveOn();
    }
  }

  /** Raises the bound of a harder rung as far as that much work allows. */
  public void estimate(int rung, long budget, BooleanSupplier stop) {
    RisingCeiling estimate = rung == frontier ? climb : new RisingCeiling(ladder, rung);
    ladder.inherit(rung);
    long left = budget;
    while (!isSettled(rung) && estimate.fitsIn(left) && !stop.getAsBoolean()) {
      left -= estimate.pass(left, stop);
    }
    work += budget - left;
    moveOn();
  }

  @Override
  public void close() {
    ladder.close();
  }

  private boolean isSettled(int rung) {
    return ladder.bound(rung) >= ladder.delay(rung);
  }

  private void moveOn() {
    while (frontier >= 0 && isSettled(frontier)) {
      ladder.inherit(frontier);
      climb = new RisingCeiling(ladder, --frontier);
    }
  }
}
