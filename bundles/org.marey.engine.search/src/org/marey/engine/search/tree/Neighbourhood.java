package org.marey.engine.search.tree;

import java.util.BitSet;

/**
 * The timetables that keep most choices of a given one.
 *
 * @param given covers every train that is not free
 * @param other if not null, only the choices that this timetable makes too are kept
 * @param free the trains that keep none
 * @param window the seconds in which no train keeps any
 * @param swap if not null, an order that must change
 */
public record Neighbourhood(
    SuffixTimetable given, SuffixTimetable other, BitSet free, Window window, Swap swap) {
  /** A span of time, in seconds. */
  public record Window(long from, long until) {
    /** Frees nothing. */
    public static final Window NONE = new Window(Long.MAX_VALUE, Long.MIN_VALUE);

    /** Whether it shares a moment with the other span. */
    public boolean meets(long begin, long end) {
      return begin <= until && end >= from;
    }
  }

  /**
   * A train changes places with the one so many places behind it, or before it, on a resource. Both
   * are then free.
   *
   * @param along which of the train's resources, from 0 for its first to 1 for its last
   */
  public record Swap(int train, double along, int places) {
    /** The index of that resource among so many. */
    public int among(int count) {
      return Math.min(count - 1, (int) (along * count));
    }
  }
}
