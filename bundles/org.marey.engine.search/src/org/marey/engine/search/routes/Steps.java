package org.marey.engine.search.routes;

import java.util.ArrayList;
import java.util.List;
import org.marey.solver.events.Ints;

/**
 * The steps of all trains in one numbering, and the edges from each to those that may follow it.
 * Edges lead to higher numbers. Immutable.
 */
final class Steps {
  /** Per train, its first step; one more entry closes the last. */
  final int[] start;

  final int[] trainOf;
  final Step[] steps;
  final long[] floor;

  /** The first moment that is too late. */
  final long[] limit;

  final int[] duration;

  /** Whether every way of its train takes the step. */
  final boolean[] mandatory;

  /** Per step, its first edge out; edges are numbered by their tails. */
  final int[] firstOut;

  final int[] tail;
  final int[] head;
  final int[][] edgesIn;

  /** Per train, whether it has more than one way. */
  final boolean[] hasChoice;

  Steps(List<List<Step>> trains) {
    start = new int[trains.size() + 1];
    List<Step> all = new ArrayList<>();
    for (int train = 0; train < trains.size(); train++) {
      all.addAll(trains.get(train));
      start[train + 1] = all.size();
    }
    steps = all.toArray(new Step[0]);
    trainOf = new int[count()];
    floor = new long[count()];
    limit = new long[count()];
    duration = new int[count()];
    mandatory = new boolean[count()];
    firstOut = new int[count() + 1];
    hasChoice = new boolean[trains.size()];
    Ints tails = new Ints();
    Ints heads = new Ints();
    for (int train = 0; train < trains.size(); train++) {
      for (int step = start[train], reach = step; step < start[train + 1]; step++) {
        trainOf[step] = train;
        floor[step] = steps[step].floor();
        limit[step] = Step.limit(steps[step].operation());
        duration[step] = steps[step].operation().minDuration();
        mandatory[step] = reach <= step;
        hasChoice[train] |= !mandatory[step];
        for (int next : steps[step].next()) {
          tails.add(step);
          heads.add(start[train] + next);
          reach = Math.max(reach, start[train] + next);
        }
        firstOut[step + 1] = tails.size();
      }
    }
    tail = tails.toArray();
    head = heads.toArray();
    Lists in = new Lists(count());
    for (int edge = 0; edge < head.length; edge++) {
      in.add(head[edge], edge);
    }
    edgesIn = in.toArrays();
  }

  int trains() {
    return start.length - 1;
  }

  int count() {
    return steps.length;
  }

  int last(int train) {
    return start[train + 1] - 1;
  }

  /**
   * The edges that a way must not take if it is to meet some steps of one train; none if every way
   * does. No way may leave those steps and come back to them.
   *
   * @param wanted rising
   */
  int[] bypasses(int[] wanted) {
    int from = wanted[0];
    while (!mandatory[from]) {
      from--;
    }
    int last = wanted[wanted.length - 1];
    boolean[] reaches = new boolean[last + 1 - from];
    Ints edges = new Ints();
    for (int step = last, next = wanted.length - 1; step >= from; step--) {
      if (next >= 0 && wanted[next] == step) {
        next--;
        reaches[step - from] = true;
        continue;
      }
      int before = edges.size();
      for (int edge = firstOut[step]; edge < firstOut[step + 1]; edge++) {
        if (head[edge] <= last && reaches[head[edge] - from]) {
          reaches[step - from] = true;
        } else {
          edges.add(edge);
        }
      }
      if (!reaches[step - from]) {
        edges.truncate(before);
      }
    }
    return edges.toArray();
  }
}
