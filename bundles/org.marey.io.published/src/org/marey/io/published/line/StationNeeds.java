package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import org.marey.base.Limits;

/**
 * Works out the headway and tracks that the published times at one station call for. An estimated
 * time counts only for the track of an overtake that the published order shows.
 */
final class StationNeeds {
  private record Stay(int arrival, int departure) {}

  /** What happens in one direction. A track belongs to the direction of the arrival. */
  private static final class Side {
    private final List<Integer> arrivals = new ArrayList<>();
    private final List<Integer> departures = new ArrayList<>();
    private final NavigableSet<Integer> releases = new TreeSet<>();
    private final Set<Stay> stays = new HashSet<>();
  }

  private final List<Side> sides = List.of(new Side(), new Side());

  void add(EstimatedRun run, int call) {
    boolean published = run.halts[call].isTimed();
    boolean handsOn = call > 0 && run.turnsAt(call);
    if (published && !handsOn) {
      side(run.leavesForward[call]).departures.add(run.departure[call]);
    }
    if (call == 0 && run.turnsAt(call)) {
      return;
    }
    Side side = side(run.arrivesForward[call]);
    int leaves = handsOn ? run.turnsInto.departure[0] : run.departure[call];
    if (published) {
      side.releases.add(leaves);
      if (run.arrivalTimed[call] || !run.overtakes.get(call) || run.dwell(call) == 0) {
        side.arrivals.add(run.arrival[call]);
      }
    }
    if (published || run.overtakes.get(call)) {
      side.stays.add(new Stay(run.arrival[call], leaves));
    }
  }

  /** The smallest gap between trains, up to a most. Gaps below the least are not believed. */
  int headway(int least, int most) {
    int headway = most;
    for (Side side : sides) {
      for (List<Integer> times : List.of(side.arrivals, side.departures)) {
        Collections.sort(times);
        for (int place = 1; place < times.size(); place++) {
          int gap = times.get(place) - times.get(place - 1);
          headway = gap < least ? headway : Math.min(headway, gap);
        }
      }
      for (int arrival : side.arrivals) {
        Integer left = side.releases.floor(arrival - least);
        headway = left == null ? headway : Math.min(headway, arrival - left);
      }
    }
    return headway;
  }

  /**
   * The most trains that are there at once, where each takes so long to clear its track. Trains
   * with the very same times are an effect of rounding, and count as one.
   */
  int tracks(int clearing) {
    int tracks = 1;
    for (Side side : sides) {
      PriorityQueue<Integer> freeFrom = new PriorityQueue<>();
      for (Stay stay :
          side.stays.stream().sorted(Comparator.comparingInt(Stay::arrival)).toList()) {
        while (!freeFrom.isEmpty() && freeFrom.peek() <= stay.arrival) {
          freeFrom.poll();
        }
        freeFrom.add(stay.departure + clearing);
        tracks = Math.max(tracks, freeFrom.size());
      }
    }
    return Math.min(tracks, Limits.TRACKS);
  }

  private Side side(boolean forward) {
    return sides.get(forward ? 0 : 1);
  }
}
