package org.marey.engine.search.legs;

import org.marey.solver.snapshot.Network;

/**
 * Bounds the delay still to come in a situation. The trains are cut in two at each number: those
 * before the cut run on alone, and the rest have the bound of their suffix, less what those of them
 * that have finished already account for.
 */
final class RemainingDelay {
  /** The bound where there is no way on. */
  static final long HOPELESS = 1 << 30;

  /** Per train: its delay if it has finished, which the caller keeps, or else scratch. */
  final long[] delay;

  private final TrainLimits limits;
  private final StationSlots stationSlots;
  private final long[] suffixBound;
  private final int[] open;

  /** Per point, the earliest that any train looked at so far can be there. */
  private final int[] soonest;

  private long work;

  /** The first train that the last situation does not hold up, nor any after it. */
  private int undisturbed;

  RemainingDelay(TrainLimits limits, long[] suffixBound) {
    this.limits = limits;
    this.suffixBound = suffixBound;
    stationSlots = limits.stationSlots;
    delay = new long[limits.trains];
    open = new int[limits.points];
    soonest = new int[limits.points];
  }

  long work() {
    return work;
  }

  /**
   * Sets the situation's bound, and raises each of its times to when it can first matter, so that
   * situations which differ only before that look equal.
   *
   * @param byFinished whether {@link #delay} is known for the finished trains
   */
  void assess(Situation situation, boolean byFinished) {
    TrainPositions positions = situation.positions;
    for (int point = 0; point < open.length; point++) {
      open[point] = situation.times[stationSlots.slotOf[point]];
      soonest[point] = TrainLimits.NEVER;
    }
    int untouched = positions.untouched();
    long unstarted = 0;
    long bound = 0;
    int train = positions.next;
    for (; ; train++) {
      if (train >= untouched) {
        bound = Math.max(bound, unstarted + suffixBound[train]);
        if (train == limits.trains || areUndisturbed(train)) {
          break;
        }
      } else if (positions.hasStarted(train)) {
        continue;
      }
      unstarted += runAlone(train, limits.first[train], -TrainLimits.NEVER);
    }
    for (int point = 0; point < open.length; point++) {
      soonest[point] = Math.min(soonest[point], limits.floorFrom[train][point]);
    }
    undisturbed = train;
    int lowest = assessStations(situation);
    bound = Math.max(bound, queue(positions)) + situation.standingDelay;
    if (byFinished) {
      long waiting = unstartedBefore(positions, untouched) + situation.standingDelay;
      bound = Math.max(bound, earlierCuts(lowest, untouched, waiting));
    }
    situation.bound = Math.min(bound, HOPELESS);
  }

  /**
   * A guess at the delay to come, in the situation assessed last. A train that was passed over is
   * charged {@code penalty} times what it adds to the bound of its suffix; else the slow trains
   * would always look best left for later.
   */
  long guess(Situation situation, double penalty) {
    TrainPositions positions = situation.positions;
    int untouched = positions.untouched();
    long added = 0;
    for (int train = positions.next; train < untouched; train++) {
      added += positions.hasStarted(train) ? 0 : suffixBound[train] - suffixBound[train + 1];
    }
    return situation.standingDelay
        + unstartedBefore(positions, undisturbed)
        + suffixBound[untouched]
        + (long) (penalty * added);
  }

  private long unstartedBefore(TrainPositions positions, int end) {
    long sum = 0;
    for (int train = positions.next; train < end; train++) {
      sum += positions.hasStarted(train) ? 0 : delay[train];
    }
    return sum;
  }

  private long earlierCuts(int lowest, int untouched, long waiting) {
    long after = 0;
    long best = 0;
    for (int cut = untouched - 1; cut > lowest; cut--) {
      after += delay[cut];
      best = Math.max(best, waiting - after + suffixBound[cut]);
    }
    return best;
  }

  private boolean areUndisturbed(int from) {
    int[] floor = limits.floorFrom[from];
    for (int point = 0; point < open.length; point++) {
      if (floor[point] < open[point]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the lowest train that has not finished. */
  private int assessStations(Situation situation) {
    int[] times = situation.times;
    int lowest = situation.positions.next;
    situation.standingDelay = 0;
    for (int station = 0; station < stationSlots.stations; station++) {
      int first = stationSlots.start[station];
      int end = stationSlots.start[station + 1];
      int departure = 2 * station + 1;
      if (end == first + 1) {
        times[first] = Math.min(soonest[departure - 1], soonest[departure]);
        continue;
      }
      int headway = stationSlots.headway[station];
      // Beyond the limit, a train stands until another has passed it.
      int leaves =
          departure > situation.positions.limit ? soonest[departure] + headway : times[first];
      int slot = end - 1;
      for (; situation.positions.standing[slot] != Network.NO_TRAIN; slot--) {
        int train = situation.positions.standing[slot];
        times[slot] = Math.max(times[slot], leaves);
        situation.standingDelay += runAlone(train, departure, times[slot]);
        lowest = Math.min(lowest, train);
      }
      times[first] = soonest[departure];
      times[first + 1] = soonest[departure - 1];
      for (int free = first + 2; free <= slot; free++) {
        times[free] = Math.min(TrainLimits.NEVER, Math.max(times[free], times[free - 1] + headway));
      }
    }
    return lowest;
  }

  private long runAlone(int train, int from, int ready) {
    int[] floor = limits.floor[train];
    int[] ceiling = limits.ceiling[train];
    int[] minGap = limits.minGap[train];
    int last = limits.last[train];
    int time = ready;
    int spare = 0;
    for (int point = from; point <= last; point++) {
      time = Math.max(time, Math.max(open[point], floor[point]));
      soonest[point] = Math.min(soonest[point], time);
      spare |= ceiling[point] - time;
      time += minGap[point];
    }
    work += last - from + 4 >> 1;
    delay[train] = spare < 0 ? HOPELESS : limits.delay(train, last, time);
    return delay[train];
  }

  /** The trains that have yet to leave the first one's station do so a headway apart. */
  private long queue(TrainPositions positions) {
    if (positions.next == limits.trains) {
      return 0;
    }
    int point = limits.first[positions.next] | 1;
    int untouched = positions.untouched();
    int time = open[point];
    long sum = 0;
    long best = 0;
    for (int train = positions.next; train < limits.trains; train++) {
      if (!positions.hasStarted(train) && limits.passes(train, point)) {
        if (time <= limits.floorFrom[train][point]) {
          break;
        }
        sum += time - limits.onTime[train][point];
        time += stationSlots.headway[point >> 1];
      }
      best = Math.max(best, sum + suffixBound[Math.max(untouched, train + 1)]);
    }
    return best;
  }
}
