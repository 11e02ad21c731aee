package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.marey.base.Limits;

/** The headway and tracks that the times at one station call for. */
final class StationNeeds {
  private record Stay(int arrival, int departure) {}

  private final List<List<Stay>> directions = List.of(new ArrayList<>(), new ArrayList<>());

  void add(Run run, int call) {
    directions.get(run.forward ? 0 : 1).add(new Stay(run.arrival[call], run.departure[call]));
  }

  /** The smallest gap between trains, up to a most. Gaps below the least are not believed. */
  int headway(int least, int most) {
    int headway = most;
    for (List<Stay> stays : directions) {
      int[] arrivals = stays.stream().mapToInt(Stay::arrival).sorted().toArray();
      int[] departures = stays.stream().mapToInt(Stay::departure).sorted().toArray();
      int left = -1;
      for (int place = 1; place < arrivals.length; place++) {
        while (left + 1 < place && departures[left + 1] + least <= arrivals[place]) {
          left++;
        }
        int[] gaps = {
          arrivals[place] - arrivals[place - 1],
          departures[place] - departures[place - 1],
          left < 0 ? most : arrivals[place] - departures[left]
        };
        for (int gap : gaps) {
          headway = gap < least ? headway : Math.min(headway, gap);
        }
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
    for (List<Stay> stays : directions) {
      PriorityQueue<Integer> freeFrom = new PriorityQueue<>();
      for (Stay stay :
          stays.stream().distinct().sorted(Comparator.comparingInt(Stay::arrival)).toList()) {
        while (!freeFrom.isEmpty() && freeFrom.peek() <= stay.arrival) {
          freeFrom.poll();
        }
        freeFrom.add(stay.departure + clearing);
        tracks = Math.max(tracks, freeFrom.size());
      }
    }
    return Math.min(tracks, Limits.TRACKS);
  }
}
