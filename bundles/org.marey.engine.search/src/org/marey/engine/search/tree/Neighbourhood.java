package org.marey.engine.search.tree;

import java.util.Arrays;
import java.util.BitSet;
import org.marey.engine.search.graph.EventGraph;
import org.marey.engine.search.graph.Events;

/** The timetables in which all trains but a few keep the orders that they have in a given one. */
public final class Neighbourhood {
  private static final int FARTHEST_BLEND = 16;

  private final Layout layout;
  private final int[] times;
  private final BitSet free;
  private int[] otherTimes;
  private int swapGate = -1;
  private int newLeader;
  private int newFollower;

  /** The model covers every train that is not free. */
  public Neighbourhood(Layout layout, Tail model, BitSet free) {
    this.layout = layout;
    times = model.allTimes(layout.events());
    this.free = free;
  }

  /**
   * Frees the train, and a neighbour of it at the gate, on condition that the two change places.
   */
  public void swap(int train, int gate, int places) {
    Gates gates = layout.gates();
    int[] order = order(gates.followerPoint[gate], new BitSet());
    for (int place = 0; place < order.length; place++) {
      if (order[place] == train && place + places >= 0 && place + places < order.length) {
        swapGate = gate;
        newLeader = order[Math.max(place, place + places)];
        newFollower = order[Math.min(place, place + places)];
        free.set(newLeader);
        free.set(newFollower);
      }
    }
  }

  /** Keeps only the orders that another timetable has too, so that the best of both is in reach. */
  public void blend(Tail other) {
    otherTimes = other.allTimes(layout.events());
  }

  void keepOrders(EventGraph graph) {
    if (otherTimes != null) {
      keepSharedOrders(graph);
    } else {
      keepAllOrders(graph);
    }
  }

  private void keepSharedOrders(EventGraph graph) {
    Events events = layout.events();
    for (int gate = 0; gate < layout.gates().count(); gate++) {
      int point = layout.gates().followerPoint[gate];
      int[] order = keptOrder(point);
      for (int place = 0; place < order.length; place++) {
        int own = otherTimes[events.at(order[place], point)];
        // Only the trains that no train in between already keeps behind.
        int nearest = Integer.MAX_VALUE;
        for (int later = place + 1;
            later < Math.min(order.length, place + FARTHEST_BLEND);
            later++) {
          int time = otherTimes[events.at(order[later], point)];
          if (time > own && time < nearest) {
            nearest = time;
            follow(graph, order[place], order[later], gate);
          }
        }
      }
    }
  }

  private void keepAllOrders(EventGraph graph) {
    Gates gates = layout.gates();
    Events events = layout.events();
    if (swapGate >= 0) {
      follow(graph, newLeader, newFollower, swapGate);
    }
    for (int gate = 0; gate < gates.count(); gate++) {
      int[] order = keptOrder(gates.followerPoint[gate]);
      for (int place = 1; place < order.length; place++) {
        follow(graph, order[place - 1], order[place], gate);
      }
    }
    for (int station : gates.countedStations) {
      int tracks = events.corridor().station(station).tracks();
      int[] arrivals = keptOrder(2 * station);
      int[] departures = keptOrder(2 * station + 1);
      for (int place = tracks; place < arrivals.length; place++) {
        graph.addArc(
            events.departure(departures[place - tracks], station),
            events.arrival(arrivals[place], station),
            events.corridor().station(station).headway(),
            EventGraph.GIVEN);
      }
    }
  }

  private void follow(EventGraph graph, int leader, int follower, int gate) {
    Gates gates = layout.gates();
    Events events = layout.events();
    graph.addArc(
        events.at(leader, gates.leaderPoint[gate]),
        events.at(follower, gates.followerPoint[gate]),
        gates.headway[gate],
        EventGraph.GIVEN);
  }

  private int[] keptOrder(int point) {
    return order(point, free);
  }

  private int[] order(int point, BitSet without) {
    Events events = layout.events();
    long[] keys = new long[layout.trains()];
    int count = 0;
    for (int train = without.nextClearBit(0);
        train < keys.length;
        train = without.nextClearBit(train + 1)) {
      if (events.firstPoint(train) <= point && point <= events.lastPoint(train)) {
        keys[count++] = (long) times[events.at(train, point)] << Integer.SIZE | train;
      }
    }
    Arrays.sort(keys, 0, count);
    int[] order = new int[count];
    Arrays.setAll(order, place -> (int) keys[place]);
    return order;
  }
}
