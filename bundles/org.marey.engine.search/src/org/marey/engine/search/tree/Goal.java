package org.marey.engine.search.tree;

import org.marey.engine.search.proof.WorkBudget;

/**
 * One question to the search, shared by the threads that work on it: have the trains from {@code
 * first} on a timetable with less delay than the ceiling? Each timetable found lowers the ceiling.
 */
public final class Goal {
  private final Suffixes suffixes;
  private final int first;
  private final Neighbourhood neighbourhood;
  private final WorkBudget allowance;
  private volatile long ceiling;
  private boolean takesAny;

  private SuffixTimetable found;
  private long proven = -1;

  private Goal(
      Suffixes suffixes,
      int first,
      Neighbourhood neighbourhood,
      long ceiling,
      WorkBudget allowance) {
    this.suffixes = suffixes;
    this.first = first;
    this.neighbourhood = neighbourhood;
    this.ceiling = ceiling;
    this.allowance = allowance;
  }

  /** Among all timetables that beat the best one known. */
  public static Goal toProve(Suffixes suffixes, int first, long ceiling, WorkBudget allowance) {
    return new Goal(suffixes, first, null, Math.min(ceiling, suffixes.delay(first)), allowance);
  }

  /** Ends with the first timetable of all trains. */
  public static Goal toFindAny(Suffixes suffixes, WorkBudget allowance) {
    Goal goal = new Goal(suffixes, 0, null, Suffixes.IMPOSSIBLE, allowance);
    goal.takesAny = true;
    return goal;
  }

  /** Among the timetables of a neighbourhood. */
  public static Goal toImprove(
      Suffixes suffixes,
      int first,
      Neighbourhood neighbourhood,
      long ceiling,
      WorkBudget allowance) {
    return new Goal(suffixes, first, neighbourhood, ceiling, allowance);
  }

  /** The best timetable found, or null. */
  public synchronized SuffixTimetable found() {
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
    return allowance.spent();
  }

  Suffixes suffixes() {
    return suffixes;
  }

  int first() {
    return first;
  }

  boolean isProof() {
    return neighbourhood == null && !takesAny;
  }

  /** Null in a goal to prove. */
  Neighbourhood neighbourhood() {
    return neighbourhood;
  }

  long ceiling() {
    return ceiling;
  }

  boolean isOver() {
    return allowance.isOver();
  }

  WorkBudget allowance() {
    return allowance;
  }

  void spend(long work) {
    allowance.spend(work);
  }

  synchronized void offer(SuffixTimetable tail) {
    if (tail.delay() < ceiling) {
      found = tail;
      ceiling = tail.delay();
      suffixes.offer(tail);
      if (takesAny) {
        allowance.end();
      }
    }
  }

  synchronized void finish(long bound) {
    proven = Math.max(proven, bound);
    allowance.end();
  }
}
