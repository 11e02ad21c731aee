package org.marey.engine.search.tree;

import org.marey.solver.events.Events;

/**
 * A valid timetable for all trains from some number on. It holds the times of its first trains and
 * shares the rest with a shorter one. Immutable.
 *
 * @param times by event, from the first event of train {@code first}
 * @param end the first train whose times are taken from {@code rest}, which may start earlier
 * @param rest null if there are no more trains
 */
public record SuffixTimetable(int first, int end, int[] times, SuffixTimetable rest, long delay) {
  /** The timetable of no trains. */
  public static SuffixTimetable empty(SearchModel model) {
    return new SuffixTimetable(model.trains(), model.trains(), new int[0], null, 0);
  }

  /** Its times in an array that is by event, for all trains. */
  public int[] allTimes(Events events) {
    int[] all = new int[events.count()];
    int next = first;
    for (SuffixTimetable part = this; part.rest != null; part = part.rest) {
      if (part.end > next) {
        int from = events.first(next);
        int offset = from - events.first(part.first);
        System.arraycopy(part.times, offset, all, from, part.times.length - offset);
        next = part.end;
      }
    }
    return all;
  }
}
