package org.marey.io.published.line;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.marey.model.Train;

/**
 * Holds a published train with a call at every station on its way, while its missing times are
 * worked out.
 */
final class EstimatedRun {
  final Working working;
  String name;

  /** What the source says at each call; a pass without times where it says nothing. */
  Halt[] halts;

  int[] station;

  /** The one that leads to the call. */
  int[] section;

  int[] arrival;
  int[] departure;
  boolean[] stops;

  /** Whether the time is settled: the source gives it, or the run is cut there. */
  boolean[] timed;

  /** Whether the arrival is settled as well. */
  boolean[] arrivalTimed;

  boolean[] arrivesForward;
  boolean[] leavesForward;

  /** The calls at which the published order shows that it overtakes or is overtaken. */
  final BitSet overtakes = new BitSet();

  EstimatedRun turnsFrom;
  EstimatedRun turnsInto;

  /** Once it is in the plan. */
  Train train;

  EstimatedRun(Working working, Halt[] halts, int[] station, int[] section) {
    this.working = working;
    name = working.name();
    this.halts = halts;
    this.station = station;
    this.section = section;
    int calls = halts.length;
    arrival = new int[calls];
    departure = new int[calls];
    stops = new boolean[calls];
    timed = new boolean[calls];
    arrivalTimed = new boolean[calls];
    arrivesForward = new boolean[calls];
    leavesForward = new boolean[calls];
    for (int call = 0; call < calls; call++) {
      Halt halt = halts[call];
      arrival[call] = halt.arrival();
      departure[call] = halt.departure();
      stops[call] = halt.stops();
      timed[call] = halt.isTimed();
      arrivalTimed[call] =
          halt.isTimed()
              && (halt.arrival() < halt.departure()
                  || halt.details().exact()
                  || call == 0
                  || call == calls - 1);
    }
  }

  int calls() {
    return arrival.length;
  }

  /** From the call before. */
  int runningTime(int call) {
    return arrival[call] - departure[call - 1];
  }

  int dwell(int call) {
    return departure[call] - arrival[call];
  }

  /** Whether it takes over its vehicles at this call, or hands them on. */
  boolean turnsAt(int call) {
    return call == 0 && turnsFrom != null || call == calls() - 1 && turnsInto != null;
  }

  /** The section before the call, with a number for each way over it. */
  int move(int call) {
    return 2 * section[call] + (station[call - 1] < station[call] ? 0 : 1);
  }

  /** The next call with a published time. The last call has one. */
  int nextTimed(int call) {
    int next = call + 1;
    while (!timed[next]) {
      next++;
    }
    return next;
  }

  /**
   * Keeps the calls at the stations from one number to another, on a run that does not reverse.
   *
   * @return false where no section is left
   */
  boolean cut(int from, int to) {
    int[] inside =
        IntStream.range(0, calls())
            .filter(at -> station[at] >= from && station[at] <= to)
            .toArray();
    if (inside.length < 2) {
      return false;
    }
    int start = inside[0];
    int end = start + inside.length;
    halts = Arrays.copyOfRange(halts, start, end);
    station = Arrays.copyOfRange(station, start, end);
    section = Arrays.copyOfRange(section, start, end);
    arrival = Arrays.copyOfRange(arrival, start, end);
    departure = Arrays.copyOfRange(departure, start, end);
    stops = Arrays.copyOfRange(stops, start, end);
    timed = Arrays.copyOfRange(timed, start, end);
    arrivalTimed = Arrays.copyOfRange(arrivalTimed, start, end);
    for (int call : new int[] {0, calls() - 1}) {
      timed[call] = true;
      arrivalTimed[call] = true;
    }
    return true;
  }
}
