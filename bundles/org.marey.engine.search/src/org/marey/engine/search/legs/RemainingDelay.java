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

  private final Runs runs;
  private final Sidings sidings;
  private final long[] suffixBound;
  private final int[] open;

  /** Per point, the earliest that any train looked at so far can be there. */
  private final int[] soonest;

  private long work;

  /** The first train that the last situation does not hold up, nor any after it. */
  private int undisturbed;

  RemainingDelay(Runs runs, long[] suffixBound) {
    this.runs = runs;
    this.suffixBound = suffixBound;
    sidings = runs.sidings;
    delay = new long[runs.trains];
    open = new int[runs.points];
    soonest = new int[runs.points];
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
    Places places = situation.places;
    for (int point = 0; point < open.length; point++) {
      open[point] = situation.times[sidings.slotOf[point]];
      soonest[point] = Runs.NEVER;
    }
    int untouched = places.untouched();
    long unstarted = 0;
    long bound = 0;
    int train = places.next;
    for (; ; train++) {
      if (train >= untouched) {
        bound = Math.max(bound, unstarted + suffixBound[train]);
        if (train == runs.trains || areUndisturbed(train)) {
          break;
        }
      } else if (places.hasStarted(train)) {
        continue;
      }
      unstarted += runAlone(train, runs.first[train], -Runs.NEVER);
    }
    for (int point = 0; point < open.length; point++) {
      soonest[point] = Math.min(soonest[point], runs.floorFrom[train][point]);
    }
    undisturbed = train;
    int lowest = assessStations(situation);
    bound = Math.max(bound, queue(places)) + situation.standingDelay;
    if (byFinished) {
      long waiting = unstartedBefore(places, untouched) + situation.standingDelay;
      bound = Math.max(bound, earlierCuts(lowest, untouched, waiting));
    }
    situation.bound = Math.min(bound, HOPELESS);
  }

  /**
   * A guess at the delay to come, in the situation assessed last. A train that was passed over is
   * charged {@code harm} times what it adds to the bound of its suffix; else the slow trains would
   * always look best left for later.
   */
  long guess(Situation situation, double harm) {
    Places places = situation.places;
    int untouched = places.untouched();
    long added = 0;
    for (int train = places.next; train < untouched; train++) {
      added += places.hasStarted(train) ? 0 : suffixBound[train] - suffixBound[train + 1];
    }
    return situation.standingDelay
        + unstartedBefore(places, undisturbed)
        + suffixBound[untouched]
        + (long) (harm * added);
  }

  private long unstartedBefore(Places places, int end) {
    long sum = 0;
    for (int train = places.next; train < end; train++) {
      sum += places.hasStarted(train) ? 0 : delay[train];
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
    int[] floor = runs.floorFrom[from];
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
    int lowest = situation.places.next;
    situation.standingDelay = 0;
    for (int station = 0; station < sidings.stations; station++) {
      int first = sidings.start[station];
      int end = sidings.start[station + 1];
      int departure = 2 * station + 1;
      if (end == first + 1) {
        times[first] = Math.min(soonest[departure - 1], soonest[departure]);
        continue;
      }
      int headway = sidings.headway[station];
      // Beyond the limit, a train stands until another has passed it.
      int leaves = departure > situation.places.limit ? soonest[departure] + headway : times[first];
      int slot = end - 1;
      for (; situation.places.standing[slot] != Network.NO_TRAIN; slot--) {
        int train = situation.places.standing[slot];
        times[slot] = Math.max(times[slot], leaves);
        situation.standingDelay += runAlone(train, departure, times[slot]);
        lowest = Math.min(lowest, train);
      }
      times[first] = soonest[departure];
      times[first + 1] = soonest[departure - 1];
      for (int free = first + 2; free <= slot; free++) {
        times[free] = Math.min(Runs.NEVER, Math.max(times[free], times[free - 1] + headway));
      }
    }
    return lowest;
  }

  private long runAlone(int train, int from, int ready) {
    int[] floor = runs.floor[train];
    int[] ceiling = runs.ceiling[train];
    int[] minGap = runs.minGap[train];
    int last = runs.last[train];
    int time = ready;
    int spare = 0;
    for (int point = from; point <= last; point++) {
      time = Math.max(time, Math.max(open[point], floor[point]));
      soonest[point] = Math.min(soonest[point], time);
      spare |= ceiling[point] - time;
      time += minGap[point];
    }
    work += last - from + 4 >> 1;
    delay[train] = spare < 0 ? HOPELESS : runs.delay(train, last, time);
    return delay[train];
  }

  /** The trains that have yet to leave the first one's station do so a headway apart. */
  private long queue(Places places) {
    if (places.next == runs.trains) {
      return 0;
    }
    int point = runs.first[places.next] | 1;
    int untouched = places.untouched();
    int time = open[point];
    long sum = 0;
    long best = 0;
    for (int train = places.next; train < runs.trains; train++) {
      if (!places.hasStarted(train) && runs.passes(train, point)) {
        if (time <= runs.floorFrom[train][point]) {
          break;
        }
        sum += time - runs.onTime[train][point];
        time += sidings.headway[point >> 1];
      }
      best = Math.max(best, sum + suffixBound[Math.max(untouched, train + 1)]);
    }
    return best;
  }
}
