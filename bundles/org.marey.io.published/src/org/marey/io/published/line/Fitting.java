package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Moves the estimated times of one direction so that trains overtake at stations and keep their
 * headway, as far as the published times allow. These stay as they are, but a train that is
 * overtaken where it has a single time arrives before that time, and of two trains in one rounded
 * minute the second is put later in that minute.
 */
final class Fitting {
  /** Trains further apart than this many headways do not hinder each other. */
  private static final int NEAR = 5;

  /** Keeps the work in proportion to the calls, however many trains are under way at once. */
  private static final int MOST_COMPARED_CALLS = 1_000_000;

  /** Each round asks for these percentages of the estimated running times and of the headway. */
  private static final int[][] ROUNDS = {
    {40, 0}, {40, 25}, {65, 50}, {65, 75}, {65, 100}, {80, 100}
  };

  private final List<Run> runs;
  private final int headway;
  private final int[] quickest;
  private final Map<Run, Integer> origins = new IdentityHashMap<>();
  private final List<PairOrder> meetings = new ArrayList<>();
  private final BitSet overtaken = new BitSet();

  /** The events that rounding has put into the very minute of the train ahead. */
  private final BitSet tied = new BitSet();

  private final boolean rounded;
  private int events;

  private Fitting(List<Run> trains, int stations, int headway, boolean rounded) {
    this.rounded = rounded;
    runs = trains.stream().sorted(Comparator.comparingInt(run -> run.arrival[0])).toList();
    this.headway = headway;
    quickest = new int[stations];
    Arrays.fill(quickest, Integer.MAX_VALUE);
    for (Run run : runs) {
      origins.put(run, events - 2 * run.first);
      events += 2 * run.calls();
      for (int call = 1; call < run.calls(); call++) {
        quickest[run.first + call] = Math.min(quickest[run.first + call], run.runningTime(call));
      }
    }
  }

  /**
   * The runs are those of one direction.
   *
   * @return the names of those that had to be moved within a published minute
   */
  static List<String> fit(List<Run> runs, int stations, int headway, boolean rounded) {
    Fitting fitting = new Fitting(runs, stations, headway, rounded);
    fitting.meet();
    return fitting.move();
  }

  private void meet() {
    int neighbours = Math.max(1, MOST_COMPARED_CALLS / Math.max(1, events / 2));
    for (int index = 0; index < runs.size(); index++) {
      Run run = runs.get(index);
      int end = run.departure[run.calls() - 1] + NEAR * headway;
      for (Run later : runs.subList(index + 1, Math.min(runs.size(), index + 1 + neighbours))) {
        if (later.arrival[0] > end) {
          break;
        }
        if (later.first <= run.last() && run.first <= later.last()) {
          meetings.add(new PairOrder(run, later, headway, quickest));
        }
      }
    }
    for (PairOrder meeting : meetings) {
      for (int position = meeting.from; position <= meeting.to; position++) {
        if (meeting.overtakesAt(position)) {
          overtaken.set(event(meeting.leader(2 * position), 2 * position));
        }
        for (int event = 2 * position; rounded && event <= 2 * position + 1; event++) {
          if (meeting.isTiedAt(event)) {
            tied.set(event(meeting.follower(event), event));
          }
        }
      }
    }
  }

  private List<String> move() {
    tied.andNot(overtaken);
    TimeNetwork network = network();
    for (int[] round : ROUNDS) {
      runs.forEach(run -> requestRunning(network, run, round[0]));
      int gap = Math.max(1, headway * round[1] / 100);
      meetings.forEach(meeting -> requestHeadways(network, meeting, gap));
    }
    int[] times = network.times();
    Set<String> moved = new LinkedHashSet<>();
    for (Run run : runs) {
      for (int call = 0; call < run.calls(); call++) {
        if (run.timed[call] && run.departure[call] != times[arrival(run, call) + 1]) {
          moved.add(run.working.name());
        }
        run.arrival[call] = times[arrival(run, call)];
        run.departure[call] = times[arrival(run, call) + 1];
      }
    }
    return List.copyOf(moved);
  }

  private TimeNetwork network() {
    int midnight = events;
    int[] wished = new int[events + 1];
    BitSet fixed = new BitSet();
    fixed.set(midnight);
    for (Run run : runs) {
      for (int call = 0; call < run.calls(); call++) {
        int arrival = arrival(run, call);
        wished[arrival] = run.arrival[call];
        wished[arrival + 1] = run.departure[call];
        fixed.set(arrival, run.arrivalTimed[call] || run.timed[call] && !overtaken.get(arrival));
        fixed.set(arrival + 1, run.timed[call]);
        if (tied.get(arrival)) {
          fixed.clear(arrival, arrival + 2);
        } else if (tied.get(arrival + 1)) {
          fixed.clear(arrival + 1);
        }
      }
    }
    TimeNetwork network = new TimeNetwork(wished, fixed);
    for (Run run : runs) {
      for (int call = 0; call < run.calls(); call++) {
        int arrival = arrival(run, call);
        if (tied.get(arrival) || tied.get(arrival + 1)) {
          network.request(midnight, arrival + 1, run.departure[call]);
          network.request(arrival + 1, midnight, 1 - Estimates.MINUTE - run.departure[call]);
        }
        if (call > 0) {
          network.request(arrival - 1, arrival, Math.min(1, run.runningTime(call)));
        }
        network.request(arrival, arrival + 1, run.dwell(call));
        if (!overtaken.get(arrival)) {
          network.request(arrival + 1, arrival, -run.dwell(call));
        }
      }
    }
    return network;
  }

  private void requestRunning(TimeNetwork network, Run run, int percent) {
    for (int call = 1; call < run.calls(); call++) {
      int arrival = arrival(run, call);
      // The estimate of a train that is overtaken includes its wait.
      int seconds =
          overtaken.get(arrival) || overtaken.get(arrival - 2) && !run.timed[call - 1]
              ? quickest[run.first + call]
              : run.runningTime(call);
      network.request(arrival - 1, arrival, seconds * percent / 100);
    }
  }

  private void requestHeadways(TimeNetwork network, PairOrder meeting, int gap) {
    for (int position = meeting.from; position <= meeting.to; position++) {
      int arrival = 2 * position;
      if (meeting.overtakesAt(position)) {
        for (int event = arrival; event <= arrival + 1; event++) {
          network.request(
              event(meeting.leader(event), event), event(meeting.follower(event), event), gap);
        }
      } else if (meeting.lead(arrival) * (meeting.leader(arrival) == meeting.one ? 1 : -1)
          < NEAR * headway) {
        network.request(
            event(meeting.leader(arrival), arrival + 1),
            event(meeting.follower(arrival), arrival),
            gap);
      }
    }
  }

  private int arrival(Run run, int call) {
    return event(run, 2 * (run.first + call));
  }

  private int event(Run run, int event) {
    return origins.get(run) + event;
  }
}
