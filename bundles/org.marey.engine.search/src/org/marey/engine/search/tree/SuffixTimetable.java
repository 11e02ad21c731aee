package org.marey.engine.search.tree;

/**
 * A valid timetable for all trains from some number on. It holds the times of its first trains and
 * shares the rest with a shorter one. Immutable.
 *
 * @param times from the {@link SearchModel#firstSlot} of train {@code first}
 * @param end the first train whose times are taken from {@code rest}, which may start earlier
 * @param rest null if there are no more trains
 */
public record SuffixTimetable(int first, int end, int[] times, SuffixTimetable rest, long delay) {
  private static final int[] NO_TIMES = {};

  /** The timetable of no trains. */
  public static SuffixTimetable empty(int trains) {
    return new SuffixTimetable(trains, trains, NO_TIMES, null, 0);
  }

  /** The same times for all trains but its first. */
  public SuffixTimetable withoutFirst(SearchModel model) {
    SuffixTimetable part = this;
    while (first >= part.end) {
      part = part.rest;
    }
    long cost = model.cost(first, part.times, model.firstSlot(part.first));
    return new SuffixTimetable(first + 1, first + 1, NO_TIMES, part, delay - cost);
  }

  /** Its times in an array with the slots of all trains. */
  public int[] allTimes(SearchModel model) {
    int[] all = new int[model.firstSlot(model.trains())];
    int next = first;
    for (SuffixTimetable part = this; part.rest != null; part = part.rest) {
      if (part.end > next) {
        int from = model.firstSlot(next);
        int offset = from - model.firstSlot(part.first);
        System.arraycopy(part.times, offset, all, from, part.times.length - offset);
        next = part.end;
      }
    }
    return all;
  }
}
