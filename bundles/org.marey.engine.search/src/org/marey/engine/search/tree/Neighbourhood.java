package org.marey.engine.search.tree;

import java.util.BitSet;
import org.marey.solver.events.Arcs;
import org.marey.solver.events.Events;
import org.marey.solver.events.KeptOrders;
import org.marey.solver.events.Resource;
import org.marey.solver.events.TrackPool;
import org.marey.solver.events.Use;

/** The timetables in which all trains but a few keep the choices that they have in a given one. */
public final class Neighbourhood {
  private static final int FARTHEST_BLEND = 16;

  private final SearchModel model;
  private final Events events;
  private final KeptOrders orders;
  private final int first;
  private final int[] times;
  private final BitSet free;
  private int[] otherTimes;
  private int[] swap;

  /** The given timetable covers every train that is not free. */
  public Neighbourhood(SearchModel model, KeptOrders orders, SuffixTimetable given, BitSet free) {
    this.model = model;
    this.orders = orders;
    this.free = free;
    events = model.events();
    first = given.first();
    times = given.allTimes(events);
  }

  /**
   * Frees the train, and the one so many places before or behind it on a resource, on condition
   * that the two change places there.
   */
  public void swap(int train, Use use, int places) {
    boolean opposed = sharing(use.resource()) == Resource.Sharing.OPPOSED;
    int[] rivals = orders.order(use.resource(), opposed ? 1 - use.side() : 0, times, new BitSet());
    int enter = events.first(train) + use.enter();
    int earlier = 0;
    while (earlier < rivals.length && times[rivals[earlier]] < times[enter]) {
      earlier += KeptOrders.USE;
    }
    int rival = earlier + KeptOrders.USE * (places > 0 && opposed ? places - 1 : places);
    if (rival >= 0
        && rival < rivals.length
        && events.network().areStrangers(train, events.trainOf(rivals[rival]))) {
      swap =
          places > 0
              ? new int[] {rivals[rival + 1], enter, rivals[rival + 2]}
              : new int[] {events.first(train) + use.leave(), rivals[rival], use.release()};
      free.set(train);
      free.set(events.trainOf(rivals[rival]));
    }
  }

  /** Keeps only the orders that another timetable has too, so that the best of both is in reach. */
  public void blend(SuffixTimetable other) {
    otherTimes = other.allTimes(events);
  }

  void keepOrders(Arcs arcs) {
    if (otherTimes != null) {
      keepSharedOrders(arcs);
      return;
    }
    if (swap != null) {
      arcs.add(swap[0], swap[1], swap[2]);
    }
    orders.addOrders(times, free, arcs);
    for (int train = free.nextClearBit(0);
        train < model.trains();
        train = free.nextClearBit(train + 1)) {
      if (model.hasStopLoss(train)) {
        orders.addStops(train, times, arcs);
      }
    }
    for (TrackPool pool : model.poolsWithChoice()) {
      orders.addTracks(pool, times, first, free, false, arcs);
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
