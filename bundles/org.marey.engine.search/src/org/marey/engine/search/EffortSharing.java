package org.marey.engine.search;

import java.util.function.BooleanSupplier;
import org.marey.engine.search.legs.NestedLegSearch;
import org.marey.engine.search.proof.Proof;
import org.marey.engine.search.proof.Race;
import org.marey.engine.search.tree.Neighbourhood;
import org.marey.engine.search.tree.SearchModel;
import org.marey.engine.search.tree.Suffixes;

/**
 * Shares the effort on one problem between the proof, the best timetable and the bound. At first it
 * goes by work done, and so takes the same course on every run. If that brings no proof within a
 * part of the time limit, or the proof is stuck, the clock shares out the rest: to the timetable,
 * to the proof again, and to the trains that are left.
 */
final class EffortSharing {
  private static final long FIRST_REVIEW = 3_000_000;
  private static final int REVIEW_GROWTH = 3;
  private static final int REVIEW_SHARE = 10;
  private static final double PROOF_TIME = 0.25;

  /** A proof that has spent this much work on one suffix, with many to come, is stuck. */
  private static final long STUCK = 100_000_000;

  private static final int MANY_SUFFIXES = 10;
  private static final double GROUPS_TIME = 0.4;

  /** With a narrower gap, the cuts between suffixes lose little, and groups have nothing to add. */
  private static final double WIDE_GAP = 0.2;

  /** Of the time that is left after improving. The rest goes to the longer suffixes. */
  private static final double SECOND_PROOF_TIME = 0.4;

  /** With fewer suffixes left than this, a proof is within reach, and gets this share instead. */
  private static final int FEW_SUFFIXES = 5;

  private static final double LAST_PROOF_TIME = 0.85;

  /** The search on conflicts settles most plans in less work than this, and does so alone. */
  private static final long HEAD_START = 60_000_000;

  /** Improving ends after this long without a gain, or after as long as it took to the last. */
  private static final double PATIENCE_SECONDS = 5;

  /** A small problem has shown all that it has sooner. */
  private static final double PATIENCE_SECONDS_PER_EVENT = 0.003;

  private static final double LEAST_IMPROVING = 0.05;
  private static final double MOST_PATIENCE = 0.7;
  private static final double MOST_IMPROVING = 0.9;

  /** The wider the gap, the less use is the bound: improving gets at least this many times it. */
  private static final double IMPROVING_PER_GAP = 3;

  private final SearchModel model;
  private final Progress progress;
  private final Suffixes suffixes;
  private final Improvers improvers;
  private final Reports reports;
  private final Race race;
  private final long seed;
  private final long started = System.nanoTime();
  private long nextReview = FIRST_REVIEW;
  private long groupNodes;

  /** Its results go to the suffixes. */
  EffortSharing(SearchModel model, Suffixes suffixes, long seed, Progress progress) {
    this.model = model;
    this.suffixes = suffixes;
    this.seed = seed;
    this.progress = progress;
    reports = new Reports(progress);
    improvers = new Improvers(model, suffixes, seed, progress);
    race =
        new Race(
            new NestedConflictSearch(model, suffixes, improvers.first()),
            () ->
                NestedLegSearch.suiting(model)
                    .map(corridor -> new NestedLegSearch(corridor, suffixes)),
            HEAD_START);
  }

  /** Looks for a first timetable there. */
  void startIn(Neighbourhood neighbourhood) {
    if (suffixes.isOpen()) {
      Improver improver = improvers.first();
      improver.search(neighbourhood, suffixes.delay(0), improver.workPerTry());
    }
  }

  /** Works until there is a proof or the time is over. */
  void run() {
    run(true);
  }

  /** As {@link #run()}, without splitting the trains into groups. */
  void runWhole() {
    run(false);
  }

  long nodes() {
    return race.nodes() + improvers.nodes() + groupNodes;
  }

  private void run(boolean maySplit) {
    try (race;
        reports) {
      improvers.findFirst();
      report();
      suffixes.raise(0, model.quickBound());
      BooleanSupplier shareUsed = forShareOfTimeLeft(PROOF_TIME);
      prove(() -> shareUsed.getAsBoolean() && !isOnCourse(), this::isStuck);
      if (suffixes.isOpen()) {
        estimate(race.work() / REVIEW_SHARE, forShareOfTimeLeft(PROOF_TIME));
      }
      if (maySplit && suffixes.isOpen() && cutsLoseMuch()) {
        IndependentGroups groups =
            new IndependentGroups(model, suffixes, improvers.first(), seed, progress);
        groups.run((long) (GROUPS_TIME * progress.timeLeft().toNanos()), this::report);
        groupNodes = groups.nodes();
      }
      if (suffixes.isOpen()) {
        improve();
        prove(
            forShareOfTimeLeft(isWithinReach() ? LAST_PROOF_TIME : SECOND_PROOF_TIME), () -> false);
      }
      while (suffixes.isOpen() && !progress.shouldStop()) {
        spread();
      }
    }
  }

  /** A corridor has no groups to turn to, and its hard suffixes are often solved after all. */
  private boolean isStuck() {
    Proof proof = race.leader();
    return !model.isCorridor()
        && proof.frontier() > MANY_SUFFIXES
        && proof.workOnFrontier() > STUCK;
  }

  /** Whether the suffixes that are left would be solved in time at the pace so far. */
  private boolean isOnCourse() {
    Proof proof = race.leader();
    double solved = model.trains() - proof.frontier();
    double needed = (System.nanoTime() - started) * (proof.frontier() + 1) / solved;
    return 2 * proof.workOnFrontier() < proof.work()
        && 2 * needed < progress.timeLeft().toNanos()
        && !progress.shouldStop();
  }

  /** On a corridor, trains that do not meet are already apart in number. */
  private boolean cutsLoseMuch() {
    return !model.isCorridor() && gap() > WIDE_GAP;
  }

  private double gap() {
    return 1 - (double) suffixes.boundOfAll() / suffixes.delay(0);
  }

  private boolean isWithinReach() {
    return race.leader().frontier() < FEW_SUFFIXES;
  }

  /** Whoever stops it early still finds a fair timetable and bound, from the last review. */
  private void prove(BooleanSupplier stop, BooleanSupplier enough) {
    while (suffixes.isOpen() && !stop.getAsBoolean() && !enough.getAsBoolean()) {
      race.advance(progress.threads(), stop);
      report();
      if (race.work() > nextReview && suffixes.isOpen()) {
        long budget = race.work() / REVIEW_SHARE;
        estimate(budget, stop);
        improvers.run(budget, stop, this::report);
        nextReview = race.work() * REVIEW_GROWTH;
      }
    }
  }

  private void improve() {
    if (!cutsLoseMuch()) {
      improvers.startFromSuffixes();
    }
    long from = System.nanoTime();
    double left = progress.timeLeft().toNanos();
    double patience = Math.min(PATIENCE_SECONDS, PATIENCE_SECONDS_PER_EVENT * model.size());
    double until = Math.max(LEAST_IMPROVING * left, Math.min(MOST_PATIENCE * left, patience * 1e9));
    for (double done = 0; done < until && suffixes.isOpen() && !progress.shouldStop(); ) {
      long before = suffixes.delay(0);
      long end = from + (long) until;
      improvers.run(
          Long.MAX_VALUE,
          () -> System.nanoTime() - end >= 0 || progress.shouldStop(),
          this::report);
      done = until;
      double gap = isWithinReach() ? 0 : gap();
      until =
          Math.min(
              MOST_IMPROVING * left,
              Math.max(IMPROVING_PER_GAP * gap * left, suffixes.delay(0) < before ? 2 * until : 0));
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
        first >= 0 && suffixes.isOpen() && !progress.shouldStop();
        first--) {
      proof.useThreads(progress.threads());
      // One share is kept back for passes that take longer than expected.
      double share = 1.0 / (first + 2);
      double workPerNano =
          (double) (race.work() + improvers.work() + FIRST_REVIEW) / (System.nanoTime() - started);
      proof.estimate(
          first,
          (long) (workPerNano * share * progress.timeLeft().toNanos()),
          forShareOfTimeLeft(3 * share));
      report();
    }
  }

  private BooleanSupplier forShareOfTimeLeft(double share) {
    long end = System.nanoTime() + (long) (share * progress.timeLeft().toNanos());
    return () -> System.nanoTime() - end >= 0 || progress.shouldStop();
  }

  private void report() {
    reports.offer(suffixes.best(0));
    if (suffixes.boundOfAll() < Suffixes.IMPOSSIBLE) {
      progress.advanced(model.forcedDelay() + suffixes.boundOfAll(), nodes());
    }
  }
}
