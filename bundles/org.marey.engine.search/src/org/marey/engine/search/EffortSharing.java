package org.marey.engine.search;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.marey.engine.search.legs.NestedLegSearch;
import org.marey.engine.search.network.NetworkModel;
import org.marey.engine.search.proof.Proof;
import org.marey.engine.search.proof.Race;
import org.marey.engine.search.tree.SearchModel;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.engine.search.tree.Suffixes;

/**
 * Shares the effort on one problem between the proof, the best timetable and the bound. At first it
 * goes by work done, and so takes the same course on every run. If that brings no proof within a
 * part of the time limit, the clock shares out the rest: to the timetable, to the proof again, and
 * to the trains that are left.
 */
final class EffortSharing {

  private static final long FIRST_REVIEW = 3_000_000;
  private static final int REVIEW_GROWTH = 3;
  private static final int REVIEW_SHARE = 10;
  private static final double PROOF_TIME = 0.25;

  /** Of the time that is left after improving. The rest goes to the longer suffixes. */
  private static final double SECOND_PROOF_TIME = 0.4;

  /** The search on conflicts settles most plans in less work than this, and does so alone. */
  private static final long HEAD_START = 60_000_000;

  /** Timetables soon stop improving and bounds do not, so a long limit goes mostly to the bound. */
  private static final double IMPROVING_SECONDS = 5;

  private static final double LEAST_IMPROVING = 0.05;
  private static final double MOST_IMPROVING = 0.7;

  private static final long REPORT_NANOS = 20_000_000;

  private final SearchModel model;
  private final Progress monitor;
  private final Suffixes suffixes;
  private final Improvers improvers;
  private final Race race;
  private final long started = System.nanoTime();
  private long nextReview = FIRST_REVIEW;
  private SuffixTimetable reported;
  private long nextReport = started;

  EffortSharing(SearchModel model, Suffixes suffixes, long seed, Progress monitor) {
    this.model = model;
    this.suffixes = suffixes;
    this.monitor = monitor;
    improvers = new Improvers(model, suffixes, seed, monitor);
    race =
        new Race(
            new NestedConflictSearch(model, suffixes, improvers.first()),
            () ->
                model instanceof NetworkModel network && NestedLegSearch.suits(network)
                    ? Optional.of(new NestedLegSearch(network, suffixes))
                    : Optional.empty(),
            HEAD_START);
  }

  /** Leaves its results in the suffixes. */
  void run() {
    try (race) {
      model.quickTimetable(monitor::shouldStop).ifPresent(suffixes::offer);
      report();
      suffixes.raise(0, model.quickBound());
      if (suffixes.best(0) == null && suffixes.isOpen()) {
        improvers.first().findAny(monitor::shouldStop);
        report();
      }
      prove(forShareOfTimeLeft(PROOF_TIME));
      if (suffixes.isOpen()) {
        estimate(race.work() / REVIEW_SHARE, forShareOfTimeLeft(PROOF_TIME));
        improvers.run(Long.MAX_VALUE, forShareOfTimeLeft(improvingShare()), this::report);
      }
      prove(forShareOfTimeLeft(SECOND_PROOF_TIME));
      while (suffixes.isOpen() && !monitor.shouldStop()) {
        spread();
      }
    }
  }

  /** Whoever stops it early still finds a fair timetable and bound, from the last review. */
  private void prove(BooleanSupplier stop) {
    while (suffixes.isOpen() && !stop.getAsBoolean()) {
      race.advance(monitor.threads(), stop);
      report();
      if (race.work() > nextReview && suffixes.isOpen()) {
        long budget = race.work() / REVIEW_SHARE;
        estimate(budget, stop);
        improvers.run(budget, stop, this::report);
        nextReview = race.work() * REVIEW_GROWTH;
      }
    }
  }

  /**
   * Bounds the suffixes that the proof has not reached. {@link BeamRestarts} steer by what each
   * train adds to those bounds, which is nothing once the proof has caught up with them.
   */
  private void estimate(long budget, BooleanSupplier stop) {
    Proof proof = race.leader();
    int frontier = proof.frontier();
    for (int first = frontier - 1; first >= 0 && !stop.getAsBoolean(); first--) {
      proof.estimate(first, budget / frontier, stop);
    }
  }

  private void spread() {
    Proof proof = race.leader();
    for (int first = proof.frontier();
        first >= 0 && suffixes.isOpen() && !monitor.shouldStop();
        first--) {
      proof.useThreads(monitor.threads());
      // One share is kept back for passes that take longer than expected.
      double share = 1.0 / (first + 2);
      double workPerNano =
          (double) (race.work() + improvers.work() + FIRST_REVIEW) / (System.nanoTime() - started);
      proof.estimate(
          first,
          (long) (workPerNano * share * monitor.timeLeft().toNanos()),
          forShareOfTimeLeft(3 * share));
      report();
    }
  }

  private double improvingShare() {
    return Math.max(
        LEAST_IMPROVING,
        Math.min(MOST_IMPROVING, IMPROVING_SECONDS * 1e9 / monitor.timeLeft().toNanos()));
  }

  private BooleanSupplier forShareOfTimeLeft(double share) {
    long end = System.nanoTime() + (long) (share * monitor.timeLeft().toNanos());
    return () -> System.nanoTime() - end >= 0 || monitor.shouldStop();
  }

  private void report() {
    long now = System.nanoTime();
    if (suffixes.best(0) != reported && now - nextReport >= 0) {
      reported = suffixes.best(0);
      monitor.found(reported);
      // Checking a large timetable is slow, and must not crowd out the search.
      nextReport = now + REPORT_NANOS + 10 * (System.nanoTime() - now);
    }
    if (suffixes.boundOfAll() < Suffixes.IMPOSSIBLE) {
      monitor.advanced(model.forcedDelay() + suffixes.boundOfAll(), nodes());
    }
  }

  long nodes() {
    return race.nodes() + improvers.nodes();
  }
}
