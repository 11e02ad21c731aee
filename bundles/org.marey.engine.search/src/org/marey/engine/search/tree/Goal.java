package org.marey.engine.search.tree;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/**
 * One question to the search, shared by the threads that work on it: have the trains from {@code
 * first} on a timetable with less delay than the ceiling? Each timetable found lowers the ceiling.
 * Work is counted in steps that stand in for time, and are the same on every run.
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
  private long proven = -1;

  private Goal(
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

  /** Among all timetables that beat the best one known. */
  public static Goal toProve(
      Suffixes suffixes, int first, long ceiling, long budget, BooleanSupplier stop) {
    return new Goal(suffixes, first, null, Math.min(ceiling, suffixes.delay(first)), budget, stop);
  }

  /** Among the timetables of a neighbourhood. */
  public static Goal toImprove(
      Suffixes suffixes,
      int first,
      Neighbourhood neighbourhood,
      long ceiling,
      long budget,
      BooleanSupplier stop) {
    return new Goal(suffixes, first, neighbourhood, ceiling, budget, stop);
  }

  /** The best timetable found, or null. */
  public synchronized Tail found() {
    return found;
  }

  /** A lower bound on the delay of the timetables in question; negative unless finished. */
  public synchronized long proven() {
    return proven;
  }

  /** Whether the whole tree was searched. */
  public boolean isFinished() {
    return proven() >= 0;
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

  /** Null in a goal to prove. */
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
      suffixes.offer(tail);
    }
  }

  synchronized void finish(long bound) {
    proven = Math.max(proven, bound);
    over = true;
  }
}
