package org.marey.engine.search.network;

import java.util.BitSet;
import org.marey.engine.search.tree.Neighbourhood;
import org.marey.solver.events.Arcs;
import org.marey.solver.events.Events;
import org.marey.solver.events.KeptOrders;
import org.marey.solver.events.Resource;
import org.marey.solver.events.TrackPool;

/** The arcs that confine the search on a network to a {@link Neighbourhood}. */
final class KeptChoices {
  private static final int FARTHEST_BLEND = 16;

  private final NetworkModel model;
  private final Events events;
  private final KeptOrders orders;
  private final Neighbourhood neighbourhood;
  private final int[] times;
  private final int[] otherTimes;
  private final BitSet leftOut;

  KeptChoices(NetworkModel model, KeptOrders orders, Neighbourhood neighbourhood) {
    this.model = model;
    this.orders = orders;
    this.neighbourhood = neighbourhood;
    events = model.events();
    times = neighbourhood.given().allTimes(model);
    otherTimes = neighbourhood.other() == null ? null : neighbourhood.other().allTimes(model);
    leftOut = new BitSet();
    BitSet free = neighbourhood.free();
    for (int train = free.nextSetBit(0); train >= 0; train = free.nextSetBit(train + 1)) {
      for (int event = events.first(train); event <= events.last(train); event++) {
        int next = Math.min(event + 1, events.last(train));
        leftOut.set(event, neighbourhood.window().meets(times[event], times[next]));
      }
    }
  }

  void addTo(Arcs arcs) {
    if (otherTimes != null) {
      keepSharedOrders(arcs);
      return;
    }
    int[] groups = neighbourhood.groups();
    if (groups != null) {
      orders.addOrders(
          times,
          leftOut,
          (tail, head, length) -> {
            if (groups[events.trainOf(tail)] == groups[events.trainOf(head)]) {
              arcs.add(tail, head, length);
            }
          });
      return;
    }
    if (neighbourhood.swap() != null) {
      int[] arc = neighbourhood.swap().reversal();
      arcs.add(arc[0], arc[1], arc[2]);
    }
    orders.addOrders(times, leftOut, arcs);
    for (int train = 0; train < model.trains(); train++) {
      if (model.hasStopLoss(train) && !neighbourhood.free().get(train)) {
        orders.addStops(train, times, arcs);
      }
    }
    for (TrackPool pool : model.poolsWithChoice()) {
      orders.addTracks(pool, times, neighbourhood.given().first(), leftOut, false, arcs);
    }
  }

  private void keepSharedOrders(Arcs arcs) {
    for (int resource = 0; resource < model.resources().count(); resource++) {
      int[] ones = orders.order(resource, 0, times, leftOut);
      if (sharing(resource) == Resource.Sharing.OPPOSED) {
        int[] others = orders.order(resource, 1, times, leftOut);
        keepShared(ones, others, arcs);
        keepShared(others, ones, arcs);
      } else {
        keepShared(ones, ones, arcs);
      }
    }
  }

  private void keepShared(int[] leaders, int[] followers, Arcs arcs) {
    int next = 0;
    for (int use = 0; use < leaders.length; use += KeptOrders.USE) {
      int leave = leaders[use + 1];
      int release = leaders[use + 2];
      while (next < followers.length && times[followers[next]] <= times[leaders[use]]) {
        next += KeptOrders.USE;
      }
      // Only the trains that no train in between already keeps behind.
      int nearest = Integer.MAX_VALUE;
      int end = Math.min(followers.length, next + KeptOrders.USE * FARTHEST_BLEND);
      for (int later = next; later < end; later += KeptOrders.USE) {
        int enter = followers[later];
        if (otherTimes[enter] < nearest
            && otherTimes[enter] >= otherTimes[leave] + release
            && times[enter] >= times[leave] + release) {
          nearest = otherTimes[enter];
          arcs.add(leave, enter, release);
        }
      }
    }
  }

  private Resource.Sharing sharing(int resource) {
    return model.resources().resource(resource).sharing();
  }
}
