package org.marey.engine.search.graph;

import java.util.Arrays;
import org.marey.base.Limits;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;

/**
 * Numbers the arrivals and departures of a corridor, and holds each train's own limits as arrays.
 * Point 2s is the arrival at station s and point 2s + 1 the departure; a train's events are
 * consecutive. Immutable.
 */
public final class Events {
  final int[] origin;
  final int[] start;
  final int[] weight;
  final int[] trainOf;

  /** The least and the most time from an event to the train's next. */
  final int[] minGap;

  final int[] maxGap;

  /** The earliest and the latest time of an event with its train running alone. */
  final int[] floor;

  final int[] ceiling;

  private final Corridor corridor;

  /** Trains keep the numbers that they have in the corridor. */
  public Events(Corridor corridor) {
    this.corridor = corridor;
    int trains = corridor.trains().size();
    origin = new int[trains];
    weight = new int[trains];
    start = new int[trains + 1];
    for (int train = 0; train < trains; train++) {
      origin[train] = start[train] - 2 * corridor.train(train).firstStation();
      start[train + 1] = start[train] + 2 * corridor.train(train).calls().size();
      weight[train] = corridor.train(train).weight();
    }
    trainOf = new int[count()];
    minGap = new int[count()];
    maxGap = new int[count()];
    floor = new int[count()];
    ceiling = new int[count()];
    if (horizon() > Integer.MAX_VALUE / 2) {
      throw new IllegalArgumentException(
          "its trains, one after another, would run for more than 30 years");
    }
    for (int train = 0; train < trains; train++) {
      copyLimits(train);
      tighten(train);
    }
  }

  public Corridor corridor() {
    return corridor;
  }

  public int trains() {
    return origin.length;
  }

  public int count() {
    return start[origin.length];
  }

  public int at(int train, int point) {
    return origin[train] + point;
  }

  public int arrival(int train, int station) {
    return origin[train] + 2 * station;
  }

  public int departure(int train, int station) {
    return origin[train] + 2 * station + 1;
  }

  public int first(int train) {
    return start[train];
  }

  public int last(int train) {
    return start[train + 1] - 1;
  }

  public int firstPoint(int train) {
    return first(train) - origin[train];
  }

  public int lastPoint(int train) {
    return last(train) - origin[train];
  }

  public int floor(int event) {
    return floor[event];
  }

  public int ceiling(int event) {
    return ceiling[event];
  }

  public int minGap(int event) {
    return minGap[event];
  }

  public int maxGap(int event) {
    return maxGap[event];
  }

  /** The weighted delay of a train that clears its last station at that time. */
  public long cost(int train, int finish) {
    return (long) weight[train] * (finish - floor[last(train)]);
  }

  /** Whether every train could keep its own limits if it ran alone. */
  public boolean eachTrainCanRun() {
    for (int event = 0; event < floor.length; event++) {
      if (floor[event] > ceiling[event]) {
        return false;
      }
    }
    return true;
  }

  /** No earliest time is later: no longest path is longer than one through every event. */
  public long horizon() {
    long span = 0;
    int latestRelease = 0;
    for (CorridorTrain train : corridor.trains()) {
      for (int station = train.firstStation(); train.visits(station); station++) {
        Call call = train.call(station);
        span += 2L * corridor.station(station).headway() + call.minDwell() + call.minRun();
        latestRelease = Math.max(latestRelease, call.earliestDeparture());
      }
    }
    return span + latestRelease;
  }

  private void copyLimits(int index) {
    CorridorTrain train = corridor.train(index);
    Arrays.fill(trainOf, first(index), last(index) + 1, index);
    for (int station = train.firstStation(); train.visits(station); station++) {
      Call call = train.call(station);
      int arrival = arrival(index, station);
      minGap[arrival] = call.minDwell();
      maxGap[arrival] = Math.min(call.maxDwell(), Limits.TIMETABLE_TIME);
      if (train.runsInto(station)) {
        minGap[arrival - 1] = call.minRun();
        maxGap[arrival - 1] = Math.min(call.maxRun(), Limits.TIMETABLE_TIME);
      }
      floor[arrival] = call.earliestDeparture() - maxGap[arrival];
      floor[arrival + 1] = call.earliestDeparture();
      ceiling[arrival] = Call.NO_LATEST;
      ceiling[arrival + 1] = call.latestDeparture();
    }
  }

  private void tighten(int train) {
    for (int event = first(train); event < last(train); event++) {
      floor[event + 1] = Math.max(floor[event + 1], floor[event] + minGap[event]);
      ceiling[event + 1] =
          (int) Math.min(ceiling[event + 1], (long) ceiling[event] + maxGap[event]);
    }
    for (int event = last(train) - 1; event >= first(train); event--) {
      floor[event] = Math.max(floor[event], floor[event + 1] - maxGap[event]);
      if (ceiling[event + 1] != Call.NO_LATEST) {
        ceiling[event] = Math.min(ceiling[event], ceiling[event + 1] - minGap[event]);
      }
    }
  }
}
