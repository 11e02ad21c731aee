package org.marey.engine.search.legs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.marey.engine.search.corridor.CorridorEvents;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.solver.snapshot.Network;

/**
 * The legs run so far, at times that keep every limit. A train that would stand too long must have
 * arrived later, so a new leg can put off earlier ones.
 */
final class LegSequence {
  final Situation situation;

  /** Of the finished trains. */
  final long delay;

  final int length;

  private final TrainLimits limits;
  private final LegSequence before;
  private final int from;
  private final int to;
  private final int[] times;

  /** The length of the first sequence whose times {@link #withinDwells} has changed. */
  private int changedFrom;

  /** No legs yet. */
  LegSequence(TrainLimits limits) {
    this.limits = limits;
    situation = new Situation(limits, 0);
    before = null;
    delay = 0;
    length = 0;
    from = 0;
    to = -1;
    times = new int[0];
  }

  private LegSequence(LegSequence before, int train, int from, int to, int[] times) {
    this.before = before;
    this.from = from;
    this.to = to;
    this.times = times;
    limits = before.limits;
    situation = new Situation(limits, limits.trains);
    situation.follow(before.situation, train, from, to, times);
    delay = before.delay + situation.paid;
    length = before.length + 1;
    changedFrom = length;
  }

  int changedFrom() {
    return changedFrom;
  }

  /** With one of the legs that can come next. Its train may have stood too long before it. */
  LegSequence then(int train, int start, int end) {
    return run(train, start, end, -TrainLimits.NEVER);
  }

  /** The same legs at times at which that train has not, or null if there are none. */
  LegSequence withinDwells() {
    return excess() <= 0 ? this : putOff();
  }

  /** Whether the trains that stand can still all finish, the furthest first. */
  boolean canClear() {
    LegSequence sequence = this;
    for (int slot = limits.stationSlots.slots() - 1, station = limits.stationSlots.stations - 1;
        slot >= 0 && sequence != null;
        slot--) {
      station -= slot < limits.stationSlots.start[station] ? 1 : 0;
      int train = situation.positions.standing[slot];
      if (train != Network.NO_TRAIN) {
        sequence = sequence.then(train, 2 * station + 1, limits.last[train]);
        sequence = sequence == null ? null : sequence.withinDwells();
      }
    }
    return sequence != null;
  }

  /** Writes down the delay of each finished train. */
  void copyDelays(long[] delays) {
    for (LegSequence leg = this; leg.before != null; leg = leg.before) {
      if (leg.situation.isFinishing()) {
        delays[leg.situation.train] = leg.situation.paid;
      }
    }
  }

  /** The timetable of a sequence in which all trains have finished. */
  SuffixTimetable timetable() {
    CorridorEvents events = limits.model.shortcuts().events();
    int[] all = new int[events.count()];
    for (LegSequence leg = this; leg.before != null; leg = leg.before) {
      int train = leg.situation.train;
      int event = events.at(train, leg.from);
      System.arraycopy(leg.times, leg.from, all, event, leg.to - leg.from + 1);
      if (leg.from == limits.first[train] && event > events.first(train)) {
        all[event - 1] = all[event] - events.maxGap(event - 1);
      }
    }
    return new SuffixTimetable(
        0, limits.trains, all, SuffixTimetable.empty(limits.model.trains()), delay);
  }

  private LegSequence run(int train, int start, int end, int notBefore) {
    int[] leg = new int[limits.points];
    if (situation.runOn(train, start, leg) < end || notBefore > limits.ceiling[train][end]) {
      return null;
    }
    situation.slowDown(train, start, end, Math.max(leg[end], notBefore), leg, leg);
    return new LegSequence(this, train, start, end, leg);
  }

  /** The leg before this one of the same train, or null. */
  private LegSequence arrival() {
    if (before == null || from == limits.first[situation.train]) {
      return null;
    }
    LegSequence leg = before;
    while (leg.situation.train != situation.train) {
      leg = leg.before;
    }
    return leg;
  }

  /** By how much the train stood too long before this leg. */
  private int excess() {
    LegSequence arrival = arrival();
    return arrival == null
        ? 0
        : times[from] - arrival.times[from - 1] - limits.maxGap[situation.train][from - 1];
  }

  /**
   * Puts off each arrival that is too early and runs the later legs again, until none is. A round
   * more than there are such arrivals means that one of them puts off itself.
   */
  private LegSequence putOff() {
    LegSequence sequence = this;
    BitSet late = new BitSet();
    int[] notBefore = new int[length + 1];
    Arrays.fill(notBefore, -TrainLimits.NEVER);
    int first = length;
    for (int round = 1; sequence != null; round++) {
      int again = length;
      for (LegSequence leg = sequence; leg.length >= first; leg = leg.before) {
        int excess = leg.excess();
        if (excess > 0) {
          LegSequence arrival = leg.arrival();
          notBefore[arrival.length] = arrival.times[arrival.to] + excess;
          late.set(arrival.length);
          again = Math.min(again, arrival.length);
        }
      }
      if (again == length) {
        return sequence;
      }
      changedFrom = Math.min(changedFrom, again);
      first = again;
      sequence = round > late.cardinality() ? null : sequence.rerun(first, notBefore);
    }
    return null;
  }

  private LegSequence rerun(int first, int[] notBefore) {
    List<LegSequence> legs = new ArrayList<>();
    LegSequence sequence = this;
    for (; sequence.length >= first; sequence = sequence.before) {
      legs.add(sequence);
    }
    Collections.reverse(legs);
    for (int index = 0; index < legs.size() && sequence != null; index++) {
      LegSequence leg = legs.get(index);
      int end = Math.max(leg.times[leg.to], notBefore[leg.length]);
      sequence = sequence.run(leg.situation.train, leg.from, leg.to, end);
    }
    return sequence;
  }
}
