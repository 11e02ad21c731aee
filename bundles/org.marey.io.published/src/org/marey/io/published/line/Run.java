package org.marey.io.published.line;

import java.util.Arrays;

/**
 * A working with a call at every station on its way, while its missing times are worked out.
 * Positions count stations in its running direction; calls count from its own first station.
 */
final class Run {
  final Working working;
  final boolean forward;
  int first;
  int[] arrival;
  int[] departure;
  boolean[] stops;

  /** Whether the source gives a time. */
  boolean[] timed;

  /** Whether the source gives the arrival as well. */
  boolean[] arrivalTimed;

  /** The positions are those of the working's halts. */
  Run(Working working, boolean forward, int[] positions) {
    this.working = working;
    this.forward = forward;
    first = positions[0];
    int calls = positions[positions.length - 1] - first + 1;
    arrival = new int[calls];
    departure = new int[calls];
    stops = new boolean[calls];
    timed = new boolean[calls];
    arrivalTimed = new boolean[calls];
    for (int place = 0; place < positions.length; place++) {
      Halt halt = working.halts().get(place);
      int call = positions[place] - first;
      arrival[call] = halt.arrival();
      departure[call] = halt.departure();
      stops[call] = halt.stops();
      timed[call] = halt.isTimed();
      arrivalTimed[call] =
          halt.isTimed() && (halt.arrival() < halt.departure() || call == 0 || call == calls - 1);
    }
  }

  int calls() {
    return arrival.length;
  }

  int last() {
    return first + calls() - 1;
  }

  /** From the call before. */
  int runningTime(int call) {
    return arrival[call] - departure[call - 1];
  }

  int dwell(int call) {
    return departure[call] - arrival[call];
  }

  /** The next call with a published time. The last call has one. */
  int nextTimed(int call) {
    int next = call + 1;
    while (!timed[next]) {
      next++;
    }
    return next;
  }

  /** The index on a line of so many stations of one of its calls. */
  int station(int call, int stations) {
    return forward ? first + call : stations - 1 - first - call;
  }

  /**
   * Keeps the calls between two positions, and counts positions from the first of these.
   *
   * @return false where no section is left
   */
  boolean cut(int from, int to) {
    int start = Math.max(from, first) - first;
    int end = Math.min(to, last()) - first + 1;
    if (end - start < 2) {
      return false;
    }
    first += start - from;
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
