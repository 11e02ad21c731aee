package org.marey.engine.ortools;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.marey.solver.routing.Operation;
import org.marey.solver.routing.Operation.Hold;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.routing.RoutingSolution.Start;

/**
 * Finds a first solution for CP-SAT, which seldom finds one alone on single track. Each train in
 * turn takes the quickest way through the gaps that those before it have left. Trains that stand in
 * each other's way from the start defeat it.
 */
final class RouteInsertion {
  private static final long FOREVER = Long.MAX_VALUE / 4;

  private final RoutingProblem problem;
  private final Map<Integer, List<Booking>> bookings = new HashMap<>();

  private record Booking(int train, long from, long freeAgain) {}

  /** A time in which an operation may start and end, and the earliest start known in it. */
  private static final class Gap {
    private final int operation;
    private final long from;
    private final long to;
    private long start = Long.MAX_VALUE;
    private Gap before;

    Gap(int operation, long from, long to) {
      this.operation = operation;
      this.from = from;
      this.to = to;
    }
  }

  private RouteInsertion(RoutingProblem problem) {
    this.problem = problem;
  }

  /** The events in their order; empty if it fails or is stopped. */
  static Optional<List<Start>> of(RoutingProblem problem, BooleanSupplier shouldStop) {
    RouteInsertion insertion = new RouteInsertion(problem);
    List<Integer> waiting = new ArrayList<>();
    for (int train = 0; train < problem.trains().size(); train++) {
      waiting.add(train);
      Operation entry = problem.trains().get(train).get(0);
      if (entry.latestStart() != Operation.NO_LATEST) {
        insertion.book(train, entry, entry.earliestStart(), FOREVER);
      }
    }
    waiting.sort(Comparator.comparingInt(insertion::firstHold));
    List<Start> starts = new ArrayList<>();
    while (!waiting.isEmpty()) {
      List<Integer> blocked = new ArrayList<>();
      for (int train : waiting) {
        if (shouldStop.getAsBoolean()) {
          return Optional.empty();
        } else if (!insertion.insert(train, starts)) {
          blocked.add(train);
        }
      }
      if (blocked.size() == waiting.size()) {
        return Optional.empty();
      }
      waiting = blocked;
    }
    // Within a second, a train may follow one that was inserted before it, and the sort is stable.
    starts.sort(Comparator.comparingLong(Start::time));
    return Optional.of(starts);
  }

  private int firstHold(int train) {
    return problem.trains().get(train).stream()
        .filter(operation -> !operation.holds().isEmpty())
        .mapToInt(Operation::earliestStart)
        .findFirst()
        .orElse(0);
  }

  private boolean insert(int train, List<Start> starts) {
    List<Operation> operations = problem.trains().get(train);
    List<NavigableMap<Long, Gap>> gaps = new ArrayList<>();
    operations.forEach(operation -> gaps.add(gaps(train, gaps.size())));
    reach(gaps.get(0), operations.get(0), 0, null);
    for (int index = 0; index < operations.size(); index++) {
      Operation operation = operations.get(index);
      for (Gap gap : gaps.get(index).values()) {
        for (int next : gap.start <= gap.to ? operation.successors() : List.<Integer>of()) {
          reach(gaps.get(next), operations.get(next), gap.start + operation.minDuration(), gap);
        }
      }
    }
    Map.Entry<Long, Gap> exit = gaps.get(operations.size() - 1).lastEntry();
    if (exit == null || exit.getValue().to < FOREVER || exit.getValue().start > FOREVER) {
      return false;
    }
    for (Hold hold : operations.get(0).holds()) {
      bookingsOf(hold).removeIf(booking -> booking.train() == train);
    }
    List<Start> route = new ArrayList<>();
    long end = FOREVER;
    for (Gap gap = exit.getValue(); gap != null; gap = gap.before) {
      book(train, operations.get(gap.operation), gap.start, end);
      route.add(new Start(gap.start, train, gap.operation));
      end = gap.start;
    }
    Collections.reverse(route);
    starts.addAll(route);
    return true;
  }

  /** Notes in each gap how early the operation can start there, coming from the one before. */
  private static void reach(
      NavigableMap<Long, Gap> gaps, Operation operation, long ready, Gap before) {
    long earliest = Math.max(ready, operation.earliestStart());
    long latest = Math.min(before == null ? FOREVER : before.to, RouteVariables.latest(operation));
    for (Gap gap : gaps.tailMap(earliest, true).values()) {
      long start = Math.max(earliest, gap.from);
      if (start > latest) {
        return;
      } else if (start < gap.start) {
        gap.start = start;
        gap.before = before;
      }
    }
  }

  /** By their ends. Each ends a second early, so that no train is ahead of an earlier one in it. */
  private NavigableMap<Long, Gap> gaps(int train, int operation) {
    List<Booking> others = new ArrayList<>();
    for (Hold hold : problem.trains().get(train).get(operation).holds()) {
      for (Booking booking : bookingsOf(hold)) {
        if (booking.train() != train) {
          others.add(
              new Booking(booking.train(), booking.from() - hold.release(), booking.freeAgain()));
        }
      }
    }
    others.sort(Comparator.comparingLong(Booking::from));
    NavigableMap<Long, Gap> gaps = new TreeMap<>();
    long from = 0;
    for (Booking booking : others) {
      if (from < booking.from()) {
        gaps.put(booking.from() - 1, new Gap(operation, from, booking.from() - 1));
      }
      from = Math.max(from, booking.freeAgain());
    }
    if (from < FOREVER) {
      gaps.put(FOREVER, new Gap(operation, from, FOREVER));
    }
    return gaps;
  }

  private void book(int train, Operation operation, long start, long end) {
    for (Hold hold : operation.holds()) {
      bookingsOf(hold).add(new Booking(train, start, end + hold.release()));
    }
  }

  private List<Booking> bookingsOf(Hold hold) {
    return bookings.computeIfAbsent(hold.resource(), resource -> new ArrayList<>());
  }
}
