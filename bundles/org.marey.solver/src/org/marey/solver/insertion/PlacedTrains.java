package org.marey.solver.insertion;

import java.util.Arrays;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.marey.solver.events.Events;
import org.marey.solver.events.Ints;
import org.marey.solver.snapshot.Network;

/**
 * The trains that an {@link Insertion} has placed so far, by their times. Each conflict among them
 * involves one that is still unchecked.
 */
final class PlacedTrains {
  private static final long ABSENT = Long.MIN_VALUE;

  private final Events events;
  private final int[] times;
  private final int release;

  /** By train, its entry in the sets: the time at which it finishes, and its number. */
  private final long[] keys;

  private final TreeSet<Long> byFinish = new TreeSet<>();
  private final TreeSet<Long> unchecked = new TreeSet<>();
  private int longestRun;

  /**
   * @param times the live times by event
   * @param release no train binds another for longer than this after it has finished
   */
  PlacedTrains(Events events, int[] times, int release) {
    this.events = events;
    this.times = times;
    this.release = release;
    keys = new long[events.trains()];
    Arrays.fill(keys, ABSENT);
  }

  int size() {
    return byFinish.size();
  }

  void add(int train) {
    keys[train] = key(times[events.last(train)], train);
    byFinish.add(keys[train]);
    unchecked.add(keys[train]);
    longestRun = Math.max(longestRun, times[events.last(train)] - times[events.first(train)]);
  }

  /** Must be told of any train whose times have changed. */
  void moved(int train) {
    if (keys[train] != ABSENT) {
      byFinish.remove(keys[train]);
      unchecked.remove(keys[train]);
      add(train);
    }
  }

  /** The first to finish of the trains that may have a conflict, or {@link Network#NO_TRAIN}. */
  int unchecked() {
    return unchecked.isEmpty() ? Network.NO_TRAIN : unchecked.first().intValue();
  }

  void markChecked(int train) {
    unchecked.remove(keys[train]);
  }

  /** The trains that run while this one does, itself among them. */
  int[] around(int train) {
    long from = (long) times[events.first(train)] - release;
    long to = (long) times[events.last(train)] + release;
    Ints near = new Ints();
    for (long key : byFinish.subSet(key(from, 0), key(to + longestRun, 0))) {
      if (times[events.first((int) key)] < to) {
        near.add((int) key);
      }
    }
    return near.toArray();
  }

  /** The last to finish of some trains but for so many, or {@link Network#NO_TRAIN}. */
  int lastToFinish(int butFor, IntPredicate among) {
    int left = butFor;
    for (long key : byFinish.descendingSet()) {
      if (among.test((int) key) && left-- == 0) {
        return (int) key;
      }
    }
    return Network.NO_TRAIN;
  }

  private static long key(long time, int train) {
    return Math.min(time, Integer.MAX_VALUE) << Integer.SIZE | train;
  }
}
