package org.marey.engine.search.tree;

import java.util.Arrays;
import java.util.BitSet;
import org.marey.solver.events.Arcs;
import org.marey.solver.events.Encounter;
import org.marey.solver.events.EventGraph;
import org.marey.solver.events.Events;
import org.marey.solver.events.Ints;

/**
 * Numbers the yes-or-no questions of the search as they come up, so that no table holds all pairs
 * of trains. A question is which of two trains leads through a block, whether one has cleared a
 * station when the other arrives, or whether a train passes a station. Its two answers, the
 * choices, are 2q and 2q + 1.
 */
final class Choices {
  private static final int FIELD = 21;
  private static final int MASK = (1 << FIELD) - 1;

  /** In place of a block. The other two fields of the key then hold calls instead of trains. */
  private static final int CLEARS = MASK;

  private static final int PASSES = MASK - 1;

  private final SearchModel model;
  private final Events events;
  private long[] keys = new long[64];
  private int[] table = new int[256];
  private int questions;

  /** Per question, its two trains. */
  private final Ints trains = new Ints();

  /** The arcs of all choices that have been made so far, and where each choice has its own. */
  private final Ints arcs = new Ints();

  private final Ints arcsFrom = new Ints();
  private final Ints arcsEnd = new Ints();

  private final Arcs list =
      new Arcs() {
        @Override
        public void add(int tail, int head, int length) {
          arcs.add(tail);
          arcs.add(head);
          arcs.add(length);
        }
      };

  Choices(SearchModel model) {
    this.model = model;
    events = model.events();
  }

  static int opposite(int choice) {
    return choice ^ 1;
  }

  int count() {
    return 2 * questions;
  }

  /** That the train of the lower number leads the other through a block of their encounter. */
  int leads(int lower, int higher, int block) {
    return byKey(key(lower, higher, block));
  }

  /** That the track of the one departure is released by the time of the other arrival. */
  int clears(int departure, int arrival) {
    return byKey(key(departure >> 1, arrival >> 1, CLEARS));
  }

  /** That the train leaves as it arrives, rather than stops for at least its stop loss. */
  int passes(int arrival) {
    return byKey(key(arrival >> 1, arrival >> 1, PASSES));
  }

  /** The name of a choice that other threads understand too. */
  long key(int choice) {
    return keys[choice >> 1] | choice & 1;
  }

  int byKey(long key) {
    long question = key & ~1L;
    int slot = slotOf(question);
    if (table[slot] == 0) {
      add(question);
      slot = slotOf(question);
    }
    return 2 * (table[slot] - 1) + (int) (key & 1);
  }

  /** Of the trains that the choice is about, that of the lower number. */
  int firstTrain(int choice) {
    return trains.get(choice & ~1);
  }

  int secondTrain(int choice) {
    return trains.get(choice | 1);
  }

  void addArcs(int choice, EventGraph graph) {
    if (arcsFrom.get(choice) < 0) {
      listArcs(choice);
    }
    for (int arc = arcsFrom.get(choice), end = arcsEnd.get(choice); arc < end; arc += 3) {
      graph.addArc(arcs.get(arc), arcs.get(arc + 1), arcs.get(arc + 2), choice);
    }
  }

  private void listArcs(int choice) {
    long key = keys[choice >> 1];
    int place = field(key, 0);
    int arrival = 2 * field(key, 1);
    int departure = 2 * field(key, 2) + 1;
    boolean yes = (choice & 1) == 0;
    arcsFrom.set(choice, arcs.size());
    if (place == PASSES) {
      list.add(
          yes ? departure : arrival, yes ? arrival : departure, yes ? 0 : events.stopLoss(arrival));
    } else if (place == CLEARS) {
      int headway = events.network().station(events.stationOf(arrival)).headway();
      list.add(yes ? departure : arrival, yes ? arrival : departure, yes ? headway : 1 - headway);
    } else {
      listLead(firstTrain(choice), secondTrain(choice), place, yes);
    }
    arcsEnd.set(choice, arcs.size());
  }

  /** Where bans keep the order from changing, leading through one block is leading through more. */
  private void listLead(int lower, int higher, int block, boolean lowerLeads) {
    Encounter encounter = model.encounter(lower, higher);
    BitSet blocks = new BitSet();
    blocks.set(block);
    if (model.hasBans()) {
      int leader = lowerLeads ? lower : higher;
      int follower = lower + higher - leader;
      Encounter.PassingPlace[] places = encounter.passingPlaces();
      for (int index = places.length - 1; index >= 0; index--) {
        if (blocks.get(places[index].after())
            && model.forbids(follower, leader, places[index].station())) {
          blocks.set(places[index].before());
        }
      }
      for (Encounter.PassingPlace place : places) {
        if (blocks.get(place.before()) && model.forbids(leader, follower, place.station())) {
          blocks.set(place.after());
        }
      }
    }
    for (int next = blocks.nextSetBit(0); next >= 0; next = blocks.nextSetBit(next + 1)) {
      encounter.addArcs(next, lowerLeads, events.first(lower), events.first(higher), list);
    }
  }

  private static long key(int one, int other, int place) {
    return (((long) one << FIELD | other) << FIELD | place) << 1;
  }

  private static int field(long key, int fromRight) {
    return (int) (key >>> fromRight * FIELD + 1) & MASK;
  }

  private int slotOf(long key) {
    int slot = (int) (key * 0x9E3779B97F4A7C15L >>> 33) & table.length - 1;
    while (table[slot] != 0 && keys[table[slot] - 1] != key) {
      slot = slot + 1 & table.length - 1;
    }
    return slot;
  }

  private void add(long key) {
    if (questions == keys.length) {
      keys = Arrays.copyOf(keys, 2 * questions);
      table = new int[8 * questions];
      for (int question = 0; question < questions; question++) {
        table[slotOf(keys[question])] = question + 1;
      }
    }
    keys[questions] = key;
    table[slotOf(key)] = ++questions;
    boolean ofCalls = field(key, 0) >= PASSES;
    int one = ofCalls ? events.trainOf(2 * field(key, 2)) : field(key, 2);
    int other = ofCalls ? events.trainOf(2 * field(key, 1)) : field(key, 1);
    trains.add(Math.min(one, other));
    trains.add(Math.max(one, other));
    for (int answer = 0; answer < 2; answer++) {
      arcsFrom.add(-1);
      arcsEnd.add(-1);
    }
  }
}
