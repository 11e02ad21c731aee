package org.marey.io.published.line;

import java.util.Arrays;

/**
 * Which of two trains of one direction leads at each event that they share. An event is twice a
 * position for the arrival there, and one more for the departure.
 */
final class PairOrder {
  /** An estimate shows the order only where the trains are this many seconds apart. */
  private static final int CLEAR_LEAD = 150;

  /** In seconds of misfit: a train is seldom held where it has no published stop. */
  private static final int UNPUBLISHED_STOP = 600;

  final Run one;
  final Run other;
  final int from;
  final int to;
  private final boolean[] oneLeads;

  /** The trains must share a station. The quickest running times are by the position reached. */
  PairOrder(Run one, Run other, int headway, int[] quickest) {
    this.one = one;
    this.other = other;
    from = Math.max(one.first, other.first);
    to = Math.min(one.last(), other.last());
    oneLeads = new boolean[2 * (to - from + 1)];
    int known = -1;
    for (int event = 2 * from; event <= 2 * to + 1; event++) {
      if (!showsOrder(event)) {
        continue;
      }
      boolean leads = lead(event) > 0;
      int change = 2 * from;
      if (known >= 0) {
        change =
            leads == (leader(known) == one) ? event : overtake(known, event, headway, quickest);
      }
      Arrays.fill(oneLeads, change - 2 * from, oneLeads.length, leads);
      known = event;
    }
    if (known < 0) {
      Arrays.fill(oneLeads, lead(2 * from + 1) + lead(2 * to) >= 0);
    }
  }

  Run leader(int event) {
    return oneLeads[event - 2 * from] ? one : other;
  }

  Run follower(int event) {
    return leader(event) == one ? other : one;
  }

  /** Whether the train that arrives first leaves last. */
  boolean overtakesAt(int position) {
    return leader(2 * position) != leader(2 * position + 1);
  }

  /**
   * Whether the follower's event is published for the very second of the one that it must follow:
   * at an overtake the same event of the leader, and otherwise, for an arrival, its departure.
   */
  boolean isTiedAt(int event) {
    int departure = event | 1;
    if (!isPublished(one, departure) || !isPublished(other, departure)) {
      return false;
    } else if (overtakesAt(event / 2)) {
      return isPublished(leader(event), event) && lead(event) == 0;
    }
    return event < departure && time(leader(event), departure) == time(follower(event), event);
  }

  /** By how many seconds the first train is ahead. */
  int lead(int event) {
    return time(other, event) - time(one, event);
  }

  private boolean showsOrder(int event) {
    boolean atEnd = event == 2 * from + 1 || event == 2 * to;
    return isPublished(one, event) && isPublished(other, event)
        ? lead(event) != 0
        : atEnd && Math.abs(lead(event)) > CLEAR_LEAD;
  }

  /** The first event in the new order: the departure from the station that suits the times best. */
  private int overtake(int before, int after, int headway, int[] quickest) {
    Run slow = leader(before);
    Run fast = follower(before);
    int best = after;
    long leastMisfit = Long.MAX_VALUE;
    for (int position = (before + 1) / 2; 2 * position < after; position++) {
      int call = position - slow.first;
      if (slow.arrivalTimed[call] && slow.dwell(call) == 0) {
        continue;
      }
      int arrival =
          slow.arrivalTimed[call]
              ? slow.arrival[call]
              : slow.departure[call - 1] + Math.min(quickest[position], slow.runningTime(call));
      // The fast train's estimate gives way more easily than the time that the slow one needs.
      long misfit =
          Math.max(0, arrival + headway - time(fast, 2 * position))
              + Math.max(0, time(fast, 2 * position + 1) + headway - slow.departure[call])
              + Math.max(0, arrival + 2L * headway - slow.departure[call])
              + (slow.stops[call] ? 0 : UNPUBLISHED_STOP);
      if (misfit < leastMisfit) {
        leastMisfit = misfit;
        best = 2 * position + 1;
      }
    }
    return best;
  }

  private static boolean isPublished(Run run, int event) {
    return (event % 2 == 0 ? run.arrivalTimed : run.timed)[event / 2 - run.first];
  }

  private static int time(Run run, int event) {
    return (event % 2 == 0 ? run.arrival : run.departure)[event / 2 - run.first];
  }
}
