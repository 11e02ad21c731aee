package org.marey.engine.search.tree;

import org.marey.solver.events.Ints;
import org.marey.solver.events.LeastTimes;
import org.marey.solver.events.TimeGraph;

/** Turns the lessons that refute the nodes below one into a lesson that refutes that node. */
final class Inference {
  private final Node node;
  private final TimeGraph graph;
  private final LeastTimes leastTimes;
  private final Reason reason;
  private final Ints counted = new Ints();
  private final long[] rise;
  private long work;

  Inference(Node node) {
    this.node = node;
    graph = node.graph;
    leastTimes = graph.leastTimes();
    reason = new Reason(leastTimes);
    rise = new long[node.model.trains()];
  }

  long work() {
    return work;
  }

  /** Why the last propagation found no times. */
  Lesson ofDeadEnd() {
    reason.clear();
    graph.explainDeadEnd(reason);
    return conclude(Lesson.NONE, node.end, Suffixes.IMPOSSIBLE);
  }

  /**
   * Widens a lesson that refutes this node so that it needs none of the delay that the last step
   * added to other trains than its own. It takes in as few of those as will do.
   */
  Lesson widen(Lesson lesson) {
    if (lesson.leavesNoTimetable()) {
      return lesson;
    }
    long missing = node.ceiling - lesson.addedDelay(graph);
    for (int train = node.first, end = Math.min(lesson.from(), node.end); train < end; train++) {
      missing -= graph.cost(train);
    }
    int moved = graph.movedCount();
    for (int index = 0; index < moved; index++) {
      int train = graph.movedTrain(index);
      rise[train] = lesson.counts(train) ? 0 : graph.cost(train) - graph.costBefore(index);
      missing += rise[train];
    }
    work += node.end - node.first + 10;
    if (missing <= 0) {
      return lesson;
    }
    reason.clear();
    reason.addAll(lesson);
    counted.truncate(0);
    for (int train : lesson.trains()) {
      counted.add(train);
    }
    long delay = lesson.delay();
    while (missing > 0) {
      int most = graph.movedTrain(0);
      for (int index = 1; index < moved; index++) {
        most = rise[graph.movedTrain(index)] > rise[most] ? graph.movedTrain(index) : most;
      }
      missing -= rise[most];
      rise[most] = 0;
      counted.add(most);
      delay += takeIn(most, 0);
    }
    return conclude(counted.toArray(), lesson.from(), delay);
  }

  /** Replaces the times that only the last step has brought about by that step and its causes. */
  Lesson traceBack(Lesson lesson) {
    int[] times = lesson.times();
    int index = 0;
    while (index < times.length && leastTimes.atMark(times[index]) >= times[index + 1]) {
      index += 2;
    }
    if (index == times.length) {
      return lesson;
    }
    reason.clear();
    reason.addChoices(lesson);
    for (index = 0; index < times.length; index += 2) {
      leastTimes.traceToMark(times[index], times[index + 1], reason);
    }
    return conclude(lesson.trains(), lesson.from(), lesson.delay());
  }

  /** From the lessons of both answers to a question, one that rests on neither. */
  Lesson merge(Lesson one, Lesson other, int choice) {
    reason.clear();
    reason.exclude(choice);
    reason.addAll(one);
    reason.addAll(other);
    if (one.leavesNoTimetable() || other.leavesNoTimetable()) {
      Lesson weaker = one.delay() < other.delay() ? one : other;
      return conclude(weaker.trains(), weaker.from(), weaker.delay());
    }
    int from = Math.min(one.from(), other.from());
    counted.truncate(0);
    for (int train : one.trains()) {
      if (train < from) {
        counted.add(train);
      }
    }
    for (int train : other.trains()) {
      if (train < from && !one.counts(train)) {
        counted.add(train);
      }
    }
    int[] trains = counted.toArray();
    int end = Math.min(node.end, Math.max(one.from(), other.from()));
    for (int train = from; train < end; train++) {
      counted.add(train);
    }
    long delay = Math.min(withAllCounted(one), withAllCounted(other));
    takeInUpTo(one, delay);
    takeInUpTo(other, delay);
    return conclude(trains, from, delay);
  }

  private long withAllCounted(Lesson lesson) {
    long delay = lesson.delay();
    for (int index = 0; index < counted.size(); index++) {
      int train = counted.get(index);
      delay += lesson.counts(train) ? 0 : graph.cost(train);
    }
    return delay;
  }

  private void takeInUpTo(Lesson lesson, long delay) {
    long missing = delay - lesson.delay();
    for (int index = counted.size() - 1; missing > 0; index--) {
      int train = counted.get(index);
      if (!lesson.counts(train)) {
        missing -= takeIn(train, Math.max(0, graph.cost(train) - missing));
      }
    }
  }

  /** Adds the reasons for the train's delay but for {@code spare}, and returns that much. */
  private long takeIn(int train, long spare) {
    // Times make a lesson fit more nodes, which matters only if it is stored.
    if (leastTimes != null && node.isProving()) {
      leastTimes.ofCost(train, spare, reason);
    } else {
      graph.explainCost(train, reason);
    }
    return graph.cost(train) - spare;
  }

  private Lesson conclude(int[] trains, int from, long delay) {
    Lesson lesson = reason.conclude(trains, from, delay, node.first);
    work += 4L * (lesson.choices().length + lesson.times().length);
    return lesson;
  }
}
