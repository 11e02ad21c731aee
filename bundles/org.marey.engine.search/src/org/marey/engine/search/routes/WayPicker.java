package org.marey.engine.search.routes;

import org.marey.solver.events.Ints;

/**
 * Picks a best way for a train at the graph's times. Where it has time to come by several, it takes
 * one that is free, which spares the search a choice.
 */
final class WayPicker {
  /** So many visits of a resource on either side are looked at to see whether it is free. */
  private static final int NEAR = 24;

  private static final int TOO_LATE = 4;
  private static final int TAKEN = 2;
  private static final int NEW = 1;

  private final Steps steps;
  private final Visits visits;
  private final Costs costs;
  private final RouteGraph graph;
  private final Ways ways;
  private final Ints edges = new Ints();
  private long work;

  WayPicker(RouteModel model, RouteGraph graph, Ways ways) {
    steps = model.steps;
    visits = model.visits;
    costs = model.costs;
    this.graph = graph;
    this.ways = ways;
  }

  long work() {
    return work;
  }

  /** Trains before {@code first} are not in the way. */
  void pick(int train, int first) {
    long[] cheapest = costs.dependsOnWay[train] ? graph.cheapest(train) : null;
    boolean same = steps.start[train] < steps.last(train);
    edges.truncate(0);
    for (int step = steps.last(train); step > steps.start[train]; ) {
      int[] in = steps.edgesIn[step];
      int edge = in.length == 1 ? in[0] : best(step, cheapest, first);
      same &= ways.edgeInto[step] == edge;
      edges.add(edge);
      step = steps.tail[edge];
    }
    work += edges.size();
    if (!same) {
      work += 4L * edges.size();
      ways.set(train, edges);
    }
  }

  private int best(int step, long[] cheapest, int first) {
    int best = Ways.NONE;
    long leastCost = Long.MAX_VALUE;
    int leastFault = Integer.MAX_VALUE;
    int inTime = 0;
    for (int edge : steps.edgesIn[step]) {
      inTime +=
          graph.closedBy[edge] == RouteGraph.OPEN && graph.ready(edge) <= graph.time[step] ? 1 : 0;
    }
    for (int edge : steps.edgesIn[step]) {
      long ready = graph.ready(edge);
      if (graph.closedBy[edge] != RouteGraph.OPEN || ready == Moments.NEVER) {
        continue;
      }
      long cost = cheapest == null ? 0 : cheapest[steps.tail[edge]];
      int fault = ways.edgeInto[step] == edge ? 0 : NEW;
      if (ready > graph.time[step]) {
        fault += TOO_LATE;
      } else if (inTime > 1 && isTaken(steps.tail[edge], graph.time[step], first)) {
        fault += TAKEN;
      }
      if (cost < leastCost || cost == leastCost && fault < leastFault) {
        best = edge;
        leastCost = cost;
        leastFault = fault;
      }
    }
    return best;
  }

  private boolean isTaken(int step, long until, int first) {
    int[] held = visits.heldAt[step];
    for (int index = 0; index < held.length; index++) {
      int visit = held[index];
      if (visits.resource[visit] == Visits.ANY_TRACK) {
        continue;
      }
      long end = Moments.released(until, visits.releaseAt[step][index]);
      int[] others = visits.onResource[visits.resource[visit]];
      int to = Math.min(others.length, visits.place[visit] + NEAR);
      for (int place = Math.max(0, visits.place[visit] - NEAR); place < to; place++) {
        int other = others[place];
        work++;
        if (ways.makes(other)
            && ways.begin(other) < end
            && ways.end(other) > graph.time[step]
            && visits.trainOf[other] >= first
            && visits.trainOf[other] != visits.trainOf[visit]) {
          return true;
        }
      }
    }
    return false;
  }
}
