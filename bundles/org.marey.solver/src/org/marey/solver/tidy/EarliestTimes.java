package org.marey.solver.tidy;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * The earliest times that keep a valid schedule's orders of arrival and departure. Given those
 * orders, k tracks suffice exactly when each arrival is a headway after the departure k places
 * before it, so every rule is a least distance between two events.
 */
final class EarliestTimes {
  private final Schedule given;
  private final Corridor corridor;
  private final boolean keepApart;
  private final int[] origin;
  private final int[] givenTime;
  private final int[] floor;
  private final int[] firstArc;
  private final int[] nextArc;
  private final int[] arcHead;
  private final int[] arcSlack;
  private int arcs;

  EarliestTimes(Schedule given, boolean keepApart) {
    this.given = given;
    this.keepApart = keepApart;
    corridor = given.corridor();
    origin = new int[corridor.trains().size()];
    int events = 0;
    for (int train = 0; train < origin.length; train++) {
      origin[train] = events - 2 * corridor.train(train).firstStation();
      events += 2 * corridor.train(train).calls().size();
    }
    givenTime = new int[events];
    floor = new int[events];
    firstArc = new int[events];
    Arrays.fill(firstArc, -1);
    // Per call: four arcs of the train's own, two of order and one of capacity.
    nextArc = new int[events / 2 * 7];
    arcHead = new int[nextArc.length];
    arcSlack = new int[nextArc.length];
  }

  Schedule.Builder compute() {
    for (int train = 0; train < origin.length; train++) {
      addTrain(train);
    }
    for (int station = 0; station < corridor.stations().size(); station++) {
      addStation(station);
    }
    int[] gain = gains();
    Schedule.Builder times = Schedule.builder(corridor);
    for (int train = 0; train < origin.length; train++) {
      for (int station = corridor.train(train).firstStation();
          corridor.train(train).visits(station);
          station++) {
        int event = arrival(train, station);
        times.times(
            train, station, givenTime[event] - gain[event], givenTime[event + 1] - gain[event + 1]);
      }
    }
    return times;
  }

  private void addTrain(int index) {
    CorridorTrain train = corridor.train(index);
    for (int station = train.firstStation(); train.visits(station); station++) {
      Call call = train.call(station);
      int event = arrival(index, station);
      givenTime[event] = given.arrival(index, station);
      givenTime[event + 1] = given.departure(index, station);
      floor[event] = call.earliestDeparture() - call.maxDwell();
      floor[event + 1] = call.earliestDeparture();
      addArc(event, event + 1, call.minDwell());
      addArc(event + 1, event, -call.maxDwell());
      if (train.runsInto(station)) {
        addArc(event - 1, event, call.minRun());
        addArc(event, event - 1, -call.maxRun());
      }
    }
  }

  private void addStation(int station) {
    int headway = corridor.station(station).headway();
    int[] arrivals = StationOrder.by(corridor, station, train -> given.arrival(train, station));
    int[] departures = StationOrder.by(corridor, station, train -> given.departure(train, station));
    int gone = 0;
    for (int place = 1; place < arrivals.length; place++) {
      int event = arrival(arrivals[place], station);
      addArc(arrival(arrivals[place - 1], station), event, headway);
      addArc(
          arrival(departures[place - 1], station) + 1,
          arrival(departures[place], station) + 1,
          headway);
      while (given.departure(departures[gone], station) + headway <= givenTime[event]) {
        gone++;
      }
      int mustBeGone = keepApart ? gone : place + 1 - corridor.station(station).tracks();
      if (mustBeGone > 0) {
        addArc(arrival(departures[mustBeGone - 1], station) + 1, event, headway);
      }
    }
  }

  /**
   * How much earlier each event can be. Slacks are never negative, so this is Dijkstra's method.
   */
  private int[] gains() {
    int[] gain = new int[givenTime.length];
    Arrays.setAll(gain, event -> givenTime[event] - floor[event]);
    PriorityQueue<Long> queue = new PriorityQueue<>();
    for (int event = 0; event < gain.length; event++) {
      queue.add((long) gain[event] << Integer.SIZE | event);
    }
    while (!queue.isEmpty()) {
      long entry = queue.poll();
      int event = (int) entry;
      if (entry >> Integer.SIZE != gain[event]) {
        continue;
      }
      for (int arc = firstArc[event]; arc >= 0; arc = nextArc[arc]) {
        int head = arcHead[arc];
        if ((long) gain[event] + arcSlack[arc] < gain[head]) {
          gain[head] = gain[event] + arcSlack[arc];
          queue.add((long) gain[head] << Integer.SIZE | head);
        }
      }
    }
    return gain;
  }

  private void addArc(int tail, int head, int distance) {
    arcHead[arcs] = head;
    arcSlack[arcs] = givenTime[head] - givenTime[tail] - distance;
    nextArc[arcs] = firstArc[tail];
    firstArc[tail] = arcs++;
  }

  /** The departure is the next event. */
  private int arrival(int train, int station) {
    return origin[train] + 2 * station;
  }
}
