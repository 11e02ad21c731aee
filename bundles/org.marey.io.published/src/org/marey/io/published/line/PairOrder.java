package org.marey.io.published.line;

import java.util.Arrays;

/**
 * Tells which of two trains leads at each event of a stretch that they share. An event is twice a
 * position on that stretch for the arrival there, and one more for the departure.
 */
final class PairOrder {
  /** In seconds of misfit: a train is seldom held where it has no published stop. */
  private static final int UNPUBLISHED_STOP = 600;

  /** No train is believed to need less than this percentage of an estimated running time. */
  private static final int QUICKEST = 65;

  final EstimatedRun one;
  final EstimatedRun other;

  /** The last position; the first is 0. */
  final int to;

  private final int oneStart;
  private final int otherStart;
  private final boolean[] oneLeads;

  /**
   * The stretch is the longest around two calls at one station.
   *
   * @param quickest running times by {@link EstimatedRun#move}
   */
  PairOrder(
      EstimatedRun one, int call, EstimatedRun other, int otherCall, int headway, int[] quickest) {
    this.one = one;
    this.other = other;
    int back = shared(call, otherCall, -1);
    oneStart = call - back;
    otherStart = otherCall - back;
    to = back + shared(call, otherCall, 1);
    oneLeads = new boolean[2 * to + 2];
    int known = -1;
    for (int event = 0; event < oneLeads.length; event++) {
      if (!showsOrder(event)) {
        continue;
      }
      boolean leads = lead(event) > 0;
      int change = 0;
      if (known >= 0) {
        change =
            leads == (leader(known) == one) ? event : overtake(known, event, headway, quickest);
      }
      Arrays.fill(oneLeads, change, oneLeads.length, leads);
      known = event;
    }
    if (known < 0) {
      Arrays.fill(oneLeads, lead(1) + lead(2 * to) >= 0);
    }
  }

  /** The call of one of the two trains at a position. */
  int call(EstimatedRun run, int position) {
    return position + (run == one ? oneStart : otherStart);
  }

  EstimatedRun leader(int event) {
    return oneLeads[event] ? one : other;
  }

  EstimatedRun follower(int event) {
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

  private int shared(int call, int otherCall, int step) {
    int count = 0;
    for (int at = call + step, otherAt = otherCall + step;
        Math.min(at, otherAt) >= 0
            && at < one.calls()
            && otherAt < other.calls()
            && one.station[at] == other.station[otherAt];
        at += step, otherAt += step) {
      count++;
    }
    return count;
  }

  /** An estimate shows it only where the published times around it leave no other order. */
  private boolean showsOrder(int event) {
    if (isPublished(one, event) && isPublished(other, event)) {
      return lead(event) != 0;
    }
    return (event == 1 || event == 2 * to)
        && (bound(one, event, 1) < bound(other, event, -1)
            || bound(other, event, 1) < bound(one, event, -1));
  }

  /** The latest that the event can be for a step of 1, and the earliest for -1. */
  private int bound(EstimatedRun run, int event, int step) {
    int time = time(run, event);
    int call = call(run, event / 2);
    if (isPublished(run, event) || run.timed[call] && step > 0) {
      return time;
    }
    do {
      call += step;
    } while (!run.timed[call]);
    int anchor = step > 0 ? run.arrival[call] : run.departure[call];
    return anchor + (time - anchor) * QUICKEST / 100;
  }

  /** The first event in the new order: the departure from the station that suits the times best. */
  private int overtake(int before, int after, int headway, int[] quickest) {
    EstimatedRun slow = leader(before);
    EstimatedRun fast = follower(before);
    int best = after;
    long leastMisfit = Long.MAX_VALUE;
    for (int position = (before + 1) / 2; 2 * position < after; position++) {
      int call = call(slow, position);
      if (slow.arrivalTimed[call] && slow.dwell(call) == 0) {
        continue;
      }
      int arrival =
          slow.arrivalTimed[call]
              ? slow.arrival[call]
              : slow.departure[call - 1]
                  + Math.min(quickest[slow.move(call)], slow.runningTime(call));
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

  private boolean isPublished(EstimatedRun run, int event) {
    return (event % 2 == 0 ? run.arrivalTimed : run.timed)[call(run, event / 2)];
  }

  private int time(EstimatedRun run, int event) {
    return (event % 2 == 0 ? run.arrival : run.departure)[call(run, event / 2)];
  }
}
