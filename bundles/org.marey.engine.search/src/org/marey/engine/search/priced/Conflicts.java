package org.marey.engine.search.priced;

import java.util.ArrayList;
import java.util.List;
import org.marey.engine.search.corridor.CorridorEvents;
import org.marey.solver.events.EventGraph;
import org.marey.solver.snapshot.Corridor;

/** Finds what pairs of trains break at given times, and turns a remedy into arcs. */
final class Conflicts {
  /**
   * Each solution takes one of the remedies, or ignores one of their pairs.
   *
   * @param seconds how far a train must move at least
   */
  record Conflict(int seconds, List<Remedy> remedies) {}

  private final CorridorEvents events;
  private final Corridor corridor;

  /** By point: the follower is there a headway after the leader was at the awaited point. */
  private final int[] awaited;

  private final int[] headway;

  Conflicts(CorridorEvents events) {
    this.events = events;
    corridor = events.corridor();
    awaited = new int[2 * corridor.stations().size()];
    headway = new int[awaited.length];
    for (int point = 0; point < awaited.length; point++) {
      awaited[point] = corridor.station(point / 2).tracks() == 1 ? point | 1 : point;
      headway[point] = corridor.station(point / 2).headway();
    }
  }

  /** Adds each block of the pair in which neither train is clearly ahead. */
  void addOfOrder(Pair pair, int[] times, List<Conflict> found) {
    for (Pair.Block block : pair.blocks) {
      int seconds = shortfall(pair.one, pair.other, block, times);
      if (seconds > 0) {
        seconds = Math.min(seconds, shortfall(pair.other, pair.one, block, times));
      }
      if (seconds > 0) {
        found.add(
            new Conflict(
                seconds,
                List.of(
                    new Remedy.Lead(pair, pair.one, block),
                    new Remedy.Lead(pair, pair.other, block))));
      }
    }
  }

  /** Adds each station whose tracks the train finds taken by partners that it does not ignore. */
  void addOfCapacity(int train, List<Pair> pairs, int[] times, List<Conflict> found) {
    List<Pair> present = new ArrayList<>();
    for (int station = corridor.train(train).firstStation();
        corridor.train(train).visits(station);
        station++) {
      int tracks = corridor.station(station).tracks();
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

  void addArcs(Remedy remedy, EventGraph graph, int level) {
    if (remedy instanceof Remedy.Lead lead) {
      int follower = lead.pair().partnerOf(lead.leader());
      for (int point = lead.block().from(); point <= lead.block().to(); point++) {
        graph.addArc(
            events.at(lead.leader(), awaited[point]),
            events.at(follower, point),
            headway[point],
            level);
      }
    } else if (remedy instanceof Remedy.Clear clear) {
      graph.addArc(
          events.departure(clear.leader(), clear.station()),
          events.arrival(clear.pair().partnerOf(clear.leader()), clear.station()),
          corridor.station(clear.station()).headway(),
          level);
    }
  }

  private int shortfall(int leader, int follower, Pair.Block block, int[] times) {
    int ahead = events.at(leader, 0);
    int behind = events.at(follower, 0);
    int most = 0;
    for (int point = block.from(); point <= block.to(); point++) {
      most = Math.max(most, times[ahead + awaited[point]] + headway[point] - times[behind + point]);
    }
    return most;
  }

  /** How long after the train's arrival its partner still holds a track. */
  private int wait(int train, Pair pair, int station, int[] times) {
    if (pair.choice == Pair.Choice.IGNORED
        || station < pair.firstStation
        || station > pair.lastStation) {
      return 0;
    }
    int arrival = times[events.arrival(train, station)];
    int theirs = events.arrival(pair.partnerOf(train), station);
    return times[theirs] < arrival ? times[theirs + 1] + headway[2 * station] - arrival : 0;
  }

  /** One of those present leaves before the train comes, or else comes after it. */
  private Conflict crowding(int train, List<Pair> present, int station, int[] times) {
    List<Remedy> remedies = new ArrayList<>();
    int seconds = Integer.MAX_VALUE;
    for (Pair pair : present) {
      seconds = Math.min(seconds, wait(train, pair, station, times));
      remedies.add(new Remedy.Clear(pair, pair.partnerOf(train), station));
      for (Pair.Block block : pair.blocks) {
        if (block.from() <= 2 * station && 2 * station <= block.to()) {
          remedies.add(new Remedy.Lead(pair, train, block));
        }
      }
    }
    return new Conflict(seconds, remedies);
  }
}
