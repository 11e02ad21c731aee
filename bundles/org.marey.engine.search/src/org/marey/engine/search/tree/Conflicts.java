package org.marey.engine.search.tree;

import java.util.Arrays;
import org.marey.engine.search.graph.Events;
import org.marey.engine.search.graph.Ints;

/** Finds where the trains' present times break a rule between trains. */
final class Conflicts {
  /** Seconds beyond the headway within which a little delay would make two trains meet. */
  private static final int CLOSE = 200;

  private final Layout layout;
  private final Events events;
  private final Gates gates;
  private final Choices choices;
  private final int[] time;
  private final long[] arrivals;
  private long work;

  Conflicts(Layout layout, Choices choices, int[] time) {
    this.layout = layout;
    this.choices = choices;
    this.time = time;
    events = layout.events();
    gates = layout.gates();
    arrivals = new long[layout.trains()];
  }

  long work() {
    return work;
  }

  /** When the train has stopped mattering to any other. */
  int gone(int train) {
    return time[events.last(train)] + gates.longestHeadway;
  }

  /**
   * Whether a train from {@code later} on starts or ends close behind, or ahead of, one of the
   * trains in a range.
   */
  boolean isCaught(int from, int end, int later) {
    for (int train = from; train < end; train++) {
      for (int other = later; layout.earliestFrom(other) < gone(train); other++) {
        int firstGate = choices.firstSharedGate(train, other);
        int lastGate = choices.endOfSharedGates(train, other) - 1;
        work += 4;
        if (firstGate <= lastGate
            && (isClose(train, other, lastGate) || isClose(train, other, firstGate))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isClose(int leader, int follower, int gate) {
    return time[events.at(follower, gates.followerPoint[gate])]
        < time[events.at(leader, gates.leaderPoint[gate])] + gates.headway[gate] + CLOSE;
  }

  /** Adds the question of each block in which neither train properly leads the other. */
  void between(int lower, int higher, Ints questions) {
    if (gone(lower) <= time[events.first(higher)] || gone(higher) <= time[events.first(lower)]) {
      return;
    }
    int one = events.at(lower, 0);
    int other = events.at(higher, 0);
    int end = choices.endOfSharedGates(lower, higher);
    int leader = Layout.NOBODY;
    int gate = choices.firstSharedGate(lower, higher);
    work += end - gate + 4 >> 1;
    if (leadsThroughout(one, other, gate, end)) {
      return;
    }

    while (gate < end) {
      int block = gates.block[gate];
      int station = gates.station(gate);
      // The sign bit collects whether any gate is missed.
      int lowerLeads = 0;
      int higherLeads = 0;
      for (int blockEnd = Math.min(end, gates.blockStart[block + 1]); gate < blockEnd; gate++) {
        int ahead = gates.leaderPoint[gate];
        int behind = gates.followerPoint[gate];
        lowerLeads |= time[other + behind] - time[one + ahead] - gates.headway[gate];
        higherLeads |= time[one + behind] - time[other + ahead] - gates.headway[gate];
      }
      int leaderNow = lowerLeads >= 0 ? lower : higherLeads >= 0 ? higher : Layout.NOBODY;
      if (leaderNow == Layout.NOBODY
          || leader != leaderNow
              && leader != Layout.NOBODY
              && layout.hasBans()
              && layout.forbids(leader, leaderNow, station)) {
        questions.add(choices.leads(lower, higher, block));
      }
      leader = leaderNow;
    }
  }

  /** Most pairs do, and this is quicker than going block by block. */
  private boolean leadsThroughout(int leader, int follower, int firstGate, int endGate) {
    for (int gate = firstGate; gate < endGate; gate++) {
      if (time[follower + gates.followerPoint[gate]]
          < time[leader + gates.leaderPoint[gate]] + gates.headway[gate]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Looks for one train more than a station has tracks, among the trains in a range.
   *
   * @param crowd receives those trains
   * @return the station, or -1
   */
  int crowdedStation(int from, int end, Ints crowd) {
    for (int station : gates.countedStations) {
      int tracks = events.corridor().station(station).tracks();
      int headway = events.corridor().station(station).headway();
      int count = 0;
      for (int train = from; train < end; train++) {
        if (events.firstPoint(train) <= 2 * station && events.lastPoint(train) > 2 * station) {
          arrivals[count++] = (long) time[events.arrival(train, station)] << Integer.SIZE | train;
        }
      }
      work += 2 * count;
      Arrays.sort(arrivals, 0, count);
      crowd.truncate(0);
      for (int place = 0; place < count; place++) {
        int arrival = (int) (arrivals[place] >> Integer.SIZE);
        int kept = 0;
        for (int index = 0; index < crowd.size(); index++) {
          if (time[events.departure(crowd.get(index), station)] + headway > arrival) {
            crowd.set(kept++, crowd.get(index));
          }
        }
        crowd.truncate(kept);
        crowd.add((int) arrivals[place]);
        if (crowd.size() > tracks) {
          return station;
        }
      }
    }
    return -1;
  }
}
