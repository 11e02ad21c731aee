package org.marey.engine.search.tree;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/**
 * One question to the search, shared by the threads that work on it: have the trains from {@code
 * first} on a timetable with less delay than the ceiling? Each timetable found lowers the ceiling.
 */
public final class Goal {
  private final Suffixes suffixes;
  private final int first;
  private final Neighbourhood neighbourhood;
  private final long budget;
  private final BooleanSupplier stop;
  private final AtomicLong spent = new AtomicLong();
  private volatile long ceiling;
  private volatile boolean over;
  private Tail found;
  private long proven;

  /**
   * Work is counted as {@link Search#work} does.
   *
   * @param neighbourhood the orders to keep, or null for a search that proves something
   */
  public Goal(
      Suffixes suffixes,
      int first,
      Neighbourhood neighbourhood,
      long ceiling,
      long budget,
      BooleanSupplier stop) {
    this.suffixes = suffixes;
    this.first = first;
    this.neighbourhood = neighbourhood;
    this.ceiling = ceiling;
    this.budget = budget;
    this.stop = stop;
  }

  /** The best timetable found, or null. */
  public synchronized Tail found() {
    return found;
  }

  /** A lower bound on the delay if the tree was finished, else 0. */
  public synchronized long proven() {
    return proven;
  }

  /** Whether the whole tree was searched. */
  public synchronized boolean isFinished() {
    return proven >= ceiling;
  }

  public long spent() {
    return spent.get();
  }

  Suffixes suffixes() {
    return suffixes;
  }

  int first() {
    return first;
  }

  Neighbourhood neighbourhood() {
    return neighbourhood;
  }

  long ceiling() {
    return ceiling;
  }

  boolean isOver() {
    return over;
  }

  void spend(long work) {
    if (spent.addAndGet(work) > budget || stop.getAsBoolean()) {
      over = true;
    }
  }

  synchronized void offer(Tail tail) {
    if (tail.delay() < ceiling) {
      found = tail;
      ceiling = tail.delay();
    }
  }

  synchronized void finish(long bound) {
    proven = Math.max(proven, bound);
    over = true;
  }
}
