package org.marey.engine.search.priced;

import java.util.ArrayList;
import java.util.List;
import org.marey.engine.search.corridor.CorridorEvents;
import org.marey.solver.events.Arcs;
import org.marey.solver.events.Encounter;
import org.marey.solver.events.Encounters;
import org.marey.solver.events.Resources;
import org.marey.solver.events.TrackPools;
import org.marey.solver.priced.TrainPair;
import org.marey.solver.snapshot.Corridor;

/**
 * Finds what pairs of trains break at given times, and turns a decision into arcs. Tracks are
 * counted and not dealt, because each train sees only the partners that it does not ignore.
 */
final class PairConflicts {
  /**
   * Each solution takes one of the decisions, or ignores one of their pairs.
   *
   * @param seconds how far a train must move at least
   */
  record Conflict(int seconds, List<Decision> decisions) {}

  private final CorridorEvents events;
  private final Corridor corridor;
  private final Encounters encounters;
  private final TrackPools pools;

  PairConflicts(CorridorEvents events) {
    this.events = events;
    corridor = events.corridor();
    encounters = new Encounters(new Resources(events));
    pools = encounters.resources().pools();
  }

  /** Where neither train may stand long enough to be overtaken, two blocks become one. */
  PricedPair pair(TrainPair trains, double price) {
    int one = trains.one();
    int other = trains.other();
    Encounter all = encounters.between(one, other);
    Encounter joined =
        all.joined(
            block -> {
              int station = events.stationOf(events.first(one) + all.firstEvent(block));
              return !canWait(one, other, station) && !canWait(other, one, station);
            });
    return new PricedPair(one, other, price, joined);
  }

  /** Adds each block of the pair in which neither train is clearly ahead. */
  void addOfOrder(PricedPair pair, int[] times, List<Conflict> found) {
    int one = events.first(pair.one);
    int other = events.first(pair.other);
    for (int block = 0; block < pair.encounter.blocks(); block++) {
      int seconds = pair.encounter.shortfall(block, true, one, other, times);
      if (seconds > 0) {
        seconds = Math.min(seconds, pair.encounter.shortfall(block, false, one, other, times));
      }
      if (seconds > 0) {
        Decision oneLeads = new Decision.Lead(pair, block, true);
        found.add(new Conflict(seconds, List.of(oneLeads, new Decision.Lead(pair, block, false))));
      }
    }
  }

  /** Adds each station whose tracks the train finds taken by partners that it does not ignore. */
  void addOfCapacity(int train, List<PricedPair> pairs, int[] times, List<Conflict> found) {
    List<PricedPair> present = new ArrayList<>();
    for (int station = corridor.train(train).firstStation();
        corridor.train(train).visits(station);
        station++) {
      // An only track is a resource, and so part of the encounters.
      int tracks = pools.usable(events.arrival(train, station)).length;
      present.clear();
      for (int index = 0; tracks > 1 && index < pairs.size() && present.size() < tracks; index++) {
        if (wait(train, pairs.get(index), station, times) > 0) {
          present.add(pairs.get(index));
        }
      }
      if (present.size() == tracks) {
        found.add(crowding(train, present, station, times));
      }
    }
  }

  void addArcs(Decision decision, Arcs arcs) {
    PricedPair pair = decision.pair();
    if (decision instanceof Decision.Lead lead) {
      pair.encounter.addArcs(
          lead.block(), lead.oneLeads(), events.first(pair.one), events.first(pair.other), arcs);
    } else if (decision instanceof Decision.FreeTrack free) {
      arcs.add(free.departure(), free.arrival(), free.headway());
    }
  }

  private boolean canWait(int overtaken, int overtaker, int station) {
    return events.maxGap(events.arrival(overtaken, station))
        >= 2L * headway(station) + events.minGap(events.arrival(overtaker, station));
  }

  /** How long after the train's arrival its partner still holds a track. */
  private int wait(int train, PricedPair pair, int station, int[] times) {
    int partner = pair.partnerOf(train);
    int theirs = events.arrival(partner, station);
    if (pair.choice == PricedPair.Choice.IGNORED
        || theirs < events.first(partner)
        || theirs > events.last(partner)) {
      return 0;
    }
    int arrival = times[events.arrival(train, station)];
    return times[theirs] < arrival ? times[theirs + 1] + headway(station) - arrival : 0;
  }

  /** One of those present leaves before the train comes, or else comes after it. */
  private Conflict crowding(int train, List<PricedPair> present, int station, int[] times) {
    List<Decision> decisions = new ArrayList<>();
    int seconds = Integer.MAX_VALUE;
    int arrival = events.arrival(train, station);
    for (PricedPair pair : present) {
      seconds = Math.min(seconds, wait(train, pair, station, times));
      int departure = events.departure(pair.partnerOf(train), station);
      decisions.add(new Decision.FreeTrack(pair, departure, arrival, headway(station)));
      decisions.add(new Decision.Lead(pair, blockOfArrivals(pair, station), train == pair.one));
    }
    return new Conflict(seconds, decisions);
  }

  private int blockOfArrivals(PricedPair pair, int station) {
    int arrival = events.arrival(pair.one, station) - events.first(pair.one);
    int block = pair.encounter.blocks() - 1;
    while (pair.encounter.firstEvent(block) > arrival) {
      block--;
    }
    return block;
  }

  private int headway(int station) {
    return corridor.station(station).headway();
  }
}
