package org.marey.engine.search.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.marey.engine.search.proof.WorkBudget;
import org.marey.engine.search.tree.Goal;
import org.marey.engine.search.tree.SearchThreads;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.engine.search.tree.Suffixes;
import org.marey.solver.routing.Operation;

/**
 * Builds a timetable by sending one train after another along its quickest way through the gaps
 * that the others leave. A train that can wait off the line always finds one. Those that cannot are
 * first searched together, as they may block each other.
 */
final class GapInsertion {
  private static final long WORK_PER_STEP = 50_000;

  /**
   * A way to begin a step.
   *
   * @param moment the earliest that is not known to be taken
   * @param deadline once the gap is found, the last moment at which the step can end
   */
  private record Arrival(int step, int track, long moment, long deadline, Arrival before) {}

  private final RouteModel model;
  private final Steps steps;
  private final long[] time;

  /** Per resource, from when until when it is held. */
  private final List<TreeMap<Long, Long>> held = new ArrayList<>();

  GapInsertion(RouteModel model) {
    this.model = model;
    steps = model.steps;
    time = new long[steps.count()];
    Arrays.fill(time, -1);
    while (held.size() < model.visits.onResource.length) {
      held.add(new TreeMap<>());
    }
  }

  /** Empty if it finds no way. */
  Optional<SuffixTimetable> timetable(BooleanSupplier stop) {
    int[] bound = IntStream.range(0, steps.trains()).filter(this::cannotWait).toArray();
    if (bound.length == steps.trains() || bound.length > 0 && !searchTogether(bound, stop)) {
      return Optional.empty();
    }
    int[] slots = new int[model.firstSlot(steps.trains())];
    long cost = 0;
    for (int train = 0; train < steps.trains(); train++) {
      if (time[steps.start[train]] < 0 && (stop.getAsBoolean() || !insert(train))) {
        return Optional.empty();
      }
      for (int step = steps.start[train]; step <= steps.last(train); step++) {
        RouteModel.setMoment(slots, step, time[step]);
        cost += time[step] < 0 ? 0 : model.costs.at(step, time[step]);
      }
    }
    SuffixTimetable none = SuffixTimetable.empty(steps.trains());
    return Optional.of(
        new SuffixTimetable(0, steps.trains(), slots, none, cost - model.forcedDelay()));
  }

  private boolean cannotWait(int train) {
    int first = steps.start[train];
    boolean bound = steps.limit[first] < Moments.NEVER && model.visits.heldAt[first].length > 0;
    for (int step = first + 1; step <= steps.last(train); step++) {
      bound |= steps.limit[step] < Moments.NEVER;
    }
    return bound;
  }

  private boolean searchTogether(int[] trains, BooleanSupplier stop) {
    RouteModel part = model.part(trains);
    Goal goal =
        Goal.toFindAny(new Suffixes(part), new WorkBudget(WORK_PER_STEP * part.size(), stop));
    try (SearchThreads search = new SearchThreads(part)) {
      search.pursue(goal);
    }
    if (goal.found() == null) {
      return false;
    }
    Runs runs = new Runs(part);
    runs.load(goal.found());
    for (int index = 0; index < trains.length; index++) {
      int offset = steps.start[trains[index]] - part.steps.start[index];
      Arrival last = null;
      for (int step = part.steps.start[index]; step <= part.steps.last(index); step++) {
        if (runs.time[step] >= 0) {
          int[] visits = part.visits.heldAt[step];
          int track = visits.length == 0 ? -1 : runs.resource[visits[0]];
          last = new Arrival(offset + step, track, runs.time[step], 0, last);
        }
      }
      place(last);
    }
    return true;
  }

  /**
   * Dijkstra's method on the gaps of each step. Later gaps are looked at only when they are due.
   */
  private boolean insert(int train) {
    PriorityQueue<Arrival> queue = new PriorityQueue<>(Comparator.comparingLong(Arrival::moment));
    Set<List<Long>> reached = new HashSet<>();
    offer(steps.start[train], 0, null, queue);
    while (!queue.isEmpty()) {
      Arrival next = queue.poll();
      int step = next.step();
      if (next.moment() >= steps.limit[step]
          || next.before() != null && next.moment() > next.before().deadline()) {
        continue;
      }
      Arrival gap = gapAt(next, queue);
      if (gap == null || !reached.add(List.of((long) step, (long) gap.track(), gap.deadline()))) {
        continue;
      }
      if (step == steps.last(train) && gap.deadline() == Moments.NEVER) {
        place(gap);
        return true;
      }
      for (int edge = steps.firstOut[step]; edge < steps.firstOut[step + 1]; edge++) {
        offer(steps.head[edge], Moments.after(gap.moment(), steps.duration[step]), gap, queue);
      }
    }
    return false;
  }

  private void offer(int step, long ready, Arrival before, Queue<Arrival> queue) {
    int[] tracks = steps.steps[step].tracks();
    for (int track : tracks.length == 0 ? new int[] {-1} : tracks) {
      queue.add(new Arrival(step, track, Math.max(ready, steps.floor[step]), 0, before));
    }
  }

  /** The gap in which the arrival falls, or null. It also queues a try at the next gap. */
  private Arrival gapAt(Arrival arrival, Queue<Arrival> queue) {
    long deadline = Moments.NEVER;
    long retry = Moments.NEVER;
    for (Operation.Hold hold : holds(arrival)) {
      TreeMap<Long, Long> spans = held.get(hold.resource());
      Map.Entry<Long, Long> span = spans.floorEntry(arrival.moment());
      if (span == null || span.getValue() <= arrival.moment()) {
        span = spans.higherEntry(arrival.moment());
      }
      long latest =
          span == null
              ? Moments.NEVER
              : Moments.beforeRelease(span.getKey() + 1, hold.release()) - 1;
      if (latest < deadline) {
        deadline = latest;
        retry = span.getValue();
      }
    }
    if (retry < Moments.NEVER) {
      queue.add(new Arrival(arrival.step(), arrival.track(), retry, 0, arrival.before()));
    }
    return deadline < arrival.moment()
        ? null
        : new Arrival(
            arrival.step(), arrival.track(), arrival.moment(), deadline, arrival.before());
  }

  private void place(Arrival last) {
    long end = Moments.NEVER;
    for (Arrival arrival = last; arrival != null; arrival = arrival.before()) {
      time[arrival.step()] = arrival.moment();
      for (Operation.Hold hold : holds(arrival)) {
        TreeMap<Long, Long> spans = held.get(hold.resource());
        long until = Moments.released(end, hold.release());
        // What this overlaps is the train's own, and later.
        for (Long from = spans.ceilingKey(arrival.moment());
            from != null && from < until;
            from = spans.ceilingKey(arrival.moment())) {
          until = Math.max(until, spans.remove(from));
        }
        spans.put(arrival.moment(), until);
      }
      end = arrival.moment();
    }
  }

  private List<Operation.Hold> holds(Arrival arrival) {
    Step step = steps.steps[arrival.step()];
    List<Operation.Hold> holds = step.operation().holds();
    return step.tracks().length == 0
        ? holds
        : List.of(new Operation.Hold(arrival.track(), holds.get(0).release()));
  }
}
