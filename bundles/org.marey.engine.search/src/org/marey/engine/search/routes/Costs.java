package org.marey.engine.search.routes;

import java.util.List;
import java.util.function.IntPredicate;
import org.marey.solver.routing.DelayCost;

/** What the trains' times cost. Immutable. */
final class Costs {
  /** Per train, its steps that have a cost. */
  final int[][] stepsOf;

  /** Per step, whether it has one. */
  final boolean[] has;

  /** Per train, whether its cost depends on its way, and not only on its times. */
  final boolean[] dependsOnWay;

  /** Per train, its least cost when nothing delays it. */
  final long[] alone;

  private final Steps steps;

  Costs(Steps steps) {
    this.steps = steps;
    has = new boolean[steps.count()];
    dependsOnWay = new boolean[steps.trains()];
    Lists lists = new Lists(steps.trains());
    for (int step = 0; step < has.length; step++) {
      has[step] = !steps.steps[step].costs().isEmpty();
      if (has[step]) {
        lists.add(steps.trainOf[step], step);
        dependsOnWay[steps.trainOf[step]] |= !steps.mandatory[step];
      }
    }
    stepsOf = lists.toArrays();
    alone = new long[steps.trains()];
    long[] scratch = new long[steps.count()];
    for (int train = 0; train < alone.length; train++) {
      alone[train] = least(train, steps.floor, edge -> true, scratch);
    }
  }

  /** Of taking the step at that moment. */
  long at(int step, long moment) {
    long cost = 0;
    List<DelayCost> parts = steps.steps[step].costs();
    for (int index = 0; index < parts.size(); index++) {
      DelayCost part = parts.get(index);
      long late = Moments.second(moment) - part.threshold();
      cost += late < 0 ? 0 : late * part.perSecond() + part.step();
    }
    return cost;
  }

  /** The first moment at which the step costs as much as at the given one. */
  long firstAsDear(int step, long moment) {
    long second = 0;
    for (DelayCost part : steps.steps[step].costs()) {
      if (Moments.second(moment) >= part.threshold()) {
        second = Math.max(second, part.perSecond() > 0 ? Moments.second(moment) : part.threshold());
      }
    }
    return Moments.of(second);
  }

  /** The cost of a train whose cost does not depend on its way. */
  long sum(int train, long[] times) {
    long cost = 0;
    for (int step : stepsOf[train]) {
      cost += at(step, times[step]);
    }
    return cost;
  }

  /**
   * The cost of the train's cheapest way over open edges, if each step is at the given time.
   *
   * @param upTo receives the cost of the cheapest way up to and with each step
   */
  long least(int train, long[] times, IntPredicate isOpen, long[] upTo) {
    for (int step = steps.start[train]; step <= steps.last(train); step++) {
      long least = step == steps.start[train] ? 0 : Long.MAX_VALUE;
      for (int edge : steps.edgesIn[step]) {
        least = isOpen.test(edge) ? Math.min(least, upTo[steps.tail[edge]]) : least;
      }
      boolean reached = least < Long.MAX_VALUE && times[step] < Moments.NEVER;
      upTo[step] = !reached ? Long.MAX_VALUE : has[step] ? least + at(step, times[step]) : least;
    }
    return upTo[steps.last(train)];
  }
}
