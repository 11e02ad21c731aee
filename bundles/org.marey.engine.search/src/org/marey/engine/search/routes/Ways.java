package org.marey.engine.search.routes;

import java.util.Arrays;
import org.marey.solver.events.Ints;

/**
 * One way for each train, and so when each visit begins and ends at given times. Changes go through
 * a trail, so they are taken back with the decisions that caused them.
 */
final class Ways {
  static final int NONE = -1;

  /** Per step, the edge by which its train's way comes to it, or {@link #NONE}. */
  final int[] edgeInto;

  private final Steps steps;
  private final Visits visits;
  private final long[] time;
  private final Trail trail;

  /** Per visit: its first step on the way, the step after it, and its release time. */
  private final int[] entry;

  private final int[] after;
  private final int[] release;
  private final int[] seenIn;
  private final Ints edges = new Ints();
  private int round;

  /** No train has a way yet. */
  Ways(RouteModel model, long[] time, Trail trail) {
    steps = model.steps;
    visits = model.visits;
    this.time = time;
    this.trail = trail;
    edgeInto = new int[steps.count()];
    entry = new int[visits.count()];
    Arrays.fill(edgeInto, NONE);
    Arrays.fill(entry, NONE);
    after = new int[visits.count()];
    release = new int[visits.count()];
    seenIn = new int[visits.count()];
  }

  boolean takes(int step) {
    return steps.mandatory[step] || edgeInto[step] != NONE;
  }

  boolean makes(int visit) {
    return entry[visit] != NONE;
  }

  long begin(int visit) {
    return time[entry[visit]];
  }

  /** When the visit's resource is free again. */
  long end(int visit) {
    return after[visit] == NONE
        ? Moments.NEVER
        : Moments.released(time[after[visit]], release[visit]);
  }

  /** How many seconds the train waits for others before it begins the visit. */
  long waitBefore(int visit) {
    int step = entry[visit];
    int edge = edgeInto[step];
    long ready =
        edge == NONE ? 0 : Moments.after(time[steps.tail[edge]], steps.duration[steps.tail[edge]]);
    return Math.max(
        0, Moments.second(time[step]) - Moments.second(Math.max(ready, steps.floor[step])));
  }

  /** Gives the train the way of those steps whose times are not negative. */
  void followTimes(int train) {
    edges.truncate(0);
    for (int step = steps.last(train); step > steps.start[train]; ) {
      int chosen = NONE;
      for (int edge : steps.edgesIn[step]) {
        chosen = time[steps.tail[edge]] >= 0 ? edge : chosen;
      }
      edges.add(chosen);
      step = steps.tail[chosen];
    }
    set(train, edges);
  }

  /** Gives the train the way over those edges, which are listed from its end to its start. */
  void set(int train, Ints way) {
    round++;
    int next = way.size() - 1;
    int taken = steps.start[train];
    int edge = NONE;
    for (int step = taken; step <= steps.last(train); step++) {
      trail.set(edgeInto, step, step == taken ? edge : NONE);
      if (step == taken) {
        edge = next < 0 ? NONE : way.get(next--);
        taken = edge == NONE ? NONE : steps.head[edge];
        hold(step, taken, edge);
      }
    }
    for (int visit = visits.start[train]; visit < visits.start[train + 1]; visit++) {
      if (seenIn[visit] != round) {
        trail.set(entry, visit, NONE);
      }
    }
  }

  private void hold(int step, int next, int edge) {
    int[] held = visits.heldAt[step];
    for (int index = 0; index < held.length; index++) {
      int visit = held[index];
      if (seenIn[visit] != round) {
        seenIn[visit] = round;
        trail.set(entry, visit, step);
      }
      if (edge == NONE || Arrays.binarySearch(visits.heldAt[next], visit) < 0) {
        trail.set(after, visit, next);
        trail.set(release, visit, visits.releaseAt[step][index]);
      }
    }
  }
}
