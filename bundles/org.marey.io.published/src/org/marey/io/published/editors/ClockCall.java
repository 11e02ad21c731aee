package org.marey.io.published.editors;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.HaltDetails;

/**
 * Holds a train's times at a station, as an editor's file gives them.
 *
 * @param arrival by the clock, which falls back at midnight; null where the file gives none
 * @param departure likewise
 * @param track from 1; 0 where the file gives none
 */
record ClockCall(String station, Integer arrival, Integer departure, boolean stops, int track) {
  private static final int DAY = 86_400;

  boolean isTimed() {
    return arrival != null || departure != null;
  }

  /**
   * The calls from the first with a time to the last, or none unless two have one. The train leaves
   * within a day from the given start, and each later time is on the day nearest the time before.
   */
  static List<Halt> halts(List<ClockCall> calls, int startOfDay) {
    int[] timed = IntStream.range(0, calls.size()).filter(at -> calls.get(at).isTimed()).toArray();
    if (timed.length < 2) {
      return List.of();
    }
    List<Halt> halts = new ArrayList<>();
    int latest = startOfDay + Math.floorMod(calls.get(timed[0]).last() - startOfDay, DAY);
    for (ClockCall call : calls.subList(timed[0], timed[timed.length - 1] + 1)) {
      int arrives = Halt.UNTIMED;
      if (call.isTimed()) {
        arrives = nearest(call.first(), latest);
        latest = halts.isEmpty() ? latest : nearest(call.last(), arrives);
      }
      boolean exact = call.arrival != null && call.departure != null;
      halts.add(
          new Halt(call.station, arrives, call.isTimed() ? latest : arrives, call.stops)
              .with(new HaltDetails(exact, call.track, List.of(), null)));
    }
    return halts;
  }

  private int first() {
    return arrival != null ? arrival : departure;
  }

  private int last() {
    return departure != null ? departure : arrival;
  }

  private static int nearest(int clock, int time) {
    return time + Math.floorMod(clock - time + DAY / 2, DAY) - DAY / 2;
  }
}
