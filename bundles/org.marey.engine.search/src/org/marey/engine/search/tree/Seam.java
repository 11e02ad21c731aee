package org.marey.engine.search.tree;

import org.marey.engine.search.graph.Events;
import org.marey.engine.search.graph.Ints;

/** Tests whether the trains in the search fit in front of a known timetable for all later ones. */
final class Seam {
  private final Layout layout;
  private final Events events;
  private final Conflicts conflicts;
  private final int[] time;
  private final Ints scratch = new Ints();

  /** Borrows the places in {@code time} of the trains that are not in the search. */
  Seam(Layout layout, Conflicts conflicts, int[] time) {
    this.layout = layout;
    this.conflicts = conflicts;
    this.time = time;
    events = layout.events();
  }

  boolean fits(int first, Tail tail) {
    int end = tail.first();
    int horizon = Integer.MIN_VALUE;
    int near = end;
    for (int train = end - 1; train >= first; train--) {
      horizon = Math.max(horizon, conflicts.gone(train));
      near = conflicts.gone(train) > layout.earliestFrom(end) ? train : near;
    }
    scratch.truncate(0);
    boolean fits = true;
    int next = end;
    for (Tail part = tail; fits && layout.earliestFrom(next) < horizon; next++) {
      part = next == part.end() ? part.rest() : part;
      System.arraycopy(
          part.times(),
          events.first(next) - events.first(part.first()),
          time,
          events.first(next),
          events.last(next) - events.first(next) + 1);
      for (int train = end - 1; train >= near && scratch.size() == 0; train--) {
        conflicts.between(train, next, scratch);
      }
      fits = scratch.size() == 0 && keepsDispatch(first, next);
    }
    fits = fits && conflicts.crowdedStation(near, next, scratch) < 0;
    for (int event = events.last(end - 1) + 1; event <= events.last(next - 1); event++) {
      time[event] = events.floor(event);
    }
    return fits;
  }

  private boolean keepsDispatch(int first, int train) {
    int before = layout.dispatchedAfter(train);
    return before < first || time[events.first(before) + 1] < time[events.first(train) + 1];
  }
}
