package org.marey.engine.search.network;

import java.util.BitSet;
import org.marey.engine.search.tree.Choices;
import org.marey.solver.events.Arcs;
import org.marey.solver.events.Encounter;
import org.marey.solver.events.EventGraph;
import org.marey.solver.events.Events;
import org.marey.solver.events.Ints;

/**
 * The questions on a network: which of two trains leads through a block, whether one has cleared a
 * station when the other arrives, and whether a train passes a station.
 */
final class NetworkChoices extends Choices implements Arcs {
  private static final int FIELD = 21;
  private static final int MASK = (1 << FIELD) - 1;

  /** In place of a block. The other two fields of the key then hold calls instead of trains. */
  private static final int CLEARS = MASK;

  private static final int PASSES = MASK - 1;

  private final NetworkModel model;
  private final Events events;
  private final EventGraph graph;

  /** The arcs of all choices that have been made so far, and where each choice has its own. */
  private final Ints arcs = new Ints();

  private final Ints arcsFrom = new Ints();
  private final Ints arcsEnd = new Ints();

  NetworkChoices(NetworkModel model, EventGraph graph) {
    this.model = model;
    this.graph = graph;
    events = model.events();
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

  /** Lists an arc of the choice at hand. */
  @Override
  public void add(int tail, int head, int length) {
    arcs.add(tail);
    arcs.add(head);
    arcs.add(length);
  }

  @Override
  protected int trainOf(long key, int which) {
    int field = field(key, 1 + which);
    return field(key, 0) >= PASSES ? events.trainOf(2 * field) : field;
  }

  @Override
  public void make(int choice) {
    list(choice);
    for (int arc = arcsFrom.get(choice), end = arcsEnd.get(choice); arc < end; arc += 3) {
      graph.addArc(arcs.get(arc), arcs.get(arc + 1), arcs.get(arc + 2), choice);
    }
  }

  @Override
  public long second(int question) {
    list(question);
    return graph.times()[arcs.get(arcsFrom.get(question) + 1)];
  }

  private void list(int choice) {
    while (arcsFrom.size() <= choice) {
      arcsFrom.add(-1);
      arcsEnd.add(-1);
    }
    if (arcsFrom.get(choice) < 0) {
      listArcs(choice);
    }
  }

  private void listArcs(int choice) {
    long key = key(choice);
    int place = field(key, 0);
    int arrival = 2 * field(key, 1);
    int departure = 2 * field(key, 2) + 1;
    boolean yes = isYes(choice);
    arcsFrom.set(choice, arcs.size());
    if (place == PASSES) {
      add(yes ? departure : arrival, yes ? arrival : departure, yes ? 0 : events.stopLoss(arrival));
    } else if (place == CLEARS) {
      int headway = events.network().station(events.stationOf(arrival)).headway();
      add(yes ? departure : arrival, yes ? arrival : departure, yes ? headway : 1 - headway);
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
      encounter.addArcs(next, lowerLeads, events.first(lower), events.first(higher), this);
    }
  }

  private static long key(int one, int other, int place) {
    return (((long) one << FIELD | other) << FIELD | place) << 1;
  }

  private static int field(long key, int fromRight) {
    return (int) (key >>> fromRight * FIELD + 1) & MASK;
  }
}
