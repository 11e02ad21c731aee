package org.marey.solver.mip;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.marey.base.Limits;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * For each event, a range of times that holds the start and some optimum. docs/method.md has the
 * proof.
 */
final class TimeWindows {
  private final Corridor corridor;
  private final Events events;
  private final int[] earliest;
  private final int[] latest;
  private final int longestHeadway;
  private final List<Integer> byEarliestTime;

  /** The start is valid and tidy, or null. */
  TimeWindows(Corridor corridor, Events events, Schedule start) {
    this.corridor = corridor;
    this.events = events;
    longestHeadway = events.longestHeadway();
    int trains = corridor.trains().size();
    earliest = new int[events.count()];
    Arrays.fill(earliest, Integer.MIN_VALUE / 2);
    for (int train = 0; train < trains; train++) {
      events.raise(train, earliest);
      limitFirstDwell(train);
    }
    byEarliestTime =
        IntStream.range(0, trains)
            .boxed()
            .sorted(Comparator.comparingInt(train -> earliest[events.first(train)]))
            .toList();
    latest = new int[events.count()];
    Arrays.fill(latest, start == null ? horizon() : Limits.TIMETABLE_TIME);
    if (start != null) {
      limitFinishes(start);
    }
    for (int train = 0; train < trains; train++) {
      events.lower(train, latest);
    }
  }

  int earliest(int event) {
    return earliest[event];
  }

  /** Before the earliest where the train cannot keep its own limits. */
  int latest(int event) {
    return latest[event];
  }

  List<Integer> byEarliestTime() {
    return byEarliestTime;
  }

  /** Whether one train has left the line, by a headway, before the other can enter it. */
  boolean isOverBefore(int train, int later) {
    return latest[events.last(train)] + longestHeadway <= earliest[events.first(later)];
  }

  /** Each other train keeps a first arrival out of less than two headways. */
  private void limitFirstDwell(int train) {
    CorridorTrain limits = corridor.train(train);
    long blocked =
        2L * corridor.station(limits.firstStation()).headway() * (corridor.trains().size() - 1);
    int first = events.first(train);
    earliest[first] =
        (int)
            Math.max(
                earliest[first], earliest[first + 1] - limits.calls().get(0).minDwell() - blocked);
  }

  /** No train of a group that meets no other has more delay than the whole group in the start. */
  private void limitFinishes(Schedule start) {
    int groupBegins = 0;
    long groupDelay = 0;
    long lastFinishAlone = 0;
    for (int place = 0; place < byEarliestTime.size(); place++) {
      int train = byEarliestTime.get(place);
      groupDelay += (long) corridor.train(train).weight() * start.delay(train);
      lastFinishAlone = Math.max(lastFinishAlone, earliest[events.last(train)]);
      if (place + 1 == byEarliestTime.size()
          || lastFinishAlone + groupDelay + longestHeadway
              <= earliest[events.first(byEarliestTime.get(place + 1))]) {
        for (int member : byEarliestTime.subList(groupBegins, place + 1)) {
          int finish = events.last(member);
          long limit = earliest[finish] + groupDelay / corridor.train(member).weight();
          latest[finish] = (int) Math.min(latest[finish], limit);
        }
        groupBegins = place + 1;
        groupDelay = 0;
      }
    }
  }

  /** The longest that a chain of events, each waiting for the one before, can be. */
  private int horizon() {
    long lastRelease = 0;
    long chain = 0;
    for (CorridorTrain train : corridor.trains()) {
      for (int station = train.firstStation(); train.visits(station); station++) {
        Call call = train.call(station);
        int headway = corridor.station(station).headway();
        int run = train.runsInto(station) ? call.minRun() : 0;
        lastRelease = Math.max(lastRelease, call.earliestDeparture());
        chain += Math.max(headway, run) + Math.max(headway, call.minDwell());
      }
    }
    return (int) Math.min(Limits.TIMETABLE_TIME, lastRelease + chain);
  }
}
