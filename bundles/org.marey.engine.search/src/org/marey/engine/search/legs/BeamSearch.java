package org.marey.engine.search.legs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.marey.engine.search.network.NetworkModel;
import org.marey.engine.search.proof.WorkBudget;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.engine.search.tree.Suffixes;
import org.marey.solver.snapshot.Network;

/**
 * Builds a good timetable from the first train to the last, and keeps only the most promising
 * sequences. Sequences are compared when as many trains have finished, and as many legs were run
 * since. For one thread.
 */
public final class BeamSearch {
  private static final int WORK_PER_SEQUENCE = 1_500;

  /** No train starts out of turn if that alone raises the bound by this many headways. */
  private static final int REACH = 25;

  /** A leg that may follow a sequence; or, without a train, the sequence itself. */
  private record Offer(long estimate, LegSequence sequence, int train, int from, int to)
      implements Comparable<Offer> {
    @Override
    public int compareTo(Offer other) {
      return Long.compare(estimate, other.estimate);
    }
  }

  private final TrainLimits limits;
  private final Suffixes suffixes;
  private final long[] suffixBound;
  private final long reach;
  private final RemainingDelay remaining;
  private final NextLegs legs;
  private final KnownBounds seen;
  private final Situation trial;
  private double penalty;
  private long workAccounted;

  /** The model must {@link NestedLegSearch#suits suit}. */
  public BeamSearch(NetworkModel model, Suffixes suffixes) {
    this.suffixes = suffixes;
    limits = new TrainLimits(model, false);
    suffixBound = new long[limits.trains + 1];
    reach =
        (long)
            (REACH
                * Arrays.stream(limits.stationSlots.headway).max().orElseThrow()
                * Arrays.stream(limits.weight).average().orElseThrow());
    remaining = new RemainingDelay(limits, suffixBound);
    legs = new NextLegs(limits, suffixBound);
    seen = new KnownBounds(limits);
    trial = new Situation(limits, limits.trains);
  }

  /**
   * Keeps {@code width} sequences at each step. It finds nothing if all of them lead to dead ends,
   * or if the budget ends first.
   *
   * @param penaltyForPassing see {@link RemainingDelay#guess}
   */
  public Optional<SuffixTimetable> sweep(int width, double penaltyForPassing, WorkBudget budget) {
    penalty = penaltyForPassing;
    for (int first = limits.trains - 1; first >= 0; first--) {
      suffixBound[first] = Math.max(suffixBound[first + 1], suffixes.bound(first));
    }
    LegSequence empty = new LegSequence(limits);
    remaining.assess(empty.situation, false);
    List<LegSequence> sequences = List.of(empty);
    for (int finished = 0; finished < limits.trains; finished++) {
      List<Offer> finishing = new ArrayList<>();
      while (!sequences.isEmpty()) {
        List<Offer> standing = new ArrayList<>();
        for (int index = 0; index < sequences.size() && !budget.isOver(); index++) {
          extend(sequences.get(index), finishing, standing);
          account(budget);
        }
        sequences = best(standing, width, budget);
      }
      sequences = best(finishing, width, budget);
    }
    return sequences.stream()
        .min(Comparator.comparingLong(sequence -> sequence.delay))
        .map(LegSequence::timetable);
  }

  private void extend(LegSequence sequence, List<Offer> finishing, List<Offer> standing) {
    legs.offer(
        sequence.situation,
        sequence.situation.bound + reach,
        (train, from, to, times) -> {
          trial.follow(sequence.situation, train, from, to, times);
          long estimate = sequence.delay + trial.paid + guess(trial);
          if (trial.bound < RemainingDelay.HOPELESS) {
            (trial.isFinishing() ? finishing : standing)
                .add(new Offer(estimate, sequence, train, from, to));
          }
        });
  }

  private List<LegSequence> best(List<Offer> offers, int width, WorkBudget budget) {
    PriorityQueue<Offer> queue = new PriorityQueue<>(offers);
    List<LegSequence> best = new ArrayList<>();
    seen.clear();
    while (best.size() < width && !queue.isEmpty() && !budget.isOver()) {
      Offer offer = queue.poll();
      LegSequence sequence = offer.sequence();
      long estimate = offer.estimate();
      if (offer.train() != Network.NO_TRAIN) {
        account(budget);
        sequence = sequence.then(offer.train(), offer.from(), offer.to()).withinDwells();
        if (sequence == null) {
          continue;
        }
        estimate = sequence.delay + guess(sequence.situation);
      }
      if (estimate > offer.estimate()) {
        queue.add(new Offer(estimate, sequence, Network.NO_TRAIN, 0, 0));
      } else if (sequence.situation.isClear() || admits(sequence)) {
        best.add(sequence);
      }
    }
    return best;
  }

  private long guess(Situation situation) {
    remaining.assess(situation, false);
    return remaining.guess(situation, penalty);
  }

  /**
   * Refuses a sequence if one already kept is no later and has no more delay. A train that can no
   * longer leave in time costs nothing so far, and such sequences would crowd out all others.
   */
  private boolean admits(LegSequence sequence) {
    Situation situation = sequence.situation;
    long bound = situation.bound;
    // Only high bounds are kept, so the bound stands for the delay that is left to spend.
    long spare = RemainingDelay.HOPELESS - sequence.delay;
    situation.bound = spare - 1;
    seen.recall(situation);
    boolean admitted = situation.bound < spare && sequence.canClear();
    if (admitted) {
      situation.bound = spare;
      seen.note(situation, false, 1);
    }
    situation.bound = bound;
    return admitted;
  }

  private void account(WorkBudget budget) {
    budget.spend(WORK_PER_SEQUENCE + remaining.work() - workAccounted);
    workAccounted = remaining.work();
  }
}
