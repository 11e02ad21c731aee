package org.marey.engine.search.tree;

import org.marey.engine.search.graph.Events;

/**
 * A valid timetable for all trains from some number on. It holds the times of its first trains and
 * shares the rest with a shorter tail. Immutable.
 *
 * @param times by event, from the first event of train {@code first}
 * @param end the first train that {@code rest} holds
 * @param rest null if there are no more trains
 */
public record Tail(int first, int end, int[] times, Tail rest, long delay) {
  /** The tail of no trains. */
  public static Tail empty(Layout layout) {
    return new Tail(layout.trains(), layout.trains(), new int[0], null, 0);
  }

  /** Its times in an array that is by event, for all trains. */
  int[] allTimes(Events events) {
    int[] all = new int[events.count()];
    for (Tail part = this; part.rest != null; part = part.rest) {
      System.arraycopy(part.times, 0, all, events.first(part.first), part.times.length);
    }
    return all;
  }
}
