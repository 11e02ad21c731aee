package org.marey.engine.search.routes;

import java.util.function.IntConsumer;
import org.marey.solver.events.Ints;
import org.marey.solver.events.LongHeap;

/**
 * Finds the decisions that keep a step from being earlier than some moment. Every open edge into it
 * must be too late, or one arc. Asking only for as much as is needed keeps the reasons few.
 */
final class Reasons {
  private static final int STEP_BITS = RouteGraph.STEP_BITS;
  private static final int STEP_MASK = (1 << STEP_BITS) - 1;

  private final Steps steps;
  private final Visits visits;
  private final Costs costs;
  private final RouteGraph graph;

  /** Per step, the moment that it has been asked to reach; 0 between questions. */
  private final long[] asked;

  private final boolean[] isPending;
  private final LongHeap pending = new LongHeap();
  private final Ints seen = new Ints();
  private IntConsumer found;

  Reasons(RouteModel model, RouteGraph graph) {
    steps = model.steps;
    visits = model.visits;
    costs = model.costs;
    this.graph = graph;
    asked = new long[steps.count()];
    isPending = new boolean[steps.count()];
  }

  /** Returns its work. */
  long ofTime(int step, long moment, IntConsumer labels) {
    found = labels;
    ask(step, moment);
    return finish();
  }

  /** Returns its work. */
  long ofCost(int train, IntConsumer labels) {
    found = labels;
    for (int step : costs.stepsOf[train]) {
      long time = graph.time[step];
      ask(step, time == Moments.NEVER ? time : costs.firstAsDear(step, time));
    }
    for (int step = steps.start[train];
        costs.dependsOnWay[train] && step <= steps.last(train);
        step++) {
      if (graph.time[step] == Moments.NEVER) {
        ask(step, Moments.NEVER);
      }
      for (int edge : steps.edgesIn[step]) {
        name(graph.closedBy[edge]);
      }
    }
    return finish();
  }

  private void ask(int step, long moment) {
    long needed = Math.min(moment, steps.limit[step]);
    if (needed > steps.floor[step] && needed > asked[step]) {
      asked[step] = needed;
      if (!isPending[step]) {
        isPending[step] = true;
        // The latest first, so that a step is seldom asked again for more.
        pending.add(-Moments.second(graph.time[step]) << STEP_BITS | STEP_MASK - step);
        seen.add(step);
      }
    }
  }

  /** A ring of steps that each wait for the next explains itself, as one would have to be first. */
  private long finish() {
    while (!pending.isEmpty()) {
      int step = STEP_MASK - ((int) pending.poll() & STEP_MASK);
      isPending[step] = false;
      if (graph.byEdges(step) >= asked[step]) {
        askEdges(step, asked[step]);
      } else {
        askArc(step, asked[step]);
      }
    }
    long work = 3L * seen.size();
    while (seen.size() > 0) {
      asked[seen.pop()] = 0;
    }
    return work;
  }

  private void askEdges(int step, long moment) {
    for (int edge : steps.edgesIn[step]) {
      int tail = steps.tail[edge];
      long needed = Moments.before(moment, steps.duration[tail]);
      if (graph.closedBy[edge] == RouteGraph.OPEN) {
        ask(tail, needed);
      } else if (steps.floor[tail] < needed) {
        name(graph.closedBy[edge]);
      }
    }
  }

  private void askArc(int step, long moment) {
    int chosen = RouteGraph.NONE;
    for (int visit : visits.enteredAt[step]) {
      for (int arc = graph.lastArcIn[visit];
          arc != RouteGraph.NONE;
          arc = graph.arcBeforeIn.get(arc)) {
        // The oldest arc lets the search jump back furthest.
        if ((chosen == RouteGraph.NONE || arc < chosen)
            && graph.end(graph.leaders.get(arc)) >= moment) {
          chosen = arc;
        }
      }
    }
    int leader = graph.leaders.get(chosen);
    name(graph.labels.get(chosen));
    name(graph.certainBy[leader]);
    int[] exits = visits.exits[leader];
    for (int index = 0; index < exits.length; index++) {
      int edge = exits[index];
      long needed = Moments.beforeRelease(moment, visits.releases[leader][index]);
      int tail = steps.tail[edge];
      if (Math.max(
              steps.floor[steps.head[edge]], Moments.after(steps.floor[tail], steps.duration[tail]))
          >= needed) {
        continue;
      }
      if (graph.closedBy[edge] != RouteGraph.OPEN) {
        name(graph.closedBy[edge]);
      } else if (graph.ready(edge) >= needed) {
        ask(tail, Moments.before(needed, steps.duration[tail]));
      } else {
        ask(steps.head[edge], needed);
      }
    }
  }

  private void name(int label) {
    if (label >= 0) {
      found.accept(label);
    }
  }
}
