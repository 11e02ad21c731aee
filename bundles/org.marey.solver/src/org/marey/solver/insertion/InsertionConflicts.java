package org.marey.solver.insertion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.marey.solver.engine.Bans;
import org.marey.solver.engine.Task;
import org.marey.solver.events.Encounter;
import org.marey.solver.events.Encounter.PassingPlace;
import org.marey.solver.events.Encounters;
import org.marey.solver.events.Events;
import org.marey.solver.events.Ints;
import org.marey.solver.events.Precedences;
import org.marey.solver.events.Resources;
import org.marey.solver.events.TrackDealer;
import org.marey.solver.events.TrackPool;
import org.marey.solver.snapshot.Network;

/**
 * Finds a rule that the trains of an {@link Insertion} break. The answer is a list of remedies,
 * each a set of arcs that would end the conflict, or null if there is no conflict.
 */
final class InsertionConflicts {
  private final Task task;
  private final Events events;
  private final Network network;
  private final Encounters encounters;
  private final TrackDealer dealer;
  private final int longestRelease;
  private final List<TrackPool> pools;

  /** By call: its pool, if that has a choice of tracks, and else null. */
  private final TrackPool[] poolOf;

  InsertionConflicts(Task task, Resources resources, BooleanSupplier stop) {
    this.task = task;
    events = resources.events();
    network = events.network();
    encounters = new Encounters(resources);
    dealer = new TrackDealer(resources.pools());
    dealer.stopWhen(stop);
    longestRelease = resources.longestRelease();
    pools = resources.pools().withChoice();
    poolOf = new TrackPool[events.count() / 2];
    for (TrackPool pool : pools) {
      for (int arrival : pool.arrivals()) {
        poolOf[arrival >> 1] = pool;
      }
    }
  }

  Events events() {
    return events;
  }

  int longestRelease() {
    return longestRelease;
  }

  /** Stop losses come last, since giving way changes the dwells. */
  List<Precedences> of(int train, PlacedTrains placed, int[] times) {
    int[] around = placed.around(train);
    List<Precedences> remedies = null;
    for (int index = 0; index < around.length && remedies == null; index++) {
      if (network.areStrangers(train, around[index])) {
        remedies = between(train, around[index], times);
      }
    }
    remedies = remedies == null ? atStations(train, around, times) : remedies;
    return remedies == null ? stopLoss(train, times) : remedies;
  }

  /**
   * Where calls differ in their tracks, trains that never meet can still be in each other's way.
   */
  List<Precedences> ofAllTracks(int[] times) {
    for (TrackPool pool : pools) {
      if (!dealer.deal(pool, times, 0, events.trains())) {
        return separations(pool);
      }
    }
    return null;
  }

  private List<Precedences> between(int one, int other, int[] times) {
    Encounter encounter = encounters.between(one, other);
    int first = events.first(one);
    int second = events.first(other);
    for (int block = 0; block < encounter.blocks(); block++) {
      if (encounter.shortfall(block, false, first, second, times) > 0
          && encounter.shortfall(block, true, first, second, times) > 0) {
        return List.of(
            lead(encounter, block, false, one, other), lead(encounter, block, true, one, other));
      }
    }
    if (task.bans() == Bans.NONE) {
      return null;
    }
    for (PassingPlace place : encounter.passingPlaces()) {
      boolean arrives = encounter.shortfall(place.before(), true, first, second, times) == 0;
      boolean leaves = encounter.shortfall(place.after(), true, first, second, times) == 0;
      if (arrives != leaves
          && task.bans().forbids(arrives ? one : other, arrives ? other : one, place.station())) {
        return List.of(
            lead(encounter, place.before(), leaves, one, other),
            lead(encounter, place.after(), arrives, one, other));
      }
    }
    return null;
  }

  private Precedences lead(Encounter encounter, int block, boolean oneLeads, int one, int other) {
    Precedences arcs = new Precedences(events.count());
    encounter.addArcs(block, oneLeads, events.first(one), events.first(other), arcs);
    return arcs;
  }

  /** Deals tracks to each call of the train and to the calls that overlap it. */
  private List<Precedences> atStations(int train, int[] around, int[] times) {
    for (int own = events.first(train); own < events.last(train); own += 2) {
      TrackPool pool = poolOf[own >> 1];
      if (pool == null) {
        continue;
      }
      int[] present = present(own, around, times);
      if (present.length > 1 && task.printedCapacity()) {
        // Trains that never share a station keep the printed capacity equations too.
        int other = present[present[0] == own ? 1 : 0];
        return List.of(arc(other + 1, own, pool.headway()), arc(own + 1, other, pool.headway()));
      }
      TrackPool few =
          new TrackPool(
              pool.station(),
              pool.headway(),
              pool.numbers(),
              present,
              pool.uniform(),
              pool.countable(),
              true);
      if (present.length > 1 && !dealer.deal(few, times, 0, events.trains())) {
        return separations(pool);
      }
    }
    return null;
  }

  /** The calls in the pool of the given one that overlap it. A turn is known by its first call. */
  private int[] present(int own, int[] around, int[] times) {
    TrackPool pool = poolOf[own >> 1];
    int[] arrivals = pool.arrivals();
    Ints present = new Ints();
    for (int other : around) {
      int found = Arrays.binarySearch(arrivals, events.first(other));
      for (int index = found < 0 ? -1 - found : found;
          index < arrivals.length && arrivals[index] < events.last(other);
          index++) {
        int arrival = arrivals[index];
        if (times[arrival] < times[own + 1] + pool.headway()
            && times[own] < times[arrival + 1] + pool.headway()) {
          int before = arrival == events.first(other) ? network.turnsFrom(other) : Network.NO_TRAIN;
          present.add(before == Network.NO_TRAIN ? arrival : events.last(before) - 1);
        }
      }
    }
    return present.size() < 2
        ? present.toArray()
        : Arrays.stream(present.toArray()).sorted().distinct().toArray();
  }

  private List<Precedences> separations(TrackPool pool) {
    Ints pairs = dealer.separations();
    List<Precedences> remedies = new ArrayList<>();
    for (int pair = 0; pair < pairs.size(); pair += 2) {
      remedies.add(arc(pairs.get(pair), pairs.get(pair + 1), pool.headway()));
    }
    return remedies;
  }

  private List<Precedences> stopLoss(int train, int[] times) {
    for (int arrival = events.first(train); arrival < events.last(train); arrival += 2) {
      int dwell = times[arrival + 1] - times[arrival];
      if (dwell > 0 && dwell < events.stopLoss(arrival)) {
        return List.of(
            arc(arrival + 1, arrival, 0), arc(arrival, arrival + 1, events.stopLoss(arrival)));
      }
    }
    return null;
  }

  private Precedences arc(int tail, int head, int length) {
    Precedences arcs = new Precedences(events.count());
    arcs.add(tail, head, length);
    return arcs;
  }
}
