package org.marey.engine.search.legs;

import java.util.Arrays;
import org.marey.solver.snapshot.Network;

/**
 * All that the legs run so far mean for those to come: where the trains are, and from when each
 * station can be used again.
 */
final class Situation {
  final Places places;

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

  private final Runs runs;
  private final Sidings sidings;

  /** An empty line, with the trains from {@code first} on still to start. */
  Situation(Runs runs, int first) {
    this.runs = runs;
    sidings = runs.sidings;
    places = new Places(sidings.slots());
    places.next = first;
    places.limit = runs.points;
    times = new int[sidings.slots()];
    Arrays.fill(times, -Runs.NEVER);
    for (int later = first; later < runs.trains; later++) {
      weightLeft += runs.weight[later];
    }
  }

  /** Whether every train has finished. */
  boolean isClear() {
    return weightLeft == 0;
  }

  /** Whether the last leg took its train to the end. */
  boolean isFinishing() {
    return places.limit == runs.points;
  }

  /** The slot after the station's last free track. */
  int endOfFree(int station) {
    int slot = sidings.start[station + 1];
    while (places.standing[slot - 1] != Network.NO_TRAIN) {
      slot--;
    }
    return slot;
  }

  int freeTracks(int station) {
    return endOfFree(station) - sidings.start[station] - 1;
  }

  /** The slot in which the train stands at that station, or -1. */
  int slotOf(int standing, int station) {
    for (int slot = endOfFree(station); slot < sidings.start[station + 1]; slot++) {
      if (places.standing[slot] == standing) {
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
    int[] floor = runs.floor[runner];
    int[] ceiling = runs.ceiling[runner];
    int[] minGap = runs.minGap[runner];
    int twin = runs.model.shortcuts().twinAhead(runner);
    int time = from == runs.first[runner] ? -Runs.NEVER : times[slotOf(runner, from >> 1)];
    for (int point = from; point <= runs.last[runner]; point++) {
      time = Math.max(time, Math.max(floor[point], times[sidings.slotOf[point]]));
      if (time > ceiling[point] || (point & 1) == 1 && mustWait(runner, twin, point)) {
        return point - 1;
      }
      earliest[point] = time;
      time += minGap[point];
    }
    return runs.last[runner];
  }

  /** Times a leg that ends at {@code arrival}: what is too early for the maximums is put off. */
  void slowDown(int runner, int from, int to, int arrival, int[] earliest, int[] leg) {
    int[] maxGap = runs.maxGap[runner];
    leg[to] = arrival;
    for (int point = to - 1; point >= from; point--) {
      leg[point] = Math.max(earliest[point], leg[point + 1] - maxGap[point]);
    }
  }

  /** Becomes the situation after one more leg, with these times by point. */
  void follow(Situation before, int runner, int from, int to, int[] leg) {
    places.copy(before.places);
    System.arraycopy(before.times, 0, times, 0, times.length);
    train = runner;
    if (from == runs.first[runner]) {
      places.start(runner);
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
    boolean finishes = to == runs.last[runner];
    if (!finishes) {
      stand(runner, to >> 1, leg[to] + runs.minGap[runner][to]);
    }
    places.limit = finishes ? runs.points : to;
    paid = finishes ? runs.delay(runner, to, leg[to]) : 0;
    weightLeft = before.weightLeft - (finishes ? runs.weight[runner] : 0);
  }

  private boolean mustWait(int runner, int twin, int departure) {
    int station = departure >> 1;
    if (twin != Network.NO_TRAIN && slotOf(twin, station) >= 0) {
      return true;
    }
    int before =
        station == runs.first[runner] >> 1 ? runs.model.events().dispatchedAfter(runner) : -1;
    return before >= 0 && (!places.hasStarted(before) || slotOf(before, station) >= 0);
  }

  /** Takes the track that is free first, and leaves the last free slot to be filled. */
  private void arrive(int station, int time) {
    int end = endOfFree(station) - 1;
    for (int slot = sidings.start[station] + 1; slot < end; slot++) {
      times[slot] = Math.max(times[slot + 1], time + sidings.headway[station]);
    }
  }

  private void depart(int station, int time) {
    times[sidings.start[station]] = time + sidings.headway[station];
    times[endOfFree(station) - 1] = time + sidings.headway[station];
  }

  /** Standing trains are kept by number, so that equal places look equal. */
  private void stand(int runner, int station, int ready) {
    int[] standing = places.standing;
    int slot = endOfFree(station) - 1;
    for (; slot + 1 < sidings.start[station + 1] && standing[slot + 1] < runner; slot++) {
      standing[slot] = standing[slot + 1];
      times[slot] = times[slot + 1];
    }
    standing[slot] = runner;
    times[slot] = ready;
    places.toggle(runner, station);
  }

  private void free(int runner, int station) {
    int lowest = endOfFree(station);
    for (int slot = slotOf(runner, station); slot > lowest; slot--) {
      places.standing[slot] = places.standing[slot - 1];
      times[slot] = times[slot - 1];
    }
    places.standing[lowest] = Network.NO_TRAIN;
    places.toggle(runner, station);
  }
}
