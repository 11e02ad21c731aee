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

  private final NestedProblems problems;
  private final BoundProgress pace = new BoundProgress();
  private int frontier;
  private RisingCeiling passes;
  private long work;

  public Proof(NestedProblems problems) {
    this.problems = problems;
    frontier = problems.count() - 1;
    passes = new RisingCeiling(problems, frontier);
    moveOn();
  }

  public long work() {
    return work;
  }

  public long nodes() {
    return problems.nodes();
  }

  /** The easiest problem that is not solved; -1 at the end. */
  public int frontier() {
    return frontier;
  }

  /** The work that has gone into it so far. */
  public long workOnFrontier() {
    return passes.work();
  }

  public void useThreads(int threads) {
    if (work > EASY) {
      problems.grow(threads);
    }
  }

  BoundProgress pace() {
    return pace;
  }

  boolean canAdvanceWith(long budget) {
    return frontier >= 0 && passes.fitsIn(budget);
  }

  /** One pass on the frontier, which aims at no more than that much work. */
  public void advance(long budget, BooleanSupplier stop) {
    moveOn();
    if (frontier >= 0) {
      long spent = problems.aim(frontier, passes.work(), stop);
      spent += isSettled(frontier) ? 0 : passes.pass(budget, stop);
      work += spent;
      pace.add(spent, problems.bound(frontier));
      moveOn();
    }
  }

  /** Raises the bound of a harder problem as far as that much work allows. */
  public void estimate(int problem, long budget, BooleanSupplier stop) {
    RisingCeiling estimate = problem == frontier ? passes : new RisingCeiling(problems, problem);
    problems.inherit(problem);
    long left = budget;
    while (!isSettled(problem) && estimate.fitsIn(left) && !stop.getAsBoolean()) {
      left -= estimate.pass(left, stop);
    }
    work += budget - left;
    moveOn();
  }

  @Override
  public void close() {
    problems.close();
  }

  private boolean isSettled(int problem) {
    return problems.bound(problem) >= problems.delay(problem);
  }

  private void moveOn() {
    while (frontier >= 0 && isSettled(frontier)) {
      problems.inherit(frontier);
      passes = new RisingCeiling(problems, --frontier);
    }
  }
}
