package org.marey.engine.search.tree;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * What is known about the trains from each number on, taken alone: a lower bound on their delay and
 * their best timetable. Bounds are raised only while no search runs.
 */
public final class Suffixes {
  /** The bound of trains that have no timetable. */
  public static final long IMPOSSIBLE = Long.MAX_VALUE / 4;

  final long[] bound;
  private final AtomicReferenceArray<SuffixTimetable> best;

  private volatile long boundOfAll;

  public Suffixes(SearchModel model) {
    bound = new long[model.trains() + 1];
    best = new AtomicReferenceArray<>(model.trains() + 1);
    best.set(model.trains(), SuffixTimetable.empty(model.trains()));
  }

  /** A suffix has at least the delay of the next shorter one. */
  public long bound(int first) {
    return first + 1 < bound.length ? Math.max(bound[first], bound[first + 1]) : 0;
  }

  /** The best bound on the delay of all trains. */
  public long boundOfAll() {
    return boundOfAll;
  }

  /** Null while none is known. */
  public SuffixTimetable best(int first) {
    return best.get(first);
  }

  /** The delay of the best timetable, or {@link #IMPOSSIBLE}. */
  public long delay(int first) {
    SuffixTimetable timetable = best.get(first);
    return timetable == null ? IMPOSSIBLE : timetable.delay();
  }

  /** Whether the optimum is proven, or that there is none. */
  public boolean isSettled(int first) {
    return bound(first) >= delay(first);
  }

  /** Whether all trains may still have a better timetable than the best one known. */
  public boolean isOpen() {
    return boundOfAll < delay(0);
  }

  public void raise(int first, long proven) {
    bound[first] = Math.max(bound(first), Math.min(proven, IMPOSSIBLE));
    boundOfAll = Math.max(boundOfAll, bound[first]);
  }

  /** Keeps the timetable if it is better. Any thread may offer one. */
  public void offer(SuffixTimetable timetable) {
    best.accumulateAndGet(
        timetable.first(),
        timetable,
        (old, offered) -> old == null || offered.delay() < old.delay() ? offered : old);
  }
}
