package org.marey.analysis.capacity;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.BiFunction;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Solution;
import org.marey.analysis.Subnetwork;
import org.marey.solver.PartResult;
import org.marey.solver.Result;
import org.marey.solver.Status;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * Narrows the range of every measure's saving for as long as there is time. No measure saves more
 * alone than a group does together, and most save nothing, so one solve often settles many. A group
 * that leaves something open is halved, and the widest range is always narrowed next.
 */
final class SavingsSearch {
  /** A solve that has less than this part of the first solve's time would prove little. */
  private static final int LEAST_PART = 3;

  private final Result base;
  private final Inquiry inquiry;
  private final Map<Measure, List<MeasureTrial>> trials = new LinkedHashMap<>();

  /** Each group is of one part, with the trials that promise most first. */
  private final PriorityQueue<List<MeasureTrial>> groups =
      new PriorityQueue<>(
          Comparator.<List<MeasureTrial>>comparingLong(group -> -group.get(0).mostSaved())
              .thenComparingInt(group -> -group.size())
              .thenComparingLong(group -> -group.get(0).promise()));

  /** {@code base} is a solve of the network that has found a timetable. */
  SavingsSearch(Network network, Result base, List<Measure> measures, Inquiry inquiry) {
    this.base = base;
    this.inquiry = inquiry;
    measures.forEach(measure -> trials.put(measure, new ArrayList<>()));
    for (PartResult part : base.parts()) {
      List<MeasureTrial> own =
          MeasureTrial.on(Subnetwork.ofPart(network, part.network()), part, measures);
      own.forEach(trial -> trials.get(trial.measure()).add(trial));
      // A shorter headway nearly always helps where trains follow closely, and would spoil a group.
      enqueue(own.stream().filter(trial -> trial.promise() == 0).toList());
      enqueue(own.stream().filter(trial -> trial.promise() > 0 && !isHeadway(trial)).toList());
      own.stream()
          .filter(trial -> trial.promise() > 0 && isHeadway(trial))
          .forEach(trial -> enqueue(List.of(trial)));
    }
  }

  /** The greatest first. */
  List<Saving> savings() {

    boolean hurried = false;
    while (!groups.isEmpty() && !inquiry.isOver()) {
      narrow(groups.remove());
      if (inquiry.wasCutShort() && !hurried) {
        hurried = true;
        keepOrders();
      }
    }
    // The hard ones get the time that the easy ones have left.
    List<MeasureTrial> hard = open();
    for (int done = 0; done < hard.size() && !inquiry.isOver(); done++) {
      report(hard.get(done).measure().title());
      int shares = shares(hard.size() - done);
      hard.get(done).solve((network, start) -> inquiry.solve(network, List.of(start), shares));
    }
    // What bounds the delay with a measure bounds it without one too.
    Map<PartResult, Long> bounds = new HashMap<>();
    trials
        .values()
        .forEach(own -> own.forEach(trial -> bounds.merge(trial.base(), trial.bound(), Math::max)));
    return trials.entrySet().stream()
        .map(
            entry ->
                new Saving(
                    entry.getKey(),
                    entry.getValue().stream()
                        .mapToLong(trial -> trial.leastSaved(bounds.get(trial.base())))
                        .sum(),
                    entry.getValue().stream().mapToLong(MeasureTrial::foundSaved).sum(),
                    entry.getValue().stream().mapToLong(MeasureTrial::mostSaved).sum()))
        .sorted(Comparator.comparingLong(Saving::found).thenComparingLong(Saving::most).reversed())
        .toList();
  }

  /** Where time will not suffice for all solves, this finds the plain savings first. */
  private void keepOrders() {
    Duration end = inquiry.timeLeft().multipliedBy(5).dividedBy(6);
    for (MeasureTrial trial : open()) {
      if (trial.promise() > 0 && inquiry.timeLeft().compareTo(end) > 0) {
        trial.keepOrders();
      }
    }
  }

  private void narrow(List<MeasureTrial> group) {
    BiFunction<Network, Schedule, Solution> solver =
        (network, start) -> firstSolve(network, start, shares(open().size()));
    if (group.size() == 1) {
      report(group.get(0).measure().title());
      group.get(0).solve(solver);
      return;
    }
    // Two solves settle a pair anyway.
    if (group.size() > 2) {
      report("Trying " + group.size() + " measures together");
      MeasureTrial.boundTogether(group, solver);
    }
    enqueue(group.subList(0, group.size() / 2));
    enqueue(group.subList(group.size() / 2, group.size()));
  }

  private void enqueue(List<MeasureTrial> group) {
    List<MeasureTrial> open = group.stream().filter(MeasureTrial::isOpen).toList();
    if (!open.isEmpty()) {
      groups.add(open);
    }
  }

  /** A fair share, but no less than a proof is likely to need, and never all while others wait. */
  private int shares(int solves) {
    double needed = base.seconds() / (isProvable() ? 1 : LEAST_PART);
    double worthwhile = inquiry.timeLeft().toMillis() / 1000.0 / needed;
    return (int) Math.min(solves, Math.max(LEAST_PART, worthwhile));
  }

  private boolean isProvable() {
    return base.status() == Status.OPTIMAL;
  }

  private Solution firstSolve(Network network, Schedule start, int shares) {
    return isProvable()
        ? inquiry.prove(network, List.of(start), shares)
        : inquiry.solve(network, List.of(start), shares);
  }

  /** Those that promise most first. */
  private List<MeasureTrial> open() {
    return trials.values().stream()
        .flatMap(List::stream)
        .filter(MeasureTrial::isOpen)
        .sorted(Comparator.comparingLong(trial -> -trial.promise()))
        .toList();
  }

  private void report(String step) {
    inquiry.report(
        step, 1 - (double) open().size() / trials.values().stream().mapToInt(List::size).sum());
  }

  private static boolean isHeadway(MeasureTrial trial) {
    return trial.measure().kind() == Measure.Kind.HEADWAY;
  }
}
