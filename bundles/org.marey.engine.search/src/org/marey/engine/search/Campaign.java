package org.marey.engine.search;

import java.util.function.BooleanSupplier;
import org.marey.engine.search.tree.Layout;
import org.marey.engine.search.tree.Procession;
import org.marey.engine.search.tree.Suffixes;
import org.marey.engine.search.tree.Tail;
import org.marey.solver.engine.EngineMonitor;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.engine.Task;
import org.marey.solver.snapshot.Schedule;

/**
 * Shares the effort on one corridor between the proof, the best timetable and the bound. At first
 * it goes by work done, and so takes the same course on every run. If that brings no proof within a
 * part of the time limit, the clock spreads the rest over the trains that are left.
 */
final class Campaign {

  private static final long FIRST_REVIEW = 3_000_000;
  private static final int REVIEW_GROWTH = 3;
  private static final int REVIEW_SHARE = 10;
  private static final double PROOF_TIME = 0.25;

  /** Timetables soon stop improving and bounds do not, so a long limit goes mostly to the bound. */
  private static final double IMPROVING_SECONDS = 5;

  private static final long REPORT_NANOS = 20_000_000;

  private final Layout layout;
  private final Task task;
  private final EngineMonitor monitor;
  private final Suffixes suffixes;
  private final Improvers improvers;
  private final Proof proof;
  private final long started = System.nanoTime();
  private Tail reported;
  private Schedule schedule;
  private long nextReport = started;

  Campaign(Layout layout, Suffixes suffixes, Task task, EngineMonitor monitor) {
    this.layout = layout;
    this.suffixes = suffixes;
    this.task = task;
    this.monitor = monitor;
    improvers = new Improvers(layout, suffixes, task.seed(), monitor);
    proof = new Proof(layout, suffixes, improvers.first());
  }

  EngineResult run() {
    try (proof) {
      task.start().map(layout::tail).ifPresent(suffixes::offer);
      Procession.of(layout).ifPresent(suffixes::offer);
      report();
      suffixes.raise(0, Bottleneck.bound(layout.events()));
      prove(forShareOfTimeLeft(PROOF_TIME));
      while (suffixes.isOpen() && !monitor.shouldStop()) {
        improvers.run(Long.MAX_VALUE, forShareOfTimeLeft(improvingShare()), this::report);
        spread();
      }
    }

    if (suffixes.boundOfAll() >= Suffixes.IMPOSSIBLE) {
      return EngineResult.infeasible(nodes());
    }
    return suffixes.best(0) == null
        ? EngineResult.unknown(suffixes.boundOfAll(), nodes())
        : EngineResult.found(schedule(), suffixes.boundOfAll(), nodes());
  }

  /** Whoever stops it early still finds a fair timetable and bound, from the last review. */
  private void prove(BooleanSupplier stop) {
    long nextReview = FIRST_REVIEW;
    while (suffixes.isOpen() && !stop.getAsBoolean()) {
      proof.useThreads(monitor.threads());
      proof.advance(stop);
      report();
      if (proof.work() > nextReview && suffixes.isOpen()) {
        long budget = proof.work() / REVIEW_SHARE;
        improvers.run(budget, stop, this::report);
        int frontier = proof.frontier();
        for (int first = frontier - 1; first >= 0 && !stop.getAsBoolean(); first--) {
          proof.estimate(first, budget / frontier, stop);
        }
        nextReview = proof.work() * REVIEW_GROWTH;
      }
    }
  }

  private void spread() {
    for (int first = proof.frontier();
        first >= 0 && suffixes.isOpen() && !monitor.shouldStop();
        first--) {
      proof.useThreads(monitor.threads());
      // One share is kept back for passes that take longer than expected.
      double share = 1.0 / (first + 2);
      double workPerNano =
          (double) (proof.work() + improvers.work() + FIRST_REVIEW) / (System.nanoTime() - started);
      proof.estimate(
          first,
          (long) (workPerNano * share * monitor.timeLeft().toNanos()),
          forShareOfTimeLeft(3 * share));
      report();
    }
  }

  private double improvingShare() {
    return Math.max(0.1, Math.min(0.7, IMPROVING_SECONDS * 1e9 / monitor.timeLeft().toNanos()));
  }

  private BooleanSupplier forShareOfTimeLeft(double share) {
    long end = System.nanoTime() + (long) (share * monitor.timeLeft().toNanos());
    return () -> System.nanoTime() - end >= 0 || monitor.shouldStop();
  }

  private void report() {
    long now = System.nanoTime();
    if (suffixes.best(0) != reported && now - nextReport >= 0) {
      monitor.found(schedule());
      // Checking a large timetable is slow, and must not crowd out the search.
      nextReport = now + REPORT_NANOS + 10 * (System.nanoTime() - now);
    }
    if (suffixes.boundOfAll() < Suffixes.IMPOSSIBLE) {
      monitor.advanced(suffixes.boundOfAll(), nodes());
    }
  }

  private Schedule schedule() {
    Tail best = suffixes.best(0);
    if (best != reported) {
      reported = best;
      schedule = layout.schedule(best);
    }
    return schedule;
  }

  private long nodes() {
    return proof.nodes() + improvers.nodes();
  }
}
