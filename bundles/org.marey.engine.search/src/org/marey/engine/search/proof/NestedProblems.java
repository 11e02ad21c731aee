package org.marey.engine.search.proof;

import java.util.function.BooleanSupplier;

/**
 * A row of problems for one kind of search, from the easiest down to rung 0, which is the whole
 * corridor. Each has at least the delay of the one before it, and is searched with its help.
 */
public interface NestedProblems extends AutoCloseable {
  int rungs();

  /** A lower bound on the rung's least delay. */
  long bound(int rung);

  /** An upper bound on it. */
  long delay(int rung);

  /** Takes over the bound of the rung before. */
  void inherit(int rung);

  /** Raises the bound to the ceiling or to the least delay. False if the allowance ends first. */
  boolean pass(int rung, long ceiling, WorkBudget allowance);

  /** May look for an upper bound, after that much work on the rung. Returns its own work. */
  default long aim(int rung, long workSoFar, BooleanSupplier stop) {
    return 0;
  }

  /** Adds threads until there are that many. */
  void grow(int threads);

  long nodes();

  @Override
  void close();
}
