package org.marey.engine.search.proof;

import java.util.function.BooleanSupplier;

/**
 * A row of problems for one kind of search, from the easiest down to problem 0, which is the whole.
 * Each has at least the delay of the one before it, and is searched with its help.
 */
public interface NestedProblems extends AutoCloseable {
  /** How many problems there are. */
  int count();

  /** A lower bound on the problem's least delay. */
  long bound(int problem);

  /** An upper bound on it. */
  long delay(int problem);

  /** Takes over the bound of the problem before. */
  void inherit(int problem);

  /** Raises the bound to the ceiling or to the least delay. False if the budget ends first. */
  boolean pass(int problem, long ceiling, WorkBudget budget);

  /** May look for an upper bound, after that much work on the problem. Returns its own work. */
  default long aim(int problem, long workSoFar, BooleanSupplier stop) {
    return 0;
  }

  /** Adds threads until there are that many. */
  void grow(int threads);

  long nodes();

  @Override
  void close();
}
