package org.marey.engine.search.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.engine.search.graph.Events;

/** Finds, for each train, the earlier one whose order with it is known before any search. */
final class Precedents {
  private Precedents() {}

  static int[] dispatch(Events events) {
    int[] before = nobody(events.trains());
    if (events.corridor().fixedDispatch()) {
      int[] lastFrom = nobody(events.corridor().stations().size());
      for (int train = 0; train < before.length; train++) {
        int station = events.corridor().train(train).firstStation();
        before[train] = lastFrom[station];
        lastFrom[station] = train;
      }
    }
    return before;
  }

  /**
   * Twins have the same limits; the first has no later windows and no less weight. Give it the
   * earlier of their two times at every event: both still keep their limits, the stations and
   * sections see the same times as before, and the delay does not grow. Bans may tell twins apart,
   * so the argument holds only without them.
   */
  static int[] twins(Events events, boolean mayExchange) {
    int[] before = nobody(events.trains());
    Map<List<Integer>, Integer> lastOfKind = new HashMap<>();
    for (int train = 0; mayExchange && train < before.length; train++) {
      Integer other = lastOfKind.put(limits(events, train), train);
      if (other != null && mayLead(events, other, train)) {
        before[train] = other;
      }
    }
    return before;
  }

  private static List<Integer> limits(Events events, int train) {
    List<Integer> limits = new ArrayList<>();
    limits.add(events.firstPoint(train));
    for (int event = events.first(train); event < events.last(train); event++) {
      limits.add(events.minGap(event));
      limits.add(events.maxGap(event));
    }
    return limits;
  }

  private static boolean mayLead(Events events, int leader, int follower) {
    for (int point = events.firstPoint(leader); point <= events.lastPoint(leader); point++) {
      int ahead = events.at(leader, point);
      int behind = events.at(follower, point);
      if (events.floor(ahead) > events.floor(behind)
          || events.ceiling(ahead) > events.ceiling(behind)) {
        return false;
      }
    }
    return events.corridor().train(leader).weight() >= events.corridor().train(follower).weight();
  }

  private static int[] nobody(int size) {
    int[] trains = new int[size];
    Arrays.fill(trains, Layout.NOBODY);
    return trains;
  }
}
