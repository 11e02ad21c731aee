package org.marey.engine.search.routes;

import java.util.ArrayList;
import java.util.List;
import org.marey.engine.search.tree.Contact;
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
    if (timetable != loaded) {
      loadWithoutTracks(timetable);
      resource = dealer.resources(timetable.first());
      loaded = timetable;
    }
  }

  /** For times that may clash. The visits that have a choice of tracks are in no order. */
  void loadWithoutTracks(SuffixTimetable timetable) {
    loaded = null;
    orders = null;
    trail.undo(0);
    int[] slots = timetable.allTimes(model);
    for (int step = 0; step < time.length; step++) {
      time[step] = RouteModel.moment(slots, step);
    }
    for (int train = timetable.first(); train < model.trains(); train++) {
      ways.followTimes(train);
    }
    resource = model.visits.resource;
  }

  /** Per resource, the visits that are made, in their order. The caller must not write. */
  int[][] orders() {
    if (orders == null) {
      Lists lists = new Lists(model.visits.onResource.length);
      for (int visit = 0; visit < resource.length; visit++) {
        if (ways.makes(visit) && resource[visit] != Visits.ANY_TRACK) {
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

  /** Where two trains follow each other with no more slack than that. It may be negative. */
  List<Contact> contacts(long mostSlack) {
    int[] trainOf = model.visits.trainOf;
    List<Contact> contacts = new ArrayList<>();
    for (int[] order : orders()) {
      for (int place = 1, ahead = order.length == 0 ? 0 : order[0]; place < order.length; place++) {
        int behind = order[place];
        long second = Moments.second(ways.begin(behind));
        long slack = second - Moments.second(ways.end(ahead));
        if (slack < 0) {
          // Of a clash, the shorter way out counts.
          slack =
              Math.max(slack, Moments.second(ways.begin(ahead)) - Moments.second(ways.end(behind)));
        }
        if (slack <= mostSlack && trainOf[ahead] != trainOf[behind]) {
          int[] reversal = {behind, ahead};
          long loss = ways.waitBefore(behind);
          contacts.add(new Contact(trainOf[ahead], trainOf[behind], second, slack, loss, reversal));
        }
        ahead = ways.end(behind) >= ways.end(ahead) ? behind : ahead;
      }
    }
    return contacts;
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
