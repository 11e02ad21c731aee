package org.marey.engine.search.routes;

import java.util.BitSet;
import org.marey.engine.search.tree.Neighbourhood;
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
    given.load(neighbourhood.given());
    free = (BitSet) neighbourhood.free().clone();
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
    if (neighbourhood.other() != null) {
      other.load(neighbourhood.other());
      keepShared();
      return;
    }
    if (neighbourhood.swap() != null) {
      swap(neighbourhood.swap());
    }
    for (int train = free.nextClearBit(0);
        train < steps.trains();
        train = free.nextClearBit(train + 1)) {
      if (steps.hasChoice[train]) {
        keepWay(train);
      }
    }
    for (int[] order : given.orders()) {
      keepOrder(order);
    }
  }

  private void swap(Neighbourhood.Swap swap) {
    kept.truncate(0);
    for (int visit = visits.start[swap.train()]; visit < visits.start[swap.train() + 1]; visit++) {
      if (given.ways.makes(visit) && visits.resource[visit] != Visits.ANY_TRACK) {
        kept.add(visit);
      }
    }
    if (kept.size() == 0) {
      return;
    }
    int visit = kept.get(swap.among(kept.size()));
    int[] order = given.orders()[visits.resource[visit]];
    int place = swap.places();
    for (int index = 0; order[index] != visit; index++) {
      place++;
    }
    if (place >= 0 && place < order.length && visits.trainOf[order[place]] != swap.train()) {
      int rival = order[place];
      graph.makeCertain(visit, TimeGraph.GIVEN);
      graph.makeCertain(rival, TimeGraph.GIVEN);
      graph.addArc(
          swap.places() > 0 ? rival : visit, swap.places() > 0 ? visit : rival, TimeGraph.GIVEN);
      free.set(swap.train());
      free.set(visits.trainOf[rival]);
    }
  }

  /** Between two steps that every way takes, a way is kept or freed as a whole. */
  private void keepWay(int train) {
    int from = steps.start[train];
    for (int to = from + 1; to <= steps.last(train); to++) {
      if (steps.mandatory[to]) {
        if (!meetsWindow(given.time[from], given.time[to])) {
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
      if (free.get(train) || meetsWindow(given.ways.begin(visit), given.ways.end(visit))) {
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

  private boolean meetsWindow(long begin, long end) {
    return window.meets(Moments.second(begin), Moments.second(end));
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
