package org.marey.engine.search.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.marey.engine.search.graph.Events;
import org.marey.solver.engine.Bans;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * A corridor as the search sees it: the trains numbered in the order in which they are asked to
 * run, and what holds between them in any case. Immutable.
 */
public final class Layout {
  /** In place of a train. */
  public static final int NOBODY = -1;

  private final Corridor corridor;
  private final Bans bans;
  private final int[] planIndex;
  private final Events events;
  private final Gates gates;
  private final int[] dispatchedAfter;
  private final int[] twinAhead;
  private final int[] earliestFrom;

  public Layout(Corridor corridor, Bans bans) {
    this.corridor = corridor;
    this.bans = bans;
    planIndex = runningOrder(corridor);
    events =
        new Events(corridor.withTrains(IntStream.of(planIndex).mapToObj(corridor::train).toList()));
    gates = new Gates(events);
    dispatchedAfter = Precedents.dispatch(events);
    twinAhead = Precedents.twins(events, !hasBans());
    earliestFrom = new int[trains() + 1];
    earliestFrom[trains()] = Integer.MAX_VALUE;
    for (int train = trains() - 1; train >= 0; train--) {
      earliestFrom[train] = Math.min(earliestFrom[train + 1], events.floor(events.first(train)));
    }
  }

  public Events events() {
    return events;
  }

  public Gates gates() {
    return gates;
  }

  public int trains() {
    return planIndex.length;
  }

  public CorridorTrain train(int train) {
    return events.corridor().train(train);
  }

  public boolean hasBans() {
    return bans != Bans.NONE;
  }

  boolean forbids(int overtaken, int overtaker, int station) {
    return bans.forbids(planIndex[overtaken], planIndex[overtaker], station);
  }

  /** The train that fixed dispatch sends off just before this one. It has a lower number. */
  public int dispatchedAfter(int train) {
    return dispatchedAfter[train];
  }

  /** A train of lower number that this one need never be ahead of. */
  public int twinAhead(int train) {
    return twinAhead[train];
  }

  /** No train from this number on has an event before this time. */
  int earliestFrom(int train) {
    return earliestFrom[train];
  }

  /** Whether times that are valid in the other layout mean the same here. */
  public boolean hasSameGates(Layout other) {
    return corridor.stations().equals(other.corridor.stations())
        && corridor.fixedDispatch() == other.corridor.fixedDispatch()
        && Arrays.equals(gates.followerPoint, other.gates.followerPoint);
  }

  /** The schedule of a tail of all trains. */
  public Schedule schedule(Tail all) {
    int[] times = all.allTimes(events);
    Schedule.Builder schedule = Schedule.builder(corridor);
    for (int train = 0; train < trains(); train++) {
      for (int station = train(train).firstStation(); train(train).visits(station); station++) {
        int departure = times[events.departure(train, station)];
        int arrival =
            gates.isOpenStart(station)
                ? departure - gates.commonDwell(station)
                : times[events.arrival(train, station)];
        schedule.times(planIndex[train], station, arrival, departure);
      }
    }
    return schedule.build();
  }

  /** The tail of all trains that has this valid schedule's times. */
  public Tail tail(Schedule schedule) {
    int[] times = new int[events.count()];
    for (int train = 0; train < trains(); train++) {
      for (int station = train(train).firstStation(); train(train).visits(station); station++) {
        times[events.arrival(train, station)] = schedule.arrival(planIndex[train], station);
        times[events.departure(train, station)] = schedule.departure(planIndex[train], station);
      }
    }
    return new Tail(0, trains(), times, Tail.empty(this), schedule.delay());
  }

  /**
   * By the time at which each train would be half way along the line, which keeps trains that meet
   * close in number. Under fixed dispatch it is by the time at the start of the line, so that
   * trains from one station stand in their dispatch order.
   */
  private static int[] runningOrder(Corridor corridor) {
    int stations = corridor.stations().size();
    long[] seconds = new long[stations];
    int[] runs = new int[stations];
    for (CorridorTrain train : corridor.trains()) {
      for (int station = train.firstStation() + 1; train.visits(station); station++) {
        seconds[station] += train.call(station).minRun() + train.call(station).minDwell();
        runs[station]++;
      }
    }
    for (int station = 1; station < stations; station++) {
      seconds[station] = seconds[station - 1] + seconds[station] / Math.max(1, runs[station]);
    }
    long[] keys = new long[corridor.trains().size()];
    List<Integer> order = new ArrayList<>();
    for (CorridorTrain train : corridor.trains()) {
      long start = train.requestedDeparture() - seconds[train.firstStation()];
      keys[order.size()] =
          corridor.fixedDispatch()
              ? start
              : start + train.finishAlone() - seconds[train.lastStation()];
      order.add(order.size());
    }
    order.sort(Comparator.comparingLong(train -> keys[train]));
    return order.stream().mapToInt(Integer::intValue).toArray();
  }
}
