package org.marey.engine.search.legs;

import java.util.ArrayList;
import java.util.List;
import org.marey.solver.snapshot.Network;

/**
 * Finds the legs that can come next. A leg takes a train from its start, or from where it stands,
 * to its end or to a siding where it will be overtaken. Legs on stretches that do not touch may run
 * in either order, so only the order with the further one first is tried.
 */
final class NextLegs {
  /** Receives legs. The times are by point, and valid only during the call. */
  interface Taker {
    void take(int train, int from, int to, int[] times);
  }

  /** A train that can run on. */
  private static final class Runner {
    private int train;
    private int from;
    private int reach;
    private int[] earliest;

    /** If it reaches its end, the times of that leg. */
    private int[] through;
  }

  private final TrainLimits limits;
  private final StationSlots stationSlots;
  private final long[] suffixBound;
  private final List<Runner> runners = new ArrayList<>();
  private final int[] leg;
  private int count;

  NextLegs(TrainLimits limits, long[] suffixBound) {
    this.limits = limits;
    this.suffixBound = suffixBound;
    stationSlots = limits.stationSlots;
    leg = new int[limits.points];
  }

  /**
   * Offers the legs of an assessed situation, but for some that lead to {@code enough} delay or
   * more. Returns a bound on the delay after those.
   */
  long offer(Situation situation, long enough, Taker taker) {
    long leftOut = findRunners(situation, enough);
    for (int index = 0; index < count; index++) {
      Runner runner = runners.get(index);
      int train = runner.train;
      for (int to = runner.from + (runner.from & 1); to <= runner.reach; to += 2) {
        if (limits.mayStand(train, to) && situation.freeTracks(to >> 1) > 1) {
          situation.slowDown(train, runner.from, to, runner.earliest[to], runner.earliest, leg);
          taker.take(train, runner.from, to, leg);
        }
      }
      if (finishes(runner) && !(limits.isRelaxed() && leavesRoom(situation, runner))) {
        taker.take(train, runner.from, runner.reach, runner.through);
      }
    }
    return leftOut;
  }

  private long findRunners(Situation situation, long enough) {
    TrainPositions positions = situation.positions;
    count = 0;
    for (int station = 0; 2 * station + 1 < positions.limit; station++) {
      for (int slot = situation.endOfFree(station);
          slot < stationSlots.start[station + 1];
          slot++) {
        add(situation, positions.standing[slot], 2 * station + 1);
      }
    }
    long leftOut = RemainingDelay.HOPELESS;
    for (int train = positions.next; train < limits.trains; train++) {
      if (positions.hasStarted(train)) {
        continue;
      }
      long anyLater = RemainingDelay.HOPELESS;
      for (int start : limits.starts) {
        anyLater =
            Math.min(anyLater, passingOver(situation, train, start, limits.floorFrom[train]));
      }
      if (anyLater >= enough || train - positions.next >= TrainPositions.WINDOW) {
        return Math.min(leftOut, anyLater);
      }
      int twin = limits.model.shortcuts().twinAhead(train);
      if (limits.first[train] <= positions.limit
          && (twin == Network.NO_TRAIN || positions.hasStarted(twin))) {
        add(situation, train, limits.first[train]);
      }
    }
    return leftOut;
  }

  /** A bound for the case that a train from this number on starts next, at that point. */
  private long passingOver(Situation situation, int train, int point, int[] floor) {
    TrainPositions positions = situation.positions;
    int time = Math.max(floor[point], situation.times[stationSlots.slotOf[point]]);
    long sum = situation.standingDelay + suffixBound[Math.max(train, positions.untouched())];
    for (int passed = positions.next; passed < train; passed++) {
      if (!positions.hasStarted(passed) && limits.passes(passed, point)) {
        sum += limits.delay(passed, point, time + stationSlots.headway[point >> 1]);
      }
    }
    return sum;
  }

  private void add(Situation situation, int train, int from) {
    if (count == runners.size()) {
      Runner fresh = new Runner();
      fresh.earliest = new int[limits.points];
      fresh.through = new int[limits.points];
      runners.add(fresh);
    }
    Runner runner = runners.get(count++);
    runner.train = train;
    runner.from = from;
    runner.reach = situation.runOn(train, from, runner.earliest);
    if (finishes(runner)) {
      int end = runner.reach;
      situation.slowDown(train, from, end, runner.earliest[end], runner.earliest, runner.through);
    }
  }

  private boolean finishes(Runner runner) {
    return runner.reach == limits.last[runner.train];
  }

  /**
   * Whether another train could finish first without being in this one's way. That costs nobody
   * anything, unless it keeps a standing train beyond its longest dwell.
   */
  private boolean leavesRoom(Situation situation, Runner runner) {
    for (int index = 0; index < count; index++) {
      Runner other = runners.get(index);
      if (other != runner
          && finishes(other)
          && other.from >= runner.from
          && other.reach <= runner.reach
          && staysAhead(situation, other, runner)) {
        return true;
      }
    }
    return false;
  }

  private boolean staysAhead(Situation situation, Runner leader, Runner follower) {
    for (int point = leader.reach; point >= leader.from; point--) {
      int station = point >> 1;
      int time = leader.through[point];
      if (time + stationSlots.headway[station] > follower.through[point]) {
        return false;
      }
      if ((point & 1) == 1 && point > follower.from) {
        boolean sameTrack = point > leader.from && situation.freeTracks(station) < 2;
        if (time + (sameTrack ? stationSlots.headway[station] : 0) > follower.through[point - 1]) {
          return false;
        }
      }
    }
    return true;
  }
}
