package org.marey.solver.tidy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.marey.solver.events.Events;
import org.marey.solver.events.Precedences;
import org.marey.solver.events.TrackPool;
import org.marey.solver.snapshot.Network;

/**
 * Lets a train take its first track as late as it can. A later arrival only frees the track, so the
 * arrival headway and the links are the rules to mind.
 */
final class FirstArrivals {
  private final Events events;
  private final Network network;
  private final int[] times;
  private final BitSet linked = new BitSet();

  /** Changes the given times, which are valid. */
  FirstArrivals(Events events, int[] times) {
    this.events = events;
    this.times = times;
    network = events.network();
    for (int arc = 0; arc < events.links().size(); arc++) {
      linked.set(events.links().tail(arc));
      linked.set(events.links().head(arc));
    }
  }

  /** Linked arrivals can only move together, so they keep their orders. */
  void postponeLinked(Precedences kept) {
    if (linked.isEmpty()) {
      return;
    }
    int[] negated = new int[times.length];
    int[] floors = new int[times.length];
    for (int event = 0; event < times.length; event++) {
      negated[event] = -times[event];
      floors[event] = -times[isStart(event) ? event + 1 : event];
    }
    int[] latest = kept.reversed().earliest(negated, floors);
    for (int event = 0; event < times.length; event++) {
      times[event] = -latest[event];
    }
  }

  /** An arrival without a link may also change places with others. */
  void postpone(TrackPool pool) {
    List<Integer> starts = new ArrayList<>();
    for (int arrival : pool.arrivals()) {
      if (isStart(arrival) && !linked.get(arrival)) {
        starts.add(arrival);
      }
    }
    if (starts.isEmpty()) {
      return;
    }
    starts.sort(Comparator.comparingInt(arrival -> -times[arrival + 1]));
    List<TreeMap<Integer, Integer>> byDirection = List.of(new TreeMap<>(), new TreeMap<>());
    for (int arrival : pool.arrivals()) {
      if (events.callOf(arrival) > 0 || isStart(arrival)) {
        count(byDirection.get(side(arrival)), times[arrival], 1);
      }
    }
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int arrival : starts) {
        TreeMap<Integer, Integer> others = byDirection.get(side(arrival));
        count(others, times[arrival], -1);
        int departure = times[arrival + 1];
        int latest = latestGap(others, departure - events.minGap(arrival), pool.headway());
        if (latest < departure && latest > departure - events.stopLoss(arrival)) {
          latest = latestGap(others, departure - events.stopLoss(arrival), pool.headway());
        }
        moved |= latest > times[arrival];
        times[arrival] = Math.max(times[arrival], latest);
        count(others, times[arrival], 1);
      }
    }
  }

  private boolean isStart(int event) {
    int train = events.trainOf(event);
    return event == events.first(train) && network.turnsFrom(train) == Network.NO_TRAIN;
  }

  private int side(int arrival) {
    return network.arrivesForward(events.trainOf(arrival), events.callOf(arrival)) ? 0 : 1;
  }

  /** Trains that are no strangers may arrive at the same time. */
  private static void count(Map<Integer, Integer> arrivals, int time, int change) {
    int count = arrivals.getOrDefault(time, 0) + change;
    if (count == 0) {
      arrivals.remove(time);
    } else {
      arrivals.put(time, count);
    }
  }

  private static int latestGap(TreeMap<Integer, Integer> arrivals, int wanted, int headway) {
    int time = wanted;
    for (Integer other = arrivals.lowerKey(time + headway);
        other != null && other > time - headway;
        other = arrivals.lowerKey(other)) {
      time = other - headway;
    }
    return time;
  }
}
