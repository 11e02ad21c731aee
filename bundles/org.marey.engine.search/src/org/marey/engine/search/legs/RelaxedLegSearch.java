package org.marey.engine.search.legs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.marey.engine.search.proof.WorkBudget;

/**
 * One thread's depth-first search for the least delay to come, where standing trains may stand for
 * any time. The past then matters only through the situation, so each is searched once. Threads
 * share the known bounds, and put off the situations that another is working on.
 */
final class RelaxedLegSearch {
  private static final long WORK_BETWEEN_LOOKS = 10_000;
  private static final int WORK_PER_SITUATION = 600;

  final RemainingDelay remaining;

  private final TrainLimits limits;
  private final KnownBounds known;
  private final AtomicIntegerArray taken;
  private final NextLegs legs;
  private final List<Level> levels = new ArrayList<>();
  private WorkBudget budget;
  private long situations;
  private long workAccounted;

  /** The situations that can follow one on the way down, the most promising first. */
  private final class Level implements NextLegs.Taker {
    private final List<Situation> next = new ArrayList<>();
    private Situation before;
    private long enough;
    private long refuted;
    private int count;

    @Override
    public void take(int train, int from, int to, int[] times) {
      if (count == next.size()) {
        next.add(new Situation(limits, limits.trains));
      }
      Situation after = next.get(count);
      after.follow(before, train, from, to, times);
      remaining.delay[train] = after.paid;
      remaining.assess(after, true);
      after.bound = Math.max(after.bound, before.bound - after.paid);
      if (total(after) < enough && !after.isClear()) {
        known.recall(after);
      }
      if (total(after) >= enough) {
        refuted = Math.min(refuted, total(after));
        return;
      }
      for (int place = count++; place > 0 && total(next.get(place - 1)) > total(after); place--) {
        Collections.swap(next, place - 1, place);
      }
    }
  }

  /** {@code taken} has a power of two of places, in which threads say what they are working on. */
  RelaxedLegSearch(
      TrainLimits limits, long[] suffixBound, KnownBounds known, AtomicIntegerArray taken) {
    this.limits = limits;
    this.known = known;
    this.taken = taken;
    remaining = new RemainingDelay(limits, suffixBound);
    legs = new NextLegs(limits, suffixBound);
  }

  long situations() {
    return situations;
  }

  /**
   * Raises the bound of an assessed situation to {@code enough} or to the least delay, unless the
   * budget ends first. {@link #remaining} must know the delays of the finished trains.
   */
  void raise(Situation situation, long enough, WorkBudget granted) {
    budget = granted;
    search(situation, enough, 0);
    account();
  }

  private void search(Situation situation, long enough, int depth) {
    if (situation.isClear() || known.recall(situation) || situation.bound >= enough) {
      return;
    }
    if (work() - workAccounted > WORK_BETWEEN_LOOKS) {
      account();
    }
    long situationsBefore = situations++;
    int hash = situation.positions.hashCode();
    taken.setOpaque(hash & taken.length() - 1, hash);
    Level level = expand(situation, enough, depth);
    long least = level.refuted;
    int index = 0;
    int putOff = 0;
    while (index < level.count && least > situation.bound && !budget.isOver()) {
      Situation after = level.next.get(index);
      if (index + putOff < level.count - 1 && isTaken(after)) {
        Collections.rotate(level.next.subList(index, level.count), -1);
        putOff++;
        continue;
      }
      long sought = Math.min(enough, least);
      if (total(after) < sought) {
        remaining.delay[after.train] = after.paid;
        search(after, sought - after.paid, depth + 1);
      }
      least = Math.min(least, total(after));
      index++;
    }
    taken.setOpaque(hash & taken.length() - 1, 0);
    if (!budget.isOver()) {
      situation.bound = Math.max(situation.bound, least);
      known.note(situation, least < enough, situations - situationsBefore);
    }
  }

  private Level expand(Situation situation, long enough, int depth) {
    if (depth == levels.size()) {
      levels.add(new Level());
    }
    Level level = levels.get(depth);
    level.before = situation;
    level.enough = enough;
    level.refuted = RemainingDelay.HOPELESS;
    level.count = 0;
    long leftOut = legs.offer(situation, enough, level);
    level.refuted = Math.min(level.refuted, leftOut);
    return level;
  }

  private boolean isTaken(Situation situation) {
    int hash = situation.positions.hashCode();
    return taken.getOpaque(hash & taken.length() - 1) == hash;
  }

  private static long total(Situation situation) {
    return situation.paid + situation.bound;
  }

  private long work() {
    return remaining.work() + WORK_PER_SITUATION * situations;
  }

  private void account() {
    budget.spend(work() - workAccounted);
    workAccounted = work();
  }
}
