package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Moves the estimated times so that trains overtake at stations and keep their headway, as far as
 * the published times allow. These stay as they are, but a train that is overtaken where it has a
 * single time arrives before that time, and of two trains in one rounded minute the second is put
 * later in that minute.
 */
final class HeadwayFitting {
  /** Trains further apart than this many headways do not hinder each other. */
  private static final int NEAR = 5;

  /** A train is compared with so many that follow it at a station, which bounds the work. */
  private static final int MOST_FOLLOWERS = 8;

  private record Call(EstimatedRun run, int call) {
    int arrival() {
      return run.arrival[call];
    }
  }

  /** Each round asks for these percentages of the estimated running times and of the headway. */
  private static final int[][] ROUNDS = {
    {40, 0}, {40, 25}, {65, 50}, {65, 75}, {65, 100}, {80, 100}
  };

  private final List<EstimatedRun> runs;
  private final int headway;
  private final int[] quickest;
  private final Map<EstimatedRun, Integer> origins = new IdentityHashMap<>();
  private final List<PairOrder> meetings = new ArrayList<>();
  private final BitSet overtaken = new BitSet();

  /** The events that rounding has put into the very minute of the train ahead. */
  private final BitSet tied = new BitSet();

  private final boolean rounded;
  private int events;

  private HeadwayFitting(
      List<EstimatedRun> trains, NumberedRailway rails, int headway, boolean rounded) {
    this.rounded = rounded;
    runs = trains.stream().sorted(Comparator.comparingInt(run -> run.arrival[0])).toList();
    this.headway = headway;
    quickest = new int[2 * rails.sections().size()];
    Arrays.fill(quickest, Integer.MAX_VALUE);
    for (EstimatedRun run : runs) {
      origins.put(run, events);
      events += 2 * run.calls();
      for (int call = 1; call < run.calls(); call++) {
        quickest[run.move(call)] = Math.min(quickest[run.move(call)], run.runningTime(call));
      }
    }
  }

  /** Returns the names of the runs that had to be moved within a published minute. */
  static List<String> fit(
      List<EstimatedRun> runs, NumberedRailway rails, int headway, boolean rounded) {
    HeadwayFitting fitting = new HeadwayFitting(runs, rails, headway, rounded);
    fitting.meet();
    fitting.meetings.forEach(fitting::mark);
    return fitting.move();
  }

  private void meet() {
    Map<Integer, List<Call>> sides = new TreeMap<>();
    for (EstimatedRun run : runs) {
      for (int call = 0; call < run.calls(); call++) {
        // After a reversal, or a turn, a train is among those of its new direction too.
        for (int side = 0; side < 2; side++) {
          if (run.arrivesForward[call] == (side == 0) || run.leavesForward[call] == (side == 0)) {
            sides
                .computeIfAbsent(2 * run.station[call] + side, key -> new ArrayList<>())
                .add(new Call(run, call));
          }
        }
      }
    }
    Map<Long, List<PairOrder>> known = new HashMap<>();
    for (List<Call> calls : sides.values()) {
      calls.sort(Comparator.comparingInt(Call::arrival));
      for (int index = 0; index < calls.size(); index++) {
        Call first = calls.get(index);
        int end = first.run.departure[first.call] + NEAR * headway;
        for (Call later :
            calls.subList(index + 1, Math.min(calls.size(), index + 1 + MOST_FOLLOWERS))) {
          if (later.arrival() <= end || isOvertakenNext(first, later)) {
            meet(first, later, known);
          }
        }
      }
    }
  }

  private static boolean isOvertakenNext(Call first, Call later) {
    return first.call + 1 < first.run.calls()
        && later.call + 1 < later.run.calls()
        && later.run.arrival[later.call + 1] < first.run.arrival[first.call + 1];
  }

  private void meet(Call first, Call later, Map<Long, List<PairOrder>> known) {
    if (first.run == later.run
        || first.run.turnsInto == later.run
        || first.run.turnsFrom == later.run) {
      return;
    }
    boolean inOrder = origins.get(first.run) < origins.get(later.run);
    Call one = inOrder ? first : later;
    Call other = inOrder ? later : first;
    List<PairOrder> orders =
        known.computeIfAbsent(
            (long) origins.get(one.run) * events + origins.get(other.run),
            key -> new ArrayList<>(1));
    for (PairOrder order : orders) {
      int position = one.call - order.call(one.run, 0);
      if (position >= 0 && position <= order.to && order.call(other.run, position) == other.call) {
        return;
      }
    }
    PairOrder order = new PairOrder(one.run, one.call, other.run, other.call, headway, quickest);
    orders.add(order);
    meetings.add(order);
  }

  private void mark(PairOrder meeting) {
    for (int position = 0; position <= meeting.to; position++) {
      if (meeting.overtakesAt(position)) {
        overtaken.set(event(meeting, meeting.leader(2 * position), 2 * position));
        meeting.one.overtakes.set(meeting.call(meeting.one, position));
        meeting.other.overtakes.set(meeting.call(meeting.other, position));
      }
      for (int event = 2 * position; rounded && event <= 2 * position + 1; event++) {
        if (meeting.isTiedAt(event)) {
          tied.set(event(meeting, meeting.follower(event), event));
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
    for (EstimatedRun run : runs) {
      for (int call = 0; call < run.calls(); call++) {
        if (run.timed[call] && run.departure[call] != times[arrival(run, call) + 1]) {
          moved.add(run.name);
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
    for (EstimatedRun run : runs) {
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
    for (EstimatedRun run : runs) {
      for (int call = 0; call < run.calls(); call++) {
        int arrival = arrival(run, call);
        if (tied.get(arrival) || tied.get(arrival + 1)) {
          network.request(midnight, arrival + 1, run.departure[call]);
          network.request(arrival + 1, midnight, 1 - TimeEstimates.MINUTE - run.departure[call]);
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

  private void requestRunning(TimeNetwork network, EstimatedRun run, int percent) {
    for (int call = 1; call < run.calls(); call++) {
      int arrival = arrival(run, call);
      // The estimate of a train that is overtaken includes its wait.
      int seconds =
          overtaken.get(arrival) || overtaken.get(arrival - 2) && !run.timed[call - 1]
              ? quickest[run.move(call)]
              : run.runningTime(call);
      network.request(arrival - 1, arrival, seconds * percent / 100);
    }
  }

  private void requestHeadways(TimeNetwork network, PairOrder meeting, int gap) {
    for (int position = 0; position <= meeting.to; position++) {
      int arrival = 2 * position;
      if (meeting.overtakesAt(position)) {
        for (int event = arrival; event <= arrival + 1; event++) {
          network.request(
              event(meeting, meeting.leader(event), event),
              event(meeting, meeting.follower(event), event),
              gap);
        }
      } else if (meeting.lead(arrival) * (meeting.leader(arrival) == meeting.one ? 1 : -1)
          < NEAR * headway) {
        network.request(
            event(meeting, meeting.leader(arrival), arrival + 1),
            event(meeting, meeting.follower(arrival), arrival),
            gap);
      }
    }
  }

  private int arrival(EstimatedRun run, int call) {
    return origins.get(run) + 2 * call;
  }

  private int event(PairOrder meeting, EstimatedRun run, int event) {
    return arrival(run, meeting.call(run, 0)) + event;
  }
}
