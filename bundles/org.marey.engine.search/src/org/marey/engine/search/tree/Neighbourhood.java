package org.marey.engine.search.tree;

import java.util.Arrays;
import java.util.BitSet;
import org.marey.engine.search.graph.EventGraph;
import org.marey.engine.search.graph.Events;

/** The timetables in which all trains but a few keep the orders that they have in a given one. */
public final class Neighbourhood {
  private final Layout layout;
  private final int[] times;
  private final BitSet free;

  /** The model covers every train that is not free. */
  public Neighbourhood(Layout layout, Tail model, BitSet free) {
    this.layout = layout;
    times = model.allTimes(layout.events());
    this.free = free;
  }

  void keepOrders(EventGraph graph) {
    Gates gates = layout.gates();
    Events events = layout.events();
    for (int gate = 0; gate < gates.count(); gate++) {
      int[] order = keptOrder(gates.followerPoint[gate]);
      for (int place = 1; place < order.length; place++) {
        graph.addArc(
            events.at(order[place - 1], gates.leaderPoint[gate]),
            events.at(order[place], gates.followerPoint[gate]),
            gates.headway[gate],
            EventGraph.GIVEN);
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

  private int[] keptOrder(int point) {
    Events events = layout.events();
    long[] keys = new long[layout.trains()];
    int count = 0;
    for (int train = free.nextClearBit(0);
        train < keys.length;
        train = free.nextClearBit(train + 1)) {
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
