package org.marey.solver.mip;

import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/** Numbers the arrivals and departures of a corridor, train by train in running order. */
final class Events {
  private final Corridor corridor;
  private final int[] origin;
  private final int count;

  Events(Corridor corridor) {
    this.corridor = corridor;
    origin = new int[corridor.trains().size()];
    int events = 0;
    for (int train = 0; train < origin.length; train++) {
      origin[train] = events - 2 * corridor.train(train).firstStation();
      events += 2 * corridor.train(train).calls().size();
    }
    count = events;
  }

  int count() {
    return count;
  }

  /** Trains this far apart cannot hinder each other at any station. */
  int longestHeadway() {
    return corridor.stations().stream().mapToInt(CorridorStation::headway).max().orElse(1);
  }

  int arrival(int train, int station) {
    return origin[train] + 2 * station;
  }

  int departure(int train, int station) {
    return arrival(train, station) + 1;
  }

  int first(int train) {
    return arrival(train, corridor.train(train).firstStation());
  }

  int last(int train) {
    return departure(train, corridor.train(train).lastStation());
  }

  Schedule schedule(int[] times) {
    Schedule.Builder schedule = Schedule.builder(corridor);
    for (int train = 0; train < origin.length; train++) {
      CorridorTrain limits = corridor.train(train);
      for (int station = limits.firstStation(); limits.visits(station); station++) {
        schedule.times(
            train, station, times[arrival(train, station)], times[departure(train, station)]);
      }
    }
    return schedule.build();
  }

  /** Raises a train's times as little as its own limits demand. Latest departures play no part. */
  void raise(int train, int[] times) {
    CorridorTrain limits = corridor.train(train);
    int first = first(train);
    int last = last(train);
    for (int event = first + 1; event <= last; event++) {
      times[event] = Math.max(times[event], times[event - 1] + least(limits, event - first));
      if ((event - first) % 2 == 1) {
        int earliest = limits.calls().get((event - first) / 2).earliestDeparture();
        times[event] = Math.max(times[event], earliest);
      }
    }
    for (int event = last; event > first; event--) {
      times[event - 1] =
          (int) Math.max(times[event - 1], (long) times[event] - most(limits, event - first));
    }
  }

  /**
   * Lowers a train's times as little as its own limits demand. Earliest departures play no part.
   */
  void lower(int train, int[] times) {
    CorridorTrain limits = corridor.train(train);
    int first = first(train);
    int last = last(train);
    for (int event = last; event > first; event--) {
      if ((event - first) % 2 == 1) {
        int latest = limits.calls().get((event - first) / 2).latestDeparture();
        times[event] = Math.min(times[event], latest);
      }
      times[event - 1] = Math.min(times[event - 1], times[event] - least(limits, event - first));
    }
    for (int event = first + 1; event <= last; event++) {
      times[event] =
          (int) Math.min(times[event], (long) times[event - 1] + most(limits, event - first));
    }
  }

  /** The least time from a train's event before this one; odd steps are departures. */
  private static int least(CorridorTrain train, int step) {
    return step % 2 == 1
        ? train.calls().get(step / 2).minDwell()
        : train.calls().get(step / 2).minRun();
  }

  private static int most(CorridorTrain train, int step) {
    return step % 2 == 1
        ? train.calls().get(step / 2).maxDwell()
        : train.calls().get(step / 2).maxRun();
  }
}
