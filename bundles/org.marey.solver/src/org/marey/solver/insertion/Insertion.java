package org.marey.solver.insertion;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.marey.base.Limits;
import org.marey.solver.events.EventGraph;
import org.marey.solver.events.Events;
import org.marey.solver.events.Precedences;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * One attempt to place groups of linked trains one at a time, each on its earliest path among those
 * already placed. In a conflict the newer group gives way, and within a group the cheaper order is
 * taken. Where that leads nowhere, it goes back a few steps. Times only rise, and a train that is
 * behind all others has no conflict, so on a corridor and in the order of dispatch this fails only
 * on a latest departure.
 */
final class Insertion {
  /** A train that has given way so often is sent behind all but so many of the placed trains. */
  private static final int MOST_NEIGHBOURS = 200;

  private static final int FEWEST_NEIGHBOURS = 10;

  /** Trains times their neighbours: a larger plan minds fewer, to stay quick. */
  private static final int EFFORT = 50_000;

  /** So many trains take next to no time. After a stop, the rest run one after another. */
  private static final int PLACED_DESPITE_STOP = 30;

  private static final int DEAD_ENDS_PER_TRAIN = 8;

  /** Steps of the graph for one group. They also limit the memory for going back. */
  private static final long MOST_WORK = 10_000_000;

  /** A conflict, and how many of its remedies have been tried. The last of them is in force. */
  private record Step(List<Precedences> remedies, int tried) {}

  private final Events events;
  private final InsertionConflicts conflicts;
  private final BooleanSupplier stop;
  private final EventGraph graph;
  private final PlacedTrains placed;
  private final int[] rank;
  private final int[] givenWay;
  private final int neighbours;
  private final Deque<Step> steps = new ArrayDeque<>();

  Insertion(InsertionConflicts conflicts, BooleanSupplier stop) {
    this.conflicts = conflicts;
    this.stop = stop;
    events = conflicts.events();
    graph = new EventGraph(events);
    placed = new PlacedTrains(events, graph.times(), conflicts.longestRelease());
    rank = new int[events.trains()];
    givenWay = new int[events.trains()];
    neighbours = Math.max(FEWEST_NEIGHBOURS, Math.min(MOST_NEIGHBOURS, EFFORT / (1 + rank.length)));
  }

  /** A count of steps that stands in for time. */
  long work() {
    return graph.work();
  }

  /** Empty if it finds no way. The events must be feasible. */
  Optional<Schedule> inOrder(List<List<Integer>> groups) {
    graph.mark();
    events.links().addAllTo(graph);
    for (int train = 0; train < events.trains(); train++) {
      events.addDispatch(train, graph);
    }
    if (!graph.propagate(Long.MAX_VALUE)) {
      return Optional.empty();
    }
    for (int place = 0; place < groups.size(); place++) {
      for (int train : groups.get(place)) {
        rank[train] = place;
      }
    }
    for (int place = 0; place < groups.size(); place++) {
      if (!insert(groups.get(place), place + 1 == groups.size())) {
        return Optional.empty();
      }
    }
    for (int train = 0; train < events.trains(); train++) {
      if (graph.times()[events.last(train)] > Limits.TIMETABLE_TIME) {
        return Optional.empty();
      }
    }
    return Optional.of(events.schedule(graph.times()).build());
  }

  private boolean insert(List<Integer> group, boolean last) {
    boolean hurried = placed.size() >= PLACED_DESPITE_STOP && stop.getAsBoolean();
    group.forEach(this::shortenFirstDwell);
    group.forEach(placed::add);
    long mostWork = graph.work() + MOST_WORK;
    int deadEnds = DEAD_ENDS_PER_TRAIN * group.size();
    while (true) {
      List<Precedences> remedies = nextConflict(hurried ? 0 : neighbours, last);
      if (remedies == null) {
        mergeSteps();
        return true;
      }
      Step step = new Step(remedies, 0);
      while (!advance(step)) {
        if (steps.isEmpty() || --deadEnds < 0) {
          return false;
        }
        step = steps.pop();
        undo();
      }
      if (graph.work() > mostWork || group.size() > PLACED_DESPITE_STOP && stop.getAsBoolean()) {
        return false;
      }
    }
  }

  /** A train takes its first track no sooner than it must, to keep it free for others. */
  private void shortenFirstDwell(int train) {
    if (events.network().turnsFrom(train) == Network.NO_TRAIN) {
      int first = events.first(train);
      Precedences shortest = new Precedences(events.count());
      shortest.add(first + 1, first, -events.minGap(first));
      apply(shortest);
    }
  }

  /** The remedies in the order in which to try them, or null if there is no conflict. */
  private List<Precedences> nextConflict(int patience, boolean last) {
    for (int train = placed.unchecked(); train != Network.NO_TRAIN; train = placed.unchecked()) {
      List<Precedences> remedies = conflicts.of(train, placed, graph.times());
      if (remedies != null) {
        List<Precedences> sorted = sorted(remedies);
        if (givenWay[train]++ == patience) {
          skipQueue(train, patience).ifPresent(remedy -> sorted.add(0, remedy));
        }
        return sorted;
      }
      placed.markChecked(train);
    }
    List<Precedences> remedies = last ? conflicts.ofAllTracks(graph.times()) : null;
    return remedies == null ? null : sorted(remedies);
  }

  /** Spares a train the way through a long queue, one train at a time. */
  private Optional<Precedences> skipQueue(int train, int left) {
    int ahead = placed.lastToFinish(left, other -> rank[other] < rank[train]);
    if (ahead == Network.NO_TRAIN) {
      return Optional.empty();
    }
    Precedences behind = new Precedences(events.count());
    behind.add(events.last(ahead), events.first(train), conflicts.longestRelease());
    return Optional.of(behind);
  }

  /** Those that delay the newest group come first, and of those the cheapest. */
  private List<Precedences> sorted(List<Precedences> remedies) {
    int newest = remedies.stream().mapToInt(this::rankOf).max().orElse(0);
    Map<Precedences, Long> costs = new HashMap<>();
    List<Precedences> rivals = remedies.stream().filter(one -> rankOf(one) == newest).toList();
    for (Precedences remedy : rivals.size() > 1 ? rivals : List.<Precedences>of()) {
      graph.mark();
      remedy.addAllTo(graph);
      costs.put(remedy, graph.propagate(Long.MAX_VALUE) ? graph.totalCost() : Long.MAX_VALUE);
      graph.undo();
    }
    List<Precedences> sorted = new ArrayList<>(remedies);
    sorted.sort(
        Comparator.<Precedences>comparingInt(remedy -> -rankOf(remedy))
            .thenComparingLong(remedy -> costs.getOrDefault(remedy, 0L))
            .thenComparingInt(remedy -> graph.times()[remedy.tail(0)]));
    return sorted;
  }

  private int rankOf(Precedences remedy) {
    return rank[events.trainOf(remedy.head(0))];
  }

  /** Puts the step's next remedy in force that is no dead end. */
  private boolean advance(Step step) {
    for (int next = step.tried(); next < step.remedies().size(); next++) {
      if (apply(step.remedies().get(next))) {
        steps.push(new Step(step.remedies(), next + 1));
        return true;
      }
    }
    return false;
  }

  private boolean apply(Precedences arcs) {
    graph.mark();
    arcs.addAllTo(graph);
    if (!graph.propagate(Long.MAX_VALUE)) {
      graph.undo();
      return false;
    }
    for (int index = 0; index < graph.movedCount(); index++) {
      placed.moved(graph.movedTrain(index));
    }
    return true;
  }

  private void undo() {
    int[] moved = new int[graph.movedCount()];
    for (int index = 0; index < moved.length; index++) {
      moved[index] = graph.movedTrain(index);
    }
    graph.undo();
    for (int train : moved) {
      placed.moved(train);
    }
  }

  /** The graph keeps the old times for each step. As one step, the same times take less memory. */
  private void mergeSteps() {
    Precedences all = new Precedences(events.count());
    while (!steps.isEmpty()) {
      Step step = steps.pop();
      step.remedies().get(step.tried() - 1).addAllTo(all);
      graph.undo();
    }
    graph.mark();
    all.addAllTo(graph);
    graph.propagate(Long.MAX_VALUE);
  }
}
