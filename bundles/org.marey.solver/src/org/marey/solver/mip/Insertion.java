package org.marey.solver.mip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.marey.base.Limits;
import org.marey.solver.engine.Task;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * Places trains one at a time, each on its earliest path among those already placed. Times only
 * rise, and a train that is behind all others has no conflict, so in the order of dispatch this
 * fails only on a latest departure.
 */
final class Insertion {
  /** A train that would have more placed trains to mind starts after the others have finished. */
  private static final int MOST_NEIGHBOURS = 200;

  private static final int FEWEST_NEIGHBOURS = 10;

  /** Trains times their neighbours: a larger plan minds fewer, to stay quick. */
  private static final int EFFORT = 50_000;

  /** So many trains take next to no time. After a stop, the rest run one after another. */
  private static final int PLACED_DESPITE_STOP = 30;

  private final Task task;
  private final Corridor corridor;
  private final Events events;
  private final int longestHeadway;
  private final int[] times;
  private final TreeSet<Integer> lastToFinishFirst;

  /** By station: of the placed trains that start there, the last in the order of dispatch. */
  private final int[] lastDispatched;

  private boolean moved;

  Insertion(Task task, Events events) {
    this.task = task;
    this.events = events;
    corridor = task.corridor();
    longestHeadway = events.longestHeadway();
    times = new int[events.count()];
    lastDispatched = new int[corridor.stations().size()];
    lastToFinishFirst =
        new TreeSet<>(
            Comparator.<Integer>comparingInt(train -> -times[events.last(train)])
                .thenComparingInt(train -> train));
  }

  /** Empty if a train misses a latest departure or its turn in a fixed dispatch. */
  Optional<Schedule> inOrder(List<Integer> order, BooleanSupplier stop) {
    lastToFinishFirst.clear();
    Arrays.fill(times, Integer.MIN_VALUE / 2);
    Arrays.fill(lastDispatched, -1);
    int neighbours =
        Math.max(FEWEST_NEIGHBOURS, Math.min(MOST_NEIGHBOURS, EFFORT / (1 + order.size())));
    for (int train : order) {
      boolean hurried = lastToFinishFirst.size() >= PLACED_DESPITE_STOP && stop.getAsBoolean();
      if (!place(train, hurried ? 0 : neighbours)) {
        return Optional.empty();
      }
      lastToFinishFirst.add(train);
    }
    return Optional.of(events.schedule(times));
  }

  private boolean place(int train, int mostNeighbours) {
    CorridorTrain limits = corridor.train(train);
    settle(train);
    int[] neighbours = neighbours(train, mostNeighbours);
    do {
      moved = false;
      settle(train);
      for (int station = limits.firstStation(); limits.visits(station) && !moved; station++) {
        if (times[events.departure(train, station)] > limits.call(station).latestDeparture()) {
          return false;
        }
        for (int other : neighbours) {
          if (corridor.train(other).visits(station)) {
            giveWay(train, other, station);
          }
        }
        awaitTrack(train, neighbours, station);
      }
    } while (moved);
    return times[events.last(train)] <= Limits.TIMETABLE_TIME && takeTurn(train);
  }

  /** The train takes its first track no sooner than it must, to keep it free for others. */
  private void settle(int train) {
    events.raise(train, times);
    int first = events.first(train);
    times[first] = times[first + 1] - corridor.train(train).calls().get(0).minDwell();
  }

  private int[] neighbours(int train, int most) {
    List<Integer> near = new ArrayList<>();
    for (int other : lastToFinishFirst) {
      int gone = times[events.last(other)] + longestHeadway;
      if (gone <= times[events.first(train)] || near.size() == most) {
        delay(events.first(train), gone);
        break;
      }
      near.add(other);
    }
    return near.stream()
        .sorted(lastToFinishFirst.comparator().reversed())
        .mapToInt(i -> i)
        .toArray();
  }

  private void giveWay(int train, int other, int station) {
    int headway = corridor.station(station).headway();
    int own = events.arrival(train, station);
    int theirs = events.arrival(other, station);
    for (int side = 0; side < 2; side++) {
      if (Math.abs(times[own + side] - times[theirs + side]) < headway) {
        delay(own + side, times[theirs + side] + headway);
      }
    }
    if (corridor.train(train).runsInto(station) && corridor.train(other).runsInto(station)) {
      boolean arrivesBehind = times[own] > times[theirs];
      boolean leavesBehind = times[own + 1] > times[theirs + 1];
      if (times[own - 1] > times[theirs - 1]) {
        delay(own, times[theirs] + headway);
      } else if (arrivesBehind) {
        delay(own - 1, times[theirs - 1] + corridor.station(station - 1).headway());
      }
      if (arrivesBehind && !leavesBehind && task.bans().forbids(other, train, station)) {
        delay(own + 1, times[theirs + 1] + headway);
      } else if (!arrivesBehind && leavesBehind && task.bans().forbids(train, other, station)) {
        delay(own, times[theirs] + headway);
      }
    } else if (corridor.train(train).firstStation() == station
        && Dispatch.precedes(corridor, other, train)) {
      delay(own + 1, times[theirs + 1] + headway);
    }
  }

  private void awaitTrack(int train, int[] neighbours, int station) {
    // Trains that never share a station keep the printed capacity equations too.
    int tracks = task.printedCapacity() ? 1 : corridor.station(station).tracks();
    int own = events.arrival(train, station);
    for (int other : neighbours) {
      if (!corridor.train(other).visits(station)) {
        continue;
      }
      int moment = Math.max(times[own], times[events.arrival(other, station)]);
      if (holds(train, station, moment) && holds(other, station, moment)) {
        int holders = 0;
        int firstRelease = Integer.MAX_VALUE;
        for (int holder : neighbours) {
          if (corridor.train(holder).visits(station) && holds(holder, station, moment)) {
            holders++;
            firstRelease = Math.min(firstRelease, release(holder, station));
          }
        }
        if (holders >= tracks) {
          delay(own, firstRelease);
        }
      }
    }
  }

  /** False if the train leaves after a placed one that it must be dispatched before. */
  private boolean takeTurn(int train) {
    int station = corridor.train(train).firstStation();
    if (lastDispatched[station] < 0
        || !Dispatch.precedes(corridor, train, lastDispatched[station])) {
      lastDispatched[station] = train;
      return true;
    }
    int departure = times[events.first(train) + 1];
    return lastToFinishFirst.stream()
        .noneMatch(
            other ->
                Dispatch.precedes(corridor, train, other)
                    && times[events.first(other) + 1] < departure);
  }

  private boolean holds(int train, int station, int moment) {
    return times[events.arrival(train, station)] <= moment && moment < release(train, station);
  }

  private int release(int train, int station) {
    return times[events.departure(train, station)] + corridor.station(station).headway();
  }

  private void delay(int event, int time) {
    if (time > times[event]) {
      times[event] = time;
      moved = true;
    }
  }
}
