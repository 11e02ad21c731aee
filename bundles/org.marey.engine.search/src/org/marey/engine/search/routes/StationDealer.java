package org.marey.engine.search.routes;

import java.util.Arrays;
import org.marey.solver.events.Ints;
import org.marey.solver.events.StayDealer;

/** Deals the tracks of a pool to the visits that the trains' ways make there. */
final class StationDealer implements StayDealer.Clashes {
  final StayDealer stays = new StayDealer(this);

  private final Visits visits;
  private final Stations stations;
  private final Ways ways;
  private int[] order = new int[16];
  private int count;

  StationDealer(RouteModel model, Ways ways) {
    visits = model.visits;
    stations = model.stations;
    this.ways = ways;
  }

  /** Whether tracks fit for the trains {@code first} to {@code end - 1}. */
  boolean deal(int pool, int first, int end) {
    int[] all = stations.visits[pool];
    int from = Arrays.binarySearch(all, visits.start[first]);
    count = 0;
    for (int index = from < 0 ? -1 - from : from;
        index < all.length && all[index] < visits.start[end];
        index++) {
      if (ways.makes(all[index])) {
        insert(all[index]);
      }
    }
    stays.clear(stations.resources[pool].length);
    for (int place = 0; place < count; place++) {
      int visit = order[place];
      stays.add(visit, ways.begin(visit), ways.end(visit), stations.usable[visit], 0);
    }
    return stays.deal();
  }

  /** The resource of each visit of the trains from {@code first} on, whose times are valid. */
  int[] resources(int first) {
    int[] resources = visits.resource.clone();
    for (int pool = 0; pool < stations.visits.length; pool++) {
      if (!deal(pool, first, visits.start.length - 1)) {
        throw new IllegalStateException("A timetable that was found has too few tracks");
      }
      for (int place = 0; place < count; place++) {
        resources[order[place]] = stations.resources[pool][stays.track(place)];
      }
    }
    return resources;
  }

  @Override
  public boolean test(int visit, int other, Ints separations) {
    if (visits.trainOf[visit] == visits.trainOf[other]) {
      return false;
    }
    if (separations != null) {
      separations.add(visit);
      separations.add(other);
      separations.add(other);
      separations.add(visit);
    }
    return true;
  }

  /** Trains are numbered by time, so the visits come nearly in order. */
  private void insert(int visit) {
    if (count == order.length) {
      order = Arrays.copyOf(order, 2 * count);
    }
    long begin = ways.begin(visit);
    int place = count++;
    for (; place > 0 && ways.begin(order[place - 1]) > begin; place--) {
      order[place] = order[place - 1];
    }
    order[place] = visit;
  }
}
