package org.marey.engine.search;

import java.util.function.BooleanSupplier;
import org.marey.engine.search.proof.NestedProblems;
import org.marey.engine.search.proof.WorkBudget;
import org.marey.engine.search.tree.Goal;
import org.marey.engine.search.tree.SearchModel;
import org.marey.engine.search.tree.SearchThreads;
import org.marey.engine.search.tree.Suffixes;

/** The suffixes as the search on conflicts solves them: problem k is the trains from k on. */
final class NestedConflictSearch implements NestedProblems {
  /** Below this much work, a suffix is not worth a first timetable to aim at. */
  private static final long EASY = 1_000_000;

  private static final int IMPROVING_SHARE = 16;

  private final int trains;
  private final Suffixes suffixes;
  private final Improver improver;
  private final SearchThreads threads;
  private int aimedAt = -1;
  private long improving;

  NestedConflictSearch(SearchModel model, Suffixes suffixes, Improver improver) {
    this.suffixes = suffixes;
    this.improver = improver;
    trains = model.trains();
    threads = new SearchThreads(model);
  }

  @Override
  public int count() {
    return trains + 1;
  }

  @Override
  public long bound(int first) {
    return suffixes.bound(first);
  }

  @Override
  public long delay(int first) {
    return suffixes.delay(first);
  }

  @Override
  public void inherit(int first) {
    suffixes.raise(first, 0);
  }

  @Override
  public boolean pass(int first, long ceiling, WorkBudget budget) {
    Goal goal = Goal.toProve(suffixes, first, ceiling, budget);
    threads.pursue(goal);
    suffixes.raise(first, goal.proven());
    return goal.isFinished();
  }

  @Override
  public long aim(int first, long workSoFar, BooleanSupplier stop) {
    if (workSoFar <= Math.max(EASY, 2 * improver.workPerTry())) {
      return 0;
    }
    long before = first == aimedAt ? improving : 0;
    improving = first == aimedAt ? improving : improver.insert(first);
    aimedAt = first;
    while (improving < workSoFar / IMPROVING_SHARE
        && suffixes.best(first) != null
        && !stop.getAsBoolean()) {
      improving += improver.improve(first);
    }
    return improving - before;
  }

  @Override
  public void grow(int count) {
    threads.grow(count);
  }

  @Override
  public long nodes() {
    return threads.nodes();
  }

  @Override
  public void close() {
    threads.close();
  }
}
