package org.marey.engine.search.legs;

import java.util.Arrays;
import org.marey.solver.snapshot.Network;

/**
 * All that the legs run so far mean for those to come: where the trains are, and from when each
 * station can be used again.
 */
final class Situation {
  final TrainPositions positions;

  /**
   * By slot. At each station: the next departure, the next arrivals on the free tracks in their
   * order, and when each standing train is ready to leave.
   */
  final int[] times;

  /** The train of the last leg, and its delay if that leg was its last. */
  int train = Network.NO_TRAIN;

  long paid;

  /** A lower bound on the delay of the trains that have not finished. */
  long bound;

  /** The part of such a bound that the standing trains make up. */
  long standingDelay;

  /** Of the trains that have not finished. */
  long weightLeft;

  private final TrainLimits limits;
  private final StationSlots stationSlots;

  /** An empty line, with the trains from {@code first} on still to start. */
  Situation(TrainLimits limits, int first) {
    this.limits = limits;
    stationSlots = limits.stationSlots;
    positions = new TrainPositions(stationSlots.slots());
    positions.next = first;
    positions.limit = limits.points;
    times = new int[stationSlots.slots()];
    Arrays.fill(times, -TrainLimits.NEVER);
    for (int later = first; later < limits.trains; later++) {
      weightLeft += limits.weight[later];
    }
  }

  /** Whether every train has finished. */
  boolean isClear() {
    return weightLeft == 0;
  }

  /** Whether the last leg took its train to the end. */
  boolean isFinishing() {
    return positions.limit == limits.points;
  }

  /** The slot after the station's last free track. */
  int endOfFree(int station) {
    int slot = stationSlots.start[station + 1];
    while (positions.standing[slot - 1] != Network.NO_TRAIN) {
      slot--;
    }
    return slot;
  }

  int freeTracks(int station) {
    return endOfFree(station) - stationSlots.start[station] - 1;
  }

  /** The slot in which the train stands at that station, or -1. */
  int slotOf(int standing, int station) {
    for (int slot = endOfFree(station); slot < stationSlots.start[station + 1]; slot++) {
      if (positions.standing[slot] == standing) {
        return slot;
      }
    }
    return -1;
  }

  /**
   * The earliest times of a train that runs on from a point and overtakes whoever stands in its
   * way. Returns the last point that it may reach.
   */
  int runOn(int runner, int from, int[] earliest) {
    int[] floor = limits.floor[runner];
    int[] ceiling = limits.ceiling[runner];
    int[] minGap = limits.minGap[runner];
    int twin = limits.model.shortcuts().twinAhead(runner);
    int time = from == limits.first[runner] ? -TrainLimits.NEVER : times[slotOf(runner, from >> 1)];
    for (int point = from; point <= limits.last[runner]; point++) {
      time = Math.max(time, Math.max(floor[point], times[stationSlots.slotOf[point]]));
      if (time > ceiling[point] || (point & 1) == 1 && mustWait(runner, twin, point)) {
        return point - 1;
      }
      earliest[point] = time;
      time += minGap[point];
    }
    return limits.last[runner];
  }

  /** Times a leg that ends at {@code arrival}: what is too early for the maximums is put off. */
  void slowDown(int runner, int from, int to, int arrival, int[] earliest, int[] leg) {
    int[] maxGap = limits.maxGap[runner];
    leg[to] = arrival;
    for (int point = to - 1; point >= from; point--) {
      leg[point] = Math.max(earliest[point], leg[point + 1] - maxGap[point]);
    }
  }

  /** Becomes the situation after one more leg, with these times by point. */
  void follow(Situation before, int runner, int from, int to, int[] leg) {
    positions.copy(before.positions);
    System.arraycopy(before.times, 0, times, 0, times.length);
    train = runner;
    if (from == limits.first[runner]) {
      positions.start(runner);
    } else {
      free(runner, from >> 1);
    }
    if ((from & 1) == 1) {
      depart(from >> 1, leg[from]);
    }
    for (int point = from + (from & 1); point <= to; point += 2) {
      arrive(point >> 1, leg[point]);
      if (point < to) {
        depart(point >> 1, leg[point + 1]);
      }
    }
    boolean finishes = to == limits.last[runner];
    if (!finishes) {
      stand(runner, to >> 1, leg[to] + limits.minGap[runner][to]);
    }
    positions.limit = finishes ? limits.points : to;
    paid = finishes ? limits.delay(runner, to, leg[to]) : 0;
    weightLeft = before.weightLeft - (finishes ? limits.weight[runner] : 0);
  }

  private boolean mustWait(int runner, int twin, int departure) {
    int station = departure >> 1;
    if (twin != Network.NO_TRAIN && slotOf(twin, station) >= 0) {
      return true;
    }
    int before =
        station == limits.first[runner] >> 1 ? limits.model.events().dispatchedAfter(runner) : -1;
    return before >= 0 && (!positions.hasStarted(before) || slotOf(before, station) >= 0);
  }

  /** Takes the track that is free first, and leaves the last free slot to be filled. */
  private void arrive(int station, int time) {
    int end = endOfFree(station) - 1;
    for (int slot = stationSlots.start[station] + 1; slot < end; slot++) {
      times[slot] = Math.max(times[slot + 1], time + stationSlots.headway[station]);
    }
  }

  private void depart(int station, int time) {
    times[stationSlots.start[station]] = time + stationSlots.headway[station];
    times[endOfFree(station) - 1] = time + stationSlots.headway[station];
  }

  /** Standing trains are kept by number, so that equal positions look equal. */
  private void stand(int runner, int station, int ready) {
    int[] standing = positions.standing;
    int slot = endOfFree(station) - 1;
    for (; slot + 1 < stationSlots.start[station + 1] && standing[slot + 1] < runner; slot++) {
      standing[slot] = standing[slot + 1];
      times[slot] = times[slot + 1];
    }
    standing[slot] = runner;
    times[slot] = ready;
    positions.toggle(runner, station);
  }

  private void free(int runner, int station) {
    int lowest = endOfFree(station);
    for (int slot = slotOf(runner, station); slot > lowest; slot--) {
      positions.standing[slot] = positions.standing[slot - 1];
      times[slot] = times[slot - 1];
    }
    positions.standing[lowest] = Network.NO_TRAIN;
    positions.toggle(runner, station);
  }
}
