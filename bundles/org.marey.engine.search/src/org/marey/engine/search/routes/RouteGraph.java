package org.marey.engine.search.routes;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.marey.solver.events.Ints;
import org.marey.solver.events.LongHeap;
import org.marey.solver.events.TimeGraph;

/**
 * The earliest moment of each step on any open way, under a stack of decisions: edges that are
 * closed, visits that are certain, and arcs from the end of a certain visit to another visit. An
 * arc binds only the ways that make that other visit, so a train goes round what would hold it up.
 */
final class RouteGraph extends TimeGraph {
  /** In place of a label: the edge is not closed, or the visit not certain. */
  static final int OPEN = -2;

  static final int NONE = -1;

  /** A queue holds a second and a step in one long. */
  static final int STEP_BITS = 20;

  final long[] time;
  final int[] closedBy;
  final int[] certainBy;
  final Trail trail = new Trail();

  /** Per visit, the last arc into it; per arc, the one before, its leading visit and its label. */
  final int[] lastArcIn;

  final Ints arcBeforeIn = new Ints();
  final Ints leaders = new Ints();
  final Ints labels = new Ints();

  private final int[] lastArcOut;
  private final Ints arcBeforeOut = new Ints();
  private final Ints followers = new Ints();

  private final Steps steps;
  private final Visits visits;
  private final Costs costs;
  private final Reasons reasons;
  private final Ints marks = new Ints();

  /** The steps that have been raised, each once in a round, with their times before. */
  private final Ints raised = new Ints();

  private long[] timesBefore = new long[256];
  private int roundStart;

  private final LongHeap queue = new LongHeap();
  private final long[] queueKey;
  private final int[] raisedIn;
  private final int[] passedOnIn;
  private final boolean[] queued;
  private final long[] scratch;
  private final IntPredicate isOpen;
  private long[] expected;
  private int round = 1;
  private int deadStep = NONE;

  RouteGraph(RouteModel model) {
    super(model.trains());
    steps = model.steps;
    visits = model.visits;
    costs = model.costs;
    time = steps.floor.clone();
    closedBy = filled(steps.head.length, OPEN);
    certainBy = new int[visits.count()];
    for (int visit = 0; visit < certainBy.length; visit++) {
      certainBy[visit] = visits.isMandatory(visit) ? GIVEN : OPEN;
    }
    lastArcIn = filled(visits.count(), NONE);
    lastArcOut = filled(visits.count(), NONE);
    queueKey = new long[time.length];
    raisedIn = new int[time.length];
    passedOnIn = new int[time.length];
    queued = new boolean[time.length];
    scratch = new long[time.length];
    isOpen = edge -> closedBy[edge] == OPEN;
    reasons = new Reasons(model, this);
  }

  @Override
  public void mark() {
    marks.add(trail.size());
    marks.add(leaders.size());
    marks.add(raised.size());
    roundStart = raised.size();
    super.mark();
  }

  @Override
  public void undo() {
    for (int kept = marks.pop(); raised.size() > kept; ) {
      int step = raised.pop();
      time[step] = timesBefore[raised.size()];
    }
    for (int kept = marks.pop(); leaders.size() > kept; labels.pop()) {
      lastArcIn[followers.pop()] = arcBeforeIn.pop();
      lastArcOut[leaders.pop()] = arcBeforeOut.pop();
    }
    trail.undo(marks.pop());
    deadStep = NONE;
    super.undo();
  }

  /** Lists the train as moved, so that its conflicts are found anew. */
  void touch(int train) {
    if (!hasMoved(train)) {
      noteMove(train);
    }
  }

  /** No way takes the edge. */
  void close(int edge, int label) {
    if (closedBy[edge] == OPEN) {
      trail.set(closedBy, edge, label);
      touch(steps.trainOf[steps.tail[edge]]);
      raise(steps.head[edge], byEdges(steps.head[edge]));
      for (int visit : visits.heldAt[steps.tail[edge]]) {
        passOnEnd(visit);
      }
    }
  }

  /** Every way makes the visit. */
  void makeCertain(int visit, int label) {
    if (certainBy[visit] == OPEN) {
      trail.set(certainBy, visit, label);
      touch(visits.trainOf[visit]);
      for (int edge : visits.bypasses[visit]) {
        close(edge, label);
      }
    }
  }

  /** The follower, if it is made, begins after the leader has ended. The leader must be certain. */
  void addArc(int leader, int follower, int label) {
    arcBeforeIn.add(lastArcIn[follower]);
    arcBeforeOut.add(lastArcOut[leader]);
    lastArcIn[follower] = leaders.size();
    lastArcOut[leader] = leaders.size();
    leaders.add(leader);
    followers.add(follower);
    labels.add(label);
    touch(visits.trainOf[follower]);
    long end = end(leader);
    for (int step : visits.entries[follower]) {
      raise(step, end);
    }
  }

  boolean hasArc(int leader, int follower) {
    int arc = lastArcIn[follower];
    while (arc != NONE && leaders.get(arc) != leader) {
      arc = arcBeforeIn.get(arc);
    }
    return arc != NONE;
  }

  /** Until the next propagation ends, steps are taken up in the order of these times. */
  void expect(long[] times) {
    expected = times;
  }

  /** The earliest moment at which the visit's resource is free again, if the visit is made. */
  long end(int visit) {
    long least = Moments.NEVER;
    int[] exits = visits.exits[visit];
    for (int index = 0; index < exits.length; index++) {
      if (closedBy[exits[index]] == OPEN) {
        least =
            Math.min(least, Moments.released(over(exits[index]), visits.releases[visit][index]));
      }
    }
    return least;
  }

  /** The earliest moment of the edge's head on a way that takes the edge. */
  long over(int edge) {
    return Math.max(ready(edge), time[steps.head[edge]]);
  }

  /** The earliest moment at which the edge's tail can be over. */
  long ready(int edge) {
    int tail = steps.tail[edge];
    return Moments.after(time[tail], steps.duration[tail]);
  }

  /** The earliest moment of the step as far as the train's own steps before it go. */
  long byEdges(int step) {
    int[] edges = steps.edgesIn[step];
    long least = edges.length == 0 ? 0 : Moments.NEVER;
    for (int edge : edges) {
      if (closedBy[edge] == OPEN) {
        least = Math.min(least, ready(edge));
      }
    }
    return least;
  }

  /** The cost of the train's cheapest way up to each of its steps. The array is reused. */
  long[] cheapest(int train) {
    work += steps.start[train + 1] - steps.start[train];
    costs.least(train, time, isOpen, scratch);
    return scratch;
  }

  /** Steps are taken up in the order of their old times, so that most are passed on only once. */
  @Override
  public boolean propagate(long enough) {
    for (int repeats = 0; !queue.isEmpty(); ) {
      int step = (int) queue.poll() & (1 << STEP_BITS) - 1;
      queued[step] = false;
      if (deadStep != NONE || totalCost() >= enough) {
        continue;
      }
      repeats += passedOnIn[step] == round ? 1 : 0;
      passedOnIn[step] = round;
      work += 4;
      for (int edge = steps.firstOut[step]; edge < steps.firstOut[step + 1]; edge++) {
        raise(steps.head[edge], byEdges(steps.head[edge]));
      }
      for (int visit : visits.endedAt[step]) {
        passOnEnd(visit);
      }
      if (repeats > raised.size() - roundStart) {
        repeats = 0;
        settleCycles();
      }
    }
    for (int index = 0; index < movedCount() && deadStep == NONE; index++) {
      int train = movedTrain(index);
      long cost = costs.dependsOnWay[train] ? cheapest(train)[steps.last(train)] : Long.MAX_VALUE;
      if (cost < Long.MAX_VALUE) {
        setCost(train, cost - costs.alone[train]);
      }
    }
    expected = null;
    if (++round == Integer.MAX_VALUE) {
      Arrays.fill(raisedIn, 0);
      Arrays.fill(passedOnIn, 0);
      round = 1;
    }
    return deadStep == NONE;
  }

  @Override
  public void explainCost(int train, IntConsumer found) {
    if (cost(train) > 0) {
      work += reasons.ofCost(train, found);
    }
  }

  @Override
  public void explainDeadEnd(IntConsumer found) {
    work += reasons.ofTime(deadStep, Moments.NEVER, found);
  }

  private void passOnEnd(int visit) {
    int arc = lastArcOut[visit];
    for (long end = arc == NONE ? 0 : end(visit); arc != NONE; arc = arcBeforeOut.get(arc)) {
      for (int step : visits.entries[followers.get(arc)]) {
        raise(step, end);
      }
    }
  }

  private void raise(int step, long moment) {
    if (moment <= time[step]) {
      return;
    }
    int train = steps.trainOf[step];
    if (raisedIn[step] != round) {
      raisedIn[step] = round;
      if (raised.size() == timesBefore.length) {
        timesBefore = Arrays.copyOf(timesBefore, 2 * raised.size());
      }
      timesBefore[raised.size()] = time[step];
      raised.add(step);
      queueKey[step] =
          Moments.second(expected == null ? time[step] : expected[step]) << STEP_BITS | step;
      touch(train);
    }
    time[step] = moment < steps.limit[step] ? moment : Moments.NEVER;
    if (time[step] == Moments.NEVER && steps.mandatory[step]) {
      deadStep = deadStep == NONE ? step : deadStep;
    } else if (costs.has[step] && !costs.dependsOnWay[train] && deadStep == NONE) {
      setCost(train, costs.sum(train, time) - costs.alone[train]);
    }
    if (!queued[step]) {
      queued[step] = true;
      queue.add(queueKey[step]);
    }
  }

  /**
   * Steps that wait for each other in a ring would creep upwards for ever, or until another way is
   * better. Every cycle gains time, so the raised steps have only one set of times that fits. This
   * finds it from above, where a ring that has no way out stays at never.
   */
  private void settleCycles() {
    long[] order = new long[raised.size() - roundStart];
    for (int index = 0; index < order.length; index++) {
      order[index] = queueKey[raised.get(roundStart + index)];
    }
    Arrays.sort(order);
    int[] ring = new int[order.length];
    for (int index = 0; index < ring.length; index++) {
      ring[index] = (int) order[index] & (1 << STEP_BITS) - 1;
      order[index] = time[ring[index]];
      time[ring[index]] = Moments.NEVER;
    }
    for (boolean lowered = true; lowered; work += 2L * ring.length) {
      lowered = false;
      for (int index = 0; index < ring.length; index++) {
        int step = ring[index];
        long moment =
            time[step] == order[index] ? time[step] : Math.max(order[index], demanded(step));
        if (moment < time[step] && moment < steps.limit[step]) {
          time[step] = moment;
          lowered = true;
        }
      }
    }
    for (int index = 0; index < ring.length; index++) {
      long settled = time[ring[index]];
      time[ring[index]] = order[index];
      order[index] = settled;
    }
    for (int index = 0; index < ring.length; index++) {
      raise(ring[index], order[index]);
    }
  }

  private long demanded(int step) {
    long moment = byEdges(step);
    for (int visit : visits.enteredAt[step]) {
      for (int arc = lastArcIn[visit]; arc != NONE; arc = arcBeforeIn.get(arc)) {
        moment = Math.max(moment, end(leaders.get(arc)));
      }
    }
    return moment;
  }

  private static int[] filled(int size, int value) {
    int[] array = new int[size];
    Arrays.fill(array, value);
    return array;
  }
}
