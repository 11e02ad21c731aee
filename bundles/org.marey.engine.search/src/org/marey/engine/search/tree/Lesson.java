package org.marey.engine.search.tree;

import org.marey.solver.events.TimeGraph;

/**
 * What a finished part of the tree has proven: wherever its conditions hold, the trains that it
 * counts have at least this much delay between them. It holds in the suffix where it was learned
 * and in every longer one, since more trains only add rules.
 *
 * @param choices the choices that must be made
 * @param times pairs of an event and a time that it must have reached, by rising event
 * @param trains the trains before {@code from} that it counts
 * @param from it counts all trains from this number on
 */
record Lesson(int[] choices, int[] times, int[] trains, int from, long delay, int suffix) {
  static final int[] NONE = {};

  /** That the trains from a number on have that much delay wherever the choices are made. */
  static Lesson of(int[] choices, int from, long delay, int suffix) {
    return new Lesson(choices, NONE, NONE, from, delay, suffix);
  }

  boolean restsOn(int choice) {
    return contains(choices, choice);
  }

  boolean counts(int train) {
    return train >= from || contains(trains, train);
  }

  boolean leavesNoTimetable() {
    return delay >= Suffixes.IMPOSSIBLE;
  }

  /** What it adds to the present delay of the trains before {@code from}. */
  long addedDelay(TimeGraph graph) {
    long added = delay;
    for (int train : trains) {
      added -= graph.cost(train);
    }
    return added;
  }

  Lesson withChoices(int[] others) {
    return new Lesson(others, times, trains, from, delay, suffix);
  }

  private static boolean contains(int[] values, int sought) {
    for (int value : values) {
      if (value == sought) {
        return true;
      }
    }
    return false;
  }
}
