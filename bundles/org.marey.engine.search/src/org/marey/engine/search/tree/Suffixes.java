package org.marey.engine.search.tree;

/**
 * What is known about the trains from each number on, taken alone: a lower bound on their delay and
 * their best timetable. While a search runs, only the entry that it works on changes.
 */
public final class Suffixes {
  /** The bound of trains that have no timetable. */
  public static final long IMPOSSIBLE = Long.MAX_VALUE / 4;

  final long[] bound;
  private final Tail[] best;

  public Suffixes(Layout layout) {
    bound = new long[layout.trains() + 1];
    best = new Tail[layout.trains() + 1];
    best[layout.trains()] = Tail.empty(layout);
  }

  public long bound(int first) {
    return bound[first];
  }

  /** Null while none is known. */
  public Tail best(int first) {
    return best[first];
  }

  /** The delay of the best timetable, or {@link #IMPOSSIBLE}. */
  public long delay(int first) {
    return best[first] == null ? IMPOSSIBLE : best[first].delay();
  }

  /** Whether the optimum is proven, or that there is none. */
  public boolean isSettled(int first) {
    return bound[first] >= delay(first);
  }

  public void raise(int first, long proven) {
    bound[first] = Math.max(bound[first], Math.min(proven, IMPOSSIBLE));
  }

  /** Keeps the timetable if it is better, and says so. */
  public boolean offer(Tail tail) {
    boolean better = tail.delay() < delay(tail.first());
    if (better) {
      best[tail.first()] = tail;
    }
    return better;
  }
}
