package org.marey.engine.search.legs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.marey.engine.search.proof.WorkBudget;
import org.marey.engine.search.tree.Suffixes;

/**
 * One thread's search for the best timetable of all trains under every limit. It follows only the
 * legs that the {@link RelaxedLegSearch}, without the longest dwells, cannot refute, and those are
 * few.
 */
final class ExactLegSearch {
  private final TrainLimits limits;
  private final Suffixes suffixes;
  private final RelaxedLegSearch relaxedSearch;
  private final KnownBounds known;
  private final NextLegs legs;
  private WorkBudget budget;
  private long ceiling;

  /** The first sequence that the legs below the one in hand have changed. */
  private int changedFrom;

  ExactLegSearch(
      TrainLimits limits,
      long[] suffixBound,
      Suffixes suffixes,
      RelaxedLegSearch relaxedSearch,
      KnownBounds known) {
    this.limits = limits;
    this.suffixes = suffixes;
    this.relaxedSearch = relaxedSearch;
    this.known = known;
    legs = new NextLegs(limits, suffixBound);
  }

  /** Offers the timetables below the ceiling. Returns a bound, unless the budget ends first. */
  long search(long sought, WorkBudget granted) {
    ceiling = sought;
    budget = granted;
    LegSequence empty = new LegSequence(limits);
    relaxedSearch.remaining.assess(empty.situation, false);
    return search(empty);
  }

  private long search(LegSequence sequence) {
    Situation situation = sequence.situation;

    sequence.copyDelays(relaxedSearch.remaining.delay);
    // The relaxed search must not see the bounds known here: it would pass them on as its own.
    relaxedSearch.raise(situation, enough(sequence), budget);
    known.recall(situation);
    if (situation.bound >= enough(sequence) || budget.isOver()) {
      return sequence.delay + situation.bound;
    }
    LegSequence kept = sequence.withinDwells();
    if (kept != sequence) {
      changedFrom = Math.min(changedFrom, sequence.changedFrom());
      if (kept == null) {
        return RemainingDelay.HOPELESS;
      }
      relaxedSearch.remaining.assess(kept.situation, false);
      return search(kept);
    }
    if (situation.isClear()) {
      suffixes.offer(sequence.timetable());
      return sequence.delay;
    }
    return extend(sequence);
  }

  private long extend(LegSequence sequence) {
    Situation situation = sequence.situation;
    int changedBefore = changedFrom;
    changedFrom = Integer.MAX_VALUE;
    long situationsBefore = relaxedSearch.situations();
    List<LegSequence> next = new ArrayList<>();
    long least =
        sequence.delay
            + legs.offer(
                situation,
                enough(sequence),
                (train, from, to, times) -> next.add(sequence.then(train, from, to)));
    next.forEach(after -> relaxedSearch.remaining.assess(after.situation, false));
    next.sort(Comparator.comparingLong(after -> after.delay + after.situation.bound));
    for (int index = 0; index < next.size() && !budget.isOver(); index++) {
      least = Math.min(least, search(next.get(index)));
    }
    least = Math.max(least, sequence.delay + situation.bound);
    // A bound that rests on this sequence's own past says nothing of other sequences.
    if (changedFrom > sequence.length && !budget.isOver()) {
      situation.bound = Math.min(least - sequence.delay, RemainingDelay.HOPELESS);
      known.note(situation, false, 1 + relaxedSearch.situations() - situationsBefore);
    }
    changedFrom = Math.min(changedFrom, changedBefore);
    return least;
  }

  private long enough(LegSequence sequence) {
    return Math.min(ceiling, suffixes.delay(0)) - sequence.delay;
  }
}
