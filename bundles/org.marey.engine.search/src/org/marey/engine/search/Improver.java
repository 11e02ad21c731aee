package org.marey.engine.search;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.marey.engine.search.proof.WorkBudget;
import org.marey.engine.search.tree.Goal;
import org.marey.engine.search.tree.Neighbourhood;
import org.marey.engine.search.tree.SearchModel;
import org.marey.engine.search.tree.SearchState;
import org.marey.engine.search.tree.SearchThreads;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.engine.search.tree.Suffixes;

/**
 * Improves a timetable by freeing a few neighbouring trains and searching their places anew. Each
 * method offers what it finds to the suffixes.
 */
final class Improver {
  private static final int FEWEST = 2;
  private static final int MOST = 12;

  /** A new train upsets only this many of those after it. */
  private static final int UPSET_TRAINS = 14;

  private static final long WORK_PER_TRY = 300_000;
  private static final long WORK_PER_EVENT = 100;
  private static final long DIVE_WORK_PER_EVENT = 2_000;

  private final SearchModel model;
  private final Suffixes suffixes;
  private final BooleanSupplier stop;
  private final SplittableRandom random;
  private SearchThreads threads;
  private double size = 3;

  Improver(SearchModel model, Suffixes suffixes, long seed, BooleanSupplier stop) {
    this.model = model;
    this.suffixes = suffixes;
    this.stop = stop;
    random = new SplittableRandom(seed);
  }

  SearchModel model() {
    return model;
  }

  Suffixes suffixes() {
    return suffixes;
  }

  long nodes() {
    return threads == null ? 0 : threads.nodes();
  }

  /**
   * Goes through the trains from first to last, taking the milder answer to each conflict.
   *
   * @param onlyFirst whether it ends with the first timetable
   */
  long dive(boolean onlyFirst, long leastBudget, BooleanSupplier end) {
    WorkBudget budget = new WorkBudget(Math.max(leastBudget, diveBudget()), end);
    Goal goal =
        pursue(
            onlyFirst
                ? Goal.toFindAny(suffixes, budget)
                : Goal.toProve(suffixes, 0, Suffixes.IMPOSSIBLE, budget));
    suffixes.raise(0, goal.proven());
    return goal.spent();
  }

  /** Fits one more train in front of the best timetable of the later ones. */
  long insert(int first) {
    BitSet free = new BitSet();
    free.set(0, first + 1);
    return search(first, Neighbourhood.of(suffixes.best(first + 1), free)).spent();
  }

  /** Frees trains among the first of a suffix that has a timetable. */
  long improve(int first) {
    BitSet free =
        pick(first, Math.min(UPSET_TRAINS, model.trains() - first), (int) Math.round(size));
    free.set(0, first);
    Goal goal = search(first, Neighbourhood.of(suffixes.best(first), free));
    // Aims at neighbourhoods that can just be searched to the end.
    size = Math.max(FEWEST, Math.min(MOST, size + (goal.isFinished() ? 0.1 : -0.3)));
    return goal.spent();
  }

  /** Searches a neighbourhood of a timetable of all trains. */
  Goal search(Neighbourhood neighbourhood, long ceiling, long budget) {
    return pursue(
        Goal.toImprove(suffixes, 0, neighbourhood, ceiling, new WorkBudget(budget, stop)));
  }

  /** Of its own search, between goals. */
  SearchState state() {
    return threads().state();
  }

  /** Searches where two timetables of all trains differ, to beat both. */
  Goal blend(SuffixTimetable one, SuffixTimetable other) {
    long ceiling = Math.min(one.delay(), other.delay());
    return search(Neighbourhood.between(one, other), ceiling, 20 * workPerTry());
  }

  long diveBudget() {
    return DIVE_WORK_PER_EVENT * model.size();
  }

  long workPerTry() {
    return WORK_PER_TRY + WORK_PER_EVENT * model.size();
  }

  private BitSet pick(int first, int span, int count) {
    int width = Math.min(span, count + random.nextInt(count + 1));
    int from = first + Math.max(0, Math.min(span - width, random.nextInt(span) - width / 2));
    BitSet free = new BitSet();
    while (free.cardinality() < Math.min(count, width)) {
      free.set(from + random.nextInt(width));
    }
    return free;
  }

  private Goal search(int first, Neighbourhood neighbourhood) {
    WorkBudget budget = new WorkBudget(workPerTry(), stop);
    return pursue(Goal.toImprove(suffixes, first, neighbourhood, suffixes.delay(first), budget));
  }

  private Goal pursue(Goal goal) {
    threads().pursue(goal);
    return goal;
  }

  private SearchThreads threads() {
    if (threads == null) {
      threads = new SearchThreads(model);
    }
    return threads;
  }
}
