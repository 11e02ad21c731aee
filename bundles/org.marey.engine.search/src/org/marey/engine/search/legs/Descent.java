package org.marey.engine.search.legs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.marey.engine.search.proof.WorkBudget;

/**
 * One thread's depth-first search for the least delay to come, where standing trains may stand for
 * any time. The past then matters only through the situation, so each is searched once. Threads
 * share the ledger, and put off the situations that another is working on.
 */
final class Descent {
  private static final long WORK_BETWEEN_LOOKS = 10_000;
  private static final int WORK_PER_SITUATION = 600;

  final RemainingDelay outlook;

  private final Runs runs;
  private final Ledger ledger;
  private final AtomicIntegerArray taken;
  private final Legs legs;
  private final List<Level> levels = new ArrayList<>();
  private WorkBudget allowance;
  private long situations;
  private long workAccounted;

  /** The situations that can follow one on the way down, the most promising first. */
  private final class Level implements Legs.Taker {
    private final List<Situation> next = new ArrayList<>();
    private Situation before;
    private long enough;
    private long refuted;
    private int count;

    @Override
    public void take(int train, int from, int to, int[] times) {
      if (count == next.size()) {
        next.add(new Situation(runs, runs.trains));
      }
      Situation after = next.get(count);
      after.follow(before, train, from, to, times);
      outlook.delay[train] = after.paid;
      outlook.assess(after, true);
      after.bound = Math.max(after.bound, before.bound - after.paid);
      if (total(after) < enough && !after.isClear()) {
        ledger.recall(after);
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
  Descent(Runs runs, long[] suffixBound, Ledger ledger, AtomicIntegerArray taken) {
    this.runs = runs;
    this.ledger = ledger;
    this.taken = taken;
    outlook = new RemainingDelay(runs, suffixBound);
    legs = new Legs(runs, suffixBound);
  }

  long situations() {
    return situations;
  }

  /**
   * Raises the bound of an assessed situation to {@code enough} or to the least delay, unless the
   * allowance ends first. The outlook must know the delays of the finished trains.
   */
  void raise(Situation situation, long enough, WorkBudget granted) {
    allowance = granted;
    search(situation, enough, 0);
    account();
  }

  private void search(Situation situation, long enough, int depth) {
    if (situation.isClear() || ledger.recall(situation) || situation.bound >= enough) {
      return;
    }
    if (work() - workAccounted > WORK_BETWEEN_LOOKS) {
      account();
    }
    long situationsBefore = situations++;
    int hash = situation.places.hashCode();
    taken.setOpaque(hash & taken.length() - 1, hash);
    Level level = expand(situation, enough, depth);
    long least = level.refuted;
    int index = 0;
    int putOff = 0;
    while (index < level.count && least > situation.bound && !allowance.isOver()) {
      Situation after = level.next.get(index);
      if (index + putOff < level.count - 1 && isTaken(after)) {
        Collections.rotate(level.next.subList(index, level.count), -1);
        putOff++;
        continue;
      }
      long sought = Math.min(enough, least);
      if (total(after) < sought) {
        outlook.delay[after.train] = after.paid;
        search(after, sought - after.paid, depth + 1);
      }
      least = Math.min(least, total(after));
      index++;
    }
    taken.setOpaque(hash & taken.length() - 1, 0);
    if (!allowance.isOver()) {
      situation.bound = Math.max(situation.bound, least);
      ledger.note(situation, least < enough, situations - situationsBefore);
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
    int hash = situation.places.hashCode();
    return taken.getOpaque(hash & taken.length() - 1) == hash;
  }

  private static long total(Situation situation) {
    return situation.paid + situation.bound;
  }

  private long work() {
    return outlook.work() + WORK_PER_SITUATION * situations;
  }

  private void account() {
    allowance.spend(work() - workAccounted);
    workAccounted = work();
  }
}
