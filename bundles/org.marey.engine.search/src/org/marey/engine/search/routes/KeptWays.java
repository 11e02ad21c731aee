package org.marey.engine.search.routes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.marey.engine.search.tree.Conflicts;
import org.marey.engine.search.tree.Contact;
import org.marey.engine.search.tree.Neighbourhood;
import org.marey.engine.search.tree.SearchState;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.solver.events.Ints;
import org.marey.solver.events.TimeGraph;

/** Confines the search to the ways and orders that a {@link Neighbourhood} keeps. */
final class KeptWays {
  private static final int FARTHEST_BLEND = 16;

  private final Steps steps;
  private final Visits visits;
  private final RouteGraph graph;
  private final Runs given;
  private final Runs other;
  private final long[] expected;
  private final Ints kept = new Ints();
  private BitSet free;
  private Neighbourhood.Window window;

  KeptWays(RouteModel model, RouteGraph graph) {
    steps = model.steps;
    visits = model.visits;
    this.graph = graph;
    given = new Runs(model);
    other = new Runs(model);
    expected = new long[steps.count()];
  }

  void add(Neighbourhood neighbourhood) {
    if (neighbourhood.groups() == null) {
      given.load(neighbourhood.given());
    } else {
      given.loadWithoutTracks(neighbourhood.given());
    }
    free = neighbourhood.free();
    window = neighbourhood.window();
    for (int step = 0; step < expected.length; step++) {
      boolean known = steps.trainOf[step] >= neighbourhood.given().first();
      expected[step] =
          !known
              ? steps.floor[step]
              : given.time[step] >= 0
                  ? given.time[step]
                  : expected[steps.tail[steps.edgesIn[step][0]]] + 1;
    }
    graph.expect(expected);
    if (neighbourhood.groups() != null) {
      keepWithinGroups(neighbourhood.groups());
      return;
    }
    if (neighbourhood.other() != null) {
      other.load(neighbourhood.other());
      keepShared();
      return;
    }
    if (neighbourhood.swap() != null) {
      int[] pair = neighbourhood.swap().reversal();
      graph.makeCertain(pair[0], TimeGraph.GIVEN);
      graph.addArc(pair[0], pair[1], TimeGraph.GIVEN);
      graph.makeCertain(pair[1], TimeGraph.GIVEN);
    }
    for (int train = neighbourhood.given().first(); train < steps.trains(); train++) {
      if (steps.hasChoice[train]) {
        keepWay(train);
      }
    }
    for (int[] order : given.orders()) {
      keepOrder(order);
    }
  }

  /** See {@link SearchState#contacts}. */
  List<Contact> contacts(SuffixTimetable timetable) {
    given.load(timetable);
    return given.contacts(Conflicts.CLOSE);
  }

  private void keepWithinGroups(int[] groups) {
    int[] lastOfGroup = new int[steps.trains()];
    Arrays.fill(lastOfGroup, Ways.NONE);
    for (int[] order : given.orders()) {
      for (int visit : order) {
        int ahead = lastOfGroup[groups[visits.trainOf[visit]]];
        if (ahead != Ways.NONE && visits.trainOf[ahead] != visits.trainOf[visit]) {
          graph.makeCertain(ahead, TimeGraph.GIVEN);
          graph.addArc(ahead, visit, TimeGraph.GIVEN);
        }
        lastOfGroup[groups[visits.trainOf[visit]]] = visit;
      }
      for (int visit : order) {
        lastOfGroup[groups[visits.trainOf[visit]]] = Ways.NONE;
      }
    }
  }

  /** Between two steps that every way takes, a way is kept or freed as a whole. */
  private void keepWay(int train) {
    int from = steps.start[train];
    for (int to = from + 1; to <= steps.last(train); to++) {
      if (steps.mandatory[to]) {
        if (!isFree(train, given.time[from], given.time[to])) {
          for (int edge = steps.firstOut[from]; edge < steps.firstOut[to]; edge++) {
            if (given.ways.edgeInto[steps.head[edge]] != edge) {
              graph.close(edge, TimeGraph.GIVEN);
            }
          }
        }
        from = to;
      }
    }
  }

  private void keepOrder(int[] order) {
    kept.truncate(0);
    for (int visit : order) {
      int train = visits.trainOf[visit];
      if (isFree(train, given.ways.begin(visit), given.ways.end(visit))) {
        continue;
      }
      graph.makeCertain(visit, TimeGraph.GIVEN);
      // A train's earlier visit can be released after its later one.
      int ahead = kept.size() == 0 ? train : visits.trainOf[kept.get(0)];
      for (int index = 0; index < kept.size() && ahead != train; index++) {
        graph.addArc(kept.get(index), visit, TimeGraph.GIVEN);
      }
      if (ahead != train) {
        kept.truncate(0);
      }
      kept.add(visit);
    }
  }

  private boolean isFree(int train, long begin, long end) {
    return free.get(train) && window.meets(Moments.second(begin), Moments.second(end));
  }

  private void keepShared() {
    for (int edge = 0; edge < steps.head.length; edge++) {
      int head = steps.head[edge];
      if (given.ways.edgeInto[head] != edge && other.ways.edgeInto[head] != edge) {
        graph.close(edge, TimeGraph.GIVEN);
      }
    }
    for (int[] order : given.orders()) {
      for (int place = 0; place < order.length; place++) {
        if (other.ways.makes(order[place])) {
          graph.makeCertain(order[place], TimeGraph.GIVEN);
          keepAhead(order, place);
        }
      }
    }
  }

  /** Only of the visits that no visit in between already keeps behind. */
  private void keepAhead(int[] order, int place) {
    int leader = order[place];
    long nearest = Long.MAX_VALUE;
    for (int later = place + 1; later < Math.min(order.length, place + FARTHEST_BLEND); later++) {
      int visit = order[later];
      if (other.ways.makes(visit)
          && visits.trainOf[visit] != visits.trainOf[leader]
          && other.ways.begin(visit) >= other.ways.end(leader)
          && other.ways.begin(visit) < nearest) {
        nearest = other.ways.begin(visit);
        graph.addArc(leader, visit, TimeGraph.GIVEN);
      }
    }
  }
}
