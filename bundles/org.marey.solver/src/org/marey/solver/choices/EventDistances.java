package org.marey.solver.choices;

import org.marey.solver.events.Events;
import org.marey.solver.snapshot.Network;

/**
 * What is known of the time between two events before any choice is made: from their windows, from
 * exact links, and from the running times and dwells along a train or a chain of turns.
 */
final class EventDistances {
  private final TimeWindows windows;
  private final Events events;

  /** By train: the first train of its chain of turns, and its own place in that chain. */
  private final int[] chain;

  private final int[] place;

  /** By event: the least time since its chain began, and the most since its train did. */
  private final long[] least;

  private final long[] most;

  EventDistances(TimeWindows windows) {
    this.windows = windows;
    events = windows.events();
    Network network = events.network();
    chain = new int[events.trains()];
    place = new int[chain.length];
    least = new long[events.count()];
    most = new long[least.length];
    for (int first = 0; first < chain.length; first++) {
      if (network.turnsFrom(first) != Network.NO_TRAIN) {
        continue;
      }
      long since = 0;
      int count = 0;
      for (int train = first; train != Network.NO_TRAIN; train = network.turnsInto(train)) {
        chain[train] = first;
        place[train] = count++;
        least[events.first(train)] = since;
        for (int event = events.first(train); event < events.last(train); event++) {
          least[event + 1] = least[event] + events.minGap(event);
          most[event + 1] = most[event] + events.maxGap(event);
        }
        since = least[events.last(train)];
      }
    }
  }

  /** The second event is at least so long after the first; it may be negative. */
  long least(int from, int to) {
    if (windows.tiedTo(from) == windows.tiedTo(to)) {
      return (long) events.floor(to) - events.floor(from);
    }
    long known = (long) windows.earliest(to) - windows.latest(from);
    int train = events.trainOf(from);
    int other = events.trainOf(to);
    if (train == other) {
      return Math.max(known, from < to ? least[to] - least[from] : most[to] - most[from]);
    }
    return chain[train] == chain[other] && place[train] < place[other]
        ? Math.max(known, least[to] - least[from])
        : known;
  }

  /** Whether the head is always that long after the tail. */
  boolean implies(int tail, int head, int length) {
    return least(tail, head) >= length;
  }

  /** Whether the head is never that long after the tail. */
  boolean excludes(int tail, int head, int length) {
    return least(head, tail) + length > 0;
  }
}
