package org.marey.engine.search.tree;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.marey.engine.search.graph.Events;
import org.marey.engine.search.graph.Ints;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;

/**
 * What following another train means, along the line. At a gate, the follower reaches one point a
 * headway after the leader has reached another. A block is a row of gates between two places where
 * the order can change.
 */
public final class Gates {
  final int[] leaderPoint;
  final int[] followerPoint;
  final int[] headway;
  final int[] block;

  /** The first gate of each block, and of each station; one more entry closes the last. */
  final int[] blockStart;

  final int[] stationStart;

  /** The stations where counting the trains present is more than the gates already say. */
  final int[] countedStations;

  final int longestHeadway;
  private final int[] commonDwell;

  Gates(Events events) {
    Corridor corridor = events.corridor();
    int stations = corridor.stations().size();
    stationStart = new int[stations + 1];
    commonDwell = new int[stations];
    Ints leaders = new Ints();
    Ints followers = new Ints();
    Ints starts = new Ints();
    Ints counted = new Ints();
    starts.add(0);
    for (int index = 0; index < stations; index++) {
      CorridorStation station = corridor.station(index);
      List<Integer> trains = visitors(corridor, index);
      commonDwell[index] = openStartDwell(corridor, index, trains);
      if (station.tracks() == 1) {
        leaders.add(2 * index + 1);
        followers.add(2 * index);
      } else {
        if (!isOpenStart(index)) {
          leaders.add(2 * index);
          followers.add(2 * index);
          counted.add(index);
        }
        if (leaders.size() > 0 && !isQueueEnd(events, index, trains)) {
          starts.add(leaders.size());
        }
        leaders.add(2 * index + 1);
        followers.add(2 * index + 1);
      }
      stationStart[index + 1] = leaders.size();
    }
    starts.add(leaders.size());
    leaderPoint = leaders.toArray();
    followerPoint = followers.toArray();
    blockStart = starts.toArray();
    countedStations = counted.toArray();
    headway = new int[count()];
    block = new int[count()];
    for (int gate = 0, current = 0; gate < count(); gate++) {
      current += gate == blockStart[current + 1] ? 1 : 0;
      block[gate] = current;
      headway[gate] = corridor.station(station(gate)).headway();
    }
    longestHeadway =
        corridor.stations().stream().mapToInt(CorridorStation::headway).max().orElse(0);
  }

  public int count() {
    return leaderPoint.length;
  }

  int blocks() {
    return blockStart.length - 1;
  }

  int station(int gate) {
    return leaderPoint[gate] / 2;
  }

  /** Whether trains can leave this station in another order than they came. */
  public boolean endsBlock(int station) {
    return block[stationStart[station]] != block[stationStart[station + 1] - 1];
  }

  /** Whether the search may ignore the arrivals at this station. */
  public boolean isOpenStart(int station) {
    return commonDwell[station] >= 0;
  }

  /** At an open start, a dwell that suits every train. */
  int commonDwell(int station) {
    return commonDwell[station];
  }

  private static List<Integer> visitors(Corridor corridor, int station) {
    List<Integer> trains = new ArrayList<>();
    for (int train = 0; train < corridor.trains().size(); train++) {
      if (corridor.train(train).visits(station)) {
        trains.add(train);
      }
    }
    return trains;
  }

  /**
   * Where all trains start, let each arrive one common dwell D before it leaves. Arrivals are then
   * as far apart as departures, and k tracks suffice if D is at most k - 1 headways. Returns that
   * dwell, or -1.
   */
  private static int openStartDwell(Corridor corridor, int index, List<Integer> trains) {
    CorridorStation station = corridor.station(index);
    int least = 0;
    long most = (station.tracks() - 1L) * station.headway();
    for (int number : trains) {
      CorridorTrain train = corridor.train(number);
      if (train.firstStation() != index) {
        return -1;
      }
      least = Math.max(least, train.call(index).minDwell());
      most = Math.min(most, train.call(index).maxDwell());
    }
    return station.tracks() > 1 && least <= most ? least : -1;
  }

  /**
   * Where all trains end, with equal weights, no windows, and dwell limits within a headway of each
   * other, two that clear the station out of turn can swap their departures at no cost. So they may
   * be taken to leave as they came.
   */
  private static boolean isQueueEnd(Events events, int station, List<Integer> trains) {
    IntSummaryStatistics least = new IntSummaryStatistics();
    IntSummaryStatistics most = new IntSummaryStatistics();
    for (int number : trains) {
      CorridorTrain train = events.corridor().train(number);
      Call call = train.call(station);
      if (train.lastStation() != station
          || call.hasLatest()
          || call.earliestDeparture() > 0
          || train.weight() != events.corridor().train(trains.get(0)).weight()) {
        return false;
      }
      least.accept(call.minDwell());
      most.accept(call.maxDwell());
    }
    int headway = events.corridor().station(station).headway();
    return !trains.isEmpty()
        && least.getMax() - least.getMin() <= headway
        && most.getMax() - most.getMin() <= headway;
  }
}
