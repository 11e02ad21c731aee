package org.marey.engine.search.tree;

import java.util.BitSet;

/**
 * The timetables that keep most choices of a given one.
 *
 * @param given covers every train that is not free
 * @param other if not null, only the choices that this timetable makes too are kept
 * @param free the trains that keep none of their choices in the window
 * @param swap if not null, an order that must change
 * @param groups if not null, each train's group: only the orders within a group are kept, and only
 *     there need the given timetable be valid
 */
public record Neighbourhood(
    SuffixTimetable given,
    SuffixTimetable other,
    BitSet free,
    Window window,
    Contact swap,
    int[] groups) {
  /** A span of the given timetable, in seconds. */
  public record Window(long from, long until) {
    /** The whole day. */
    public static final Window ALL = new Window(Long.MIN_VALUE, Long.MAX_VALUE);

    /** Whether it shares a moment with the other span. */
    public boolean meets(long begin, long end) {
      return begin <= until && end >= from;
    }
  }

  /** Frees those trains in the window, with two of them to change places unless that is null. */
  public static Neighbourhood of(SuffixTimetable given, BitSet free, Window window, Contact swap) {
    return new Neighbourhood(given, null, free, window, swap, null);
  }

  /** Frees those trains for the whole day. */
  public static Neighbourhood of(SuffixTimetable given, BitSet free) {
    return of(given, free, Window.ALL, null);
  }

  /** Frees the choices in which two timetables differ. */
  public static Neighbourhood between(SuffixTimetable one, SuffixTimetable other) {
    return new Neighbourhood(one, other, new BitSet(), Window.ALL, null, null);
  }

  /** Frees the choices between groups. */
  public static Neighbourhood ofGroups(SuffixTimetable given, int[] groups) {
    return new Neighbourhood(given, null, new BitSet(), Window.ALL, null, groups);
  }
}
