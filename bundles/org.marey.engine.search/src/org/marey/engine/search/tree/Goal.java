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
  private final WorkBudget budget;
  private volatile long ceiling;
  private boolean takesAny;

  private SuffixTimetable found;
  private long proven = -1;

  private Goal(
      Suffixes suffixes, int first, Neighbourhood neighbourhood, long ceiling, WorkBudget budget) {
    this.suffixes = suffixes;
    this.first = first;
    this.neighbourhood = neighbourhood;
    this.ceiling = ceiling;
    this.budget = budget;
  }

  /** Among all timetables that beat the best one known. */
  public static Goal toProve(Suffixes suffixes, int first, long ceiling, WorkBudget budget) {
    return new Goal(suffixes, first, null, Math.min(ceiling, suffixes.delay(first)), budget);
  }

  /** Ends with the first timetable of all trains. */
  public static Goal toFindAny(Suffixes suffixes, WorkBudget budget) {
    Goal goal = new Goal(suffixes, 0, null, Suffixes.IMPOSSIBLE, budget);
    goal.takesAny = true;
    return goal;
  }

  /** Among the timetables of a neighbourhood. */
  public static Goal toImprove(
      Suffixes suffixes, int first, Neighbourhood neighbourhood, long ceiling, WorkBudget budget) {
    return new Goal(suffixes, first, neighbourhood, ceiling, budget);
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
    return budget.spent();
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
    return budget.isOver();
  }

  WorkBudget budget() {
    return budget;
  }

  void spend(long work) {
    budget.spend(work);
  }

  synchronized void offer(SuffixTimetable timetable) {
    if (timetable.delay() < ceiling) {
      found = timetable;
      ceiling = timetable.delay();
      suffixes.offer(timetable);
      if (takesAny) {
        budget.end();
      }
    }
  }

  synchronized void finish(long bound) {
    proven = Math.max(proven, bound);
    budget.end();
  }
}
