package org.marey.engine.search.corridor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.marey.solver.events.Resources;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Network;

/**
 * What the search may take for granted on a corridor without losing the optimum. None of it holds
 * on a network, where links, chosen tracks and opposing trains tell the cases apart. Immutable.
 */
public final class Shortcuts {
  private final CorridorEvents events;
  private final Corridor corridor;
  private final BitSet openStarts = new BitSet();
  private final BitSet queueEnds = new BitSet();
  private final int[] commonDwell;
  private final int[] twinAhead;

  /** Bans may tell twins apart, so there are none under bans. */
  public Shortcuts(CorridorEvents events, boolean hasBans) {
    this.events = events;
    corridor = events.corridor();
    commonDwell = new int[corridor.stations().size()];
    for (int station = 0; station < commonDwell.length; station++) {
      if (corridor.station(station).tracks() > 1) {
        List<CorridorTrain> trains = visitors(station);
        commonDwell[station] = openStartDwell(station, trains);
        openStarts.set(station, commonDwell[station] >= 0);
        queueEnds.set(station, isQueueEnd(station, trains));
      }
    }
    twinAhead = new int[events.trains()];
    Arrays.fill(twinAhead, Network.NO_TRAIN);
    if (!hasBans) {
      findTwins();
    }
  }

  public CorridorEvents events() {
    return events;
  }

  /** The corridor's resources without the choices that do not matter. */
  public Resources resources() {
    return new Resources(events, openStarts, queueEnds);
  }

  /** Whether trains can leave this station in another order than they came. */
  public boolean allowsOvertakes(int station) {
    return corridor.station(station).tracks() > 1
        && !openStarts.get(station)
        && !queueEnds.get(station);
  }

  /** Whether the search may ignore the arrivals at this station. */
  public boolean isOpenStart(int station) {
    return openStarts.get(station);
  }

  /** Gives the ignored arrivals their times. */
  public void fillOpenStarts(int[] times) {
    for (int train = 0; train < events.trains(); train++) {
      int station = corridor.train(train).firstStation();
      if (isOpenStart(station)) {
        times[events.first(train)] = times[events.first(train) + 1] - commonDwell[station];
      }
    }
  }

  /** A train of lower number that this one need never be ahead of, or {@link Network#NO_TRAIN}. */
  public int twinAhead(int train) {
    return twinAhead[train];
  }

  /** Whether times that are valid under the other shortcuts mean the same here. */
  public boolean agreesWith(Shortcuts other) {
    return corridor.stations().equals(other.corridor.stations())
        && corridor.fixedDispatch() == other.corridor.fixedDispatch()
        && openStarts.equals(other.openStarts);
  }

  private List<CorridorTrain> visitors(int station) {
    List<CorridorTrain> trains = new ArrayList<>();
    for (CorridorTrain train : corridor.trains()) {
      if (train.visits(station)) {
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
  private int openStartDwell(int index, List<CorridorTrain> trains) {
    CorridorStation station = corridor.station(index);
    int least = 0;
    long most = (station.tracks() - 1L) * station.headway();
    for (CorridorTrain train : trains) {
      if (train.firstStation() != index) {
        return -1;
      }
      least = Math.max(least, train.call(index).minDwell());
      most = Math.min(most, train.call(index).maxDwell());
    }
    return least <= most ? least : -1;
  }

  /**
   * Where all trains end, with equal weights, no windows, and dwell limits within a headway of each
   * other, two that clear the station out of turn can swap their departures at no cost. So they may
   * be taken to leave as they came.
   */
  private boolean isQueueEnd(int station, List<CorridorTrain> trains) {
    IntSummaryStatistics least = new IntSummaryStatistics();
    IntSummaryStatistics most = new IntSummaryStatistics();
    for (CorridorTrain train : trains) {
      Call call = train.call(station);
      if (train.lastStation() != station
          || call.hasLatest()
          || call.earliestDeparture() > 0
          || train.weight() != trains.get(0).weight()) {
        return false;
      }
      least.accept(call.minDwell());
      most.accept(call.maxDwell());
    }
    int headway = corridor.station(station).headway();
    return !trains.isEmpty()
        && least.getMax() - least.getMin() <= headway
        && most.getMax() - most.getMin() <= headway;
  }

  /**
   * Twins have the same limits; the first has no later windows and no less weight. Give it the
   * earlier of their two times at every event: both still keep their limits, the stations and
   * sections see the same times as before, and the delay does not grow.
   */
  private void findTwins() {
    Map<List<Integer>, Integer> lastOfKind = new HashMap<>();
    for (int train = 0; train < twinAhead.length; train++) {
      Integer other = lastOfKind.put(limits(train), train);
      if (other != null && mayLead(other, train)) {
        twinAhead[train] = other;
      }
    }
  }

  private List<Integer> limits(int train) {
    List<Integer> limits = new ArrayList<>();
    limits.add(events.firstPoint(train));
    for (int event = events.first(train); event < events.last(train); event++) {
      limits.add(events.minGap(event));
      limits.add(events.maxGap(event));
    }
    return limits;
  }

  private boolean mayLead(int leader, int follower) {
    for (int point = events.firstPoint(leader); point <= events.lastPoint(leader); point++) {
      int ahead = events.at(leader, point);
      int behind = events.at(follower, point);
      if (events.floor(ahead) > events.floor(behind)
          || events.ceiling(ahead) > events.ceiling(behind)) {
        return false;
      }
    }
    return corridor.train(leader).weight() >= corridor.train(follower).weight();
  }
}
