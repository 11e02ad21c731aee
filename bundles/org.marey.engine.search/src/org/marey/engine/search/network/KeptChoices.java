package org.marey.engine.search.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.marey.engine.search.tree.Neighbourhood;
import org.marey.solver.events.Arcs;
import org.marey.solver.events.Events;
import org.marey.solver.events.KeptOrders;
import org.marey.solver.events.Resource;
import org.marey.solver.events.TrackPool;
import org.marey.solver.events.Use;

/** The arcs that confine the search on a network to a {@link Neighbourhood}. */
final class KeptChoices {
  private static final int FARTHEST_BLEND = 16;

  private final NetworkModel model;
  private final Events events;
  private final KeptOrders orders;
  private final Neighbourhood neighbourhood;
  private final int[] times;
  private final int[] otherTimes;
  private final BitSet free;

  KeptChoices(NetworkModel model, KeptOrders orders, Neighbourhood neighbourhood) {
    this.model = model;
    this.orders = orders;
    this.neighbourhood = neighbourhood;
    events = model.events();
    times = neighbourhood.given().allTimes(model);
    otherTimes = neighbourhood.other() == null ? null : neighbourhood.other().allTimes(model);
    free = (BitSet) neighbourhood.free().clone();
  }

  void addTo(Arcs graph) {
    Neighbourhood.Window window = neighbourhood.window();
    if (otherTimes != null) {
      keepSharedOrders(graph);
    } else if (window == Neighbourhood.Window.NONE) {
      if (neighbourhood.swap() != null) {
        swap(neighbourhood.swap(), graph);
      }
      keepAll(graph);
    } else {
      keepAll(
          (tail, head, length) -> {
            if (!window.meets(times[head], times[head])) {
              graph.add(tail, head, length);
            }
          });
    }
  }

  private void swap(Neighbourhood.Swap swap, Arcs arcs) {
    int train = swap.train();
    List<Use> uses = new ArrayList<>(model.resources().uses(train));
    uses.removeIf(any -> sharing(any.resource()) == Resource.Sharing.QUEUE);
    Use use = uses.get(swap.among(uses.size()));
    boolean opposed = sharing(use.resource()) == Resource.Sharing.OPPOSED;
    int[] rivals = orders.order(use.resource(), opposed ? 1 - use.side() : 0, times, new BitSet());
    int enter = events.first(train) + use.enter();
    int earlier = 0;
    while (earlier < rivals.length && times[rivals[earlier]] < times[enter]) {
      earlier += KeptOrders.USE;
    }
    int places = swap.places();
    int rival = earlier + KeptOrders.USE * (places > 0 && opposed ? places - 1 : places);
    if (rival >= 0
        && rival < rivals.length
        && events.network().areStrangers(train, events.trainOf(rivals[rival]))) {
      if (places > 0) {
        arcs.add(rivals[rival + 1], enter, rivals[rival + 2]);
      } else {
        arcs.add(events.first(train) + use.leave(), rivals[rival], use.release());
      }
      free.set(train);
      free.set(events.trainOf(rivals[rival]));
    }
  }

  private void keepAll(Arcs arcs) {
    orders.addOrders(times, free, arcs);
    for (int train = free.nextClearBit(0);
        train < model.trains();
        train = free.nextClearBit(train + 1)) {
      if (model.hasStopLoss(train)) {
        orders.addStops(train, times, arcs);
      }
    }
    for (TrackPool pool : model.poolsWithChoice()) {
      orders.addTracks(pool, times, neighbourhood.given().first(), free, false, arcs);
    }
  }

  private void keepSharedOrders(Arcs arcs) {
    for (int resource = 0; resource < model.resources().count(); resource++) {
      int[] ones = orders.order(resource, 0, times, free);
      if (sharing(resource) == Resource.Sharing.OPPOSED) {
        int[] others = orders.order(resource, 1, times, free);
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
