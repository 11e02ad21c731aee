package org.marey.engine.search.routes;

import org.marey.engine.search.tree.SuffixTimetable;

/** A timetable unpacked: each train's way and times, and the track of each visit. Reusable. */
final class Runs {
  /** Per step; negative for one that is not taken. */
  final long[] time;

  final Ways ways;

  /** Per visit that is made. */
  int[] resource;

  private final RouteModel model;
  private final Trail trail = new Trail();
  private final StationDealer dealer;
  private SuffixTimetable loaded;
  private int[][] orders;

  Runs(RouteModel model) {
    this.model = model;
    time = new long[model.steps.count()];
    ways = new Ways(model, time, trail);
    dealer = new StationDealer(model, ways);
  }

  /** Trains before the timetable's first have no way. */
  void load(SuffixTimetable timetable) {
    if (timetable == loaded) {
      return;
    }
    loaded = timetable;
    orders = null;
    trail.undo(0);
    int[] slots = timetable.allTimes(model);
    for (int step = 0; step < time.length; step++) {
      time[step] = RouteModel.moment(slots, step);
    }
    for (int train = timetable.first(); train < model.trains(); train++) {
      ways.followTimes(train);
    }
    resource = dealer.resources(timetable.first());
  }

  /** Per resource, the visits that are made, in their order. The caller must not write. */
  int[][] orders() {
    if (orders == null) {
      Lists lists = new Lists(model.visits.onResource.length);
      for (int visit = 0; visit < resource.length; visit++) {
        if (ways.makes(visit)) {
          lists.add(resource[visit], visit);
        }
      }
      orders = lists.toArrays();
      for (int[] order : orders) {
        sort(order);
      }
    }
    return orders;
  }

  /** Trains are numbered by time, so the visits come nearly in order. */
  private void sort(int[] order) {
    for (int index = 1; index < order.length; index++) {
      int visit = order[index];
      int place = index;
      for (; place > 0 && ways.begin(order[place - 1]) > ways.begin(visit); place--) {
        order[place] = order[place - 1];
      }
      order[place] = visit;
    }
  }
}
