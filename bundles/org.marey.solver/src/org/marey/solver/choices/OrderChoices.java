package org.marey.solver.choices;

import static org.marey.solver.choices.ChoiceList.ALWAYS;
import static org.marey.solver.choices.ChoiceList.NEVER;
import static org.marey.solver.choices.ChoiceList.not;
import static org.marey.solver.events.Encounter.ARC;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.marey.solver.choices.OpenChoices.Topic;
import org.marey.solver.engine.Bans;
import org.marey.solver.events.Encounter;
import org.marey.solver.events.Encounter.PassingPlace;
import org.marey.solver.events.Encounters;
import org.marey.solver.events.Events;
import org.marey.solver.events.Ints;
import org.marey.solver.snapshot.Network;

/**
 * Asks which of two strangers leads through each of their blocks. Blocks between which the lead can
 * change neither way share one literal.
 */
final class OrderChoices {
  /** So many arcs at the facing ends of two blocks are searched for a cycle. */
  private static final int FACING_ARCS = 4;

  /** How far along a train an arc may lie from an event to tell something new about it. */
  private static final int NEAR = 2;

  /** By block, the literals that say that the train with the lower number leads. */
  private record Leads(Encounter encounter, int[] literals) {}

  private final Bans bans;
  private final TimeWindows windows;
  private final Events events;
  private final Network network;
  private final Encounters encounters;
  private final ChoiceList list;
  private final EventDistances distances;
  private final Map<Long, Leads> byPair = new HashMap<>();

  OrderChoices(Bans bans, TimeWindows windows, ChoiceList list) {
    this.bans = bans;
    this.windows = windows;
    this.list = list;
    events = windows.events();
    network = events.network();
    encounters = new Encounters(windows.resources());
    distances = list.distances();
  }

  /** False if it gave up. */
  boolean addAll(BooleanSupplier giveUp) {
    List<Integer> trains = windows.byEarliestTime();
    for (int place = 0; place < trains.size(); place++) {
      int train = trains.get(place);
      for (int later : trains.subList(place + 1, trains.size())) {
        if (windows.isOverBefore(train, later)) {
          break;
        }
        if (giveUp.getAsBoolean()) {
          return false;
        }
        if (network.areStrangers(train, later)) {
          addPair(Math.min(train, later), Math.max(train, later));
        }
      }
    }
    return true;
  }

  /** The literals of nearby blocks that put the head at least that long after the tail. */
  List<Integer> implying(int tail, int head, int length) {
    int leader = events.trainOf(tail);
    int follower = events.trainOf(head);
    Leads leads = byPair.get(key(Math.min(leader, follower), Math.max(leader, follower)));
    List<Integer> found = new ArrayList<>();
    if (leads == null) {
      return found;
    }
    int[] arcs = leads.encounter().arcs(leader < follower);
    int[] starts = leads.encounter().blockStarts(leader < follower);
    for (int block = 0; block < leads.literals().length; block++) {
      for (int arc = starts[block]; arc < starts[block + 1]; arc += ARC) {
        int from = events.first(leader) + arcs[arc];
        int to = events.first(follower) + arcs[arc + 1];
        if (from >= tail
            && from <= tail + NEAR
            && to <= head
            && distances.least(tail, from) + arcs[arc + 2] + distances.least(to, head) >= length) {
          int literal = leads.literals()[block];
          found.add(leader < follower ? literal : not(literal));
          break;
        }
      }
    }
    return found;
  }

  private void addPair(int one, int other) {
    Encounter encounter = encounters.between(one, other);
    int blocks = encounter.blocks();
    // By block: whether the one train must keep a lead that it has before it, and the other.
    boolean[] oneKeeps = new boolean[blocks];
    boolean[] otherKeeps = new boolean[blocks];
    for (int block = 1; block < blocks; block++) {
      oneKeeps[block] = closesCycle(encounter, block, true, one, other);
      otherKeeps[block] = closesCycle(encounter, block, false, one, other);
    }
    List<int[]> banned = new ArrayList<>();
    for (PassingPlace place : encounter.passingPlaces()) {
      boolean adjacent = place.after() == place.before() + 1;
      for (int side = 0; side < 2; side++) {
        if (bans.forbids(side == 0 ? one : other, side == 0 ? other : one, place.station())) {
          (side == 0 ? oneKeeps : otherKeeps)[place.after()] |= adjacent;
          if (!adjacent) {
            banned.add(new int[] {place.before(), place.after(), side});
          }
        }
      }
    }
    int gapsBefore = list.gaps().size();
    boolean open = false;
    int[] literals = new int[blocks];
    for (int first = 0, end = 1; first < blocks; first = end++) {
      while (end < blocks && oneKeeps[end] && otherKeeps[end]) {
        end++;
      }
      int literal = lead(encounter, first, end, one, other);
      open |= literal >= 0;
      for (int block = first; block < end; block++) {
        literals[block] = literal;
      }
      if (oneKeeps[first]) {
        list.notAll(Topic.ORDER_CHANGE, literals[first - 1], not(literal));
      }
      if (otherKeeps[first]) {
        list.notAll(Topic.ORDER_CHANGE, not(literals[first - 1]), literal);
      }
    }
    for (int[] ban : banned) {
      list.notAll(Topic.ORDER_CHANGE, literals[ban[0]] ^ ban[2], not(literals[ban[1]]) ^ ban[2]);
    }
    if (open || list.gaps().size() > gapsBefore) {
      byPair.put(key(one, other), new Leads(encounter, literals));
    }
  }

  /** The literal that says that the one train leads through these blocks. */
  private int lead(Encounter encounter, int first, int end, int one, int other) {
    int[] oneLeads = arcs(encounter, first, end, true, one, other);
    int[] otherLeads = arcs(encounter, first, end, false, one, other);
    int start = encounter.blockOfFirstSection();
    if (!network.fixedDispatch() || start < first || start >= end) {
      return list.either(Topic.ORDER, oneLeads, otherLeads);
    }
    return network.train(one).requestedDeparture() <= network.train(other).requestedDeparture()
        ? list.settle(Topic.ORDER, oneLeads, ALWAYS)
        : list.settle(Topic.ORDER, otherLeads, NEVER);
  }

  private int[] arcs(
      Encounter encounter, int first, int end, boolean oneLeads, int one, int other) {
    Ints arcs = new Ints();
    for (int block = first; block < end; block++) {
      encounter.addArcs(
          block,
          oneLeads,
          events.first(one),
          events.first(other),
          (tail, head, length) -> {
            arcs.add(tail);
            arcs.add(head);
            arcs.add(length);
          });
    }
    return arcs.toArray();
  }

  /** Whether no times let a train lead through the block before, and follow through this one. */
  private boolean closesCycle(Encounter encounter, int block, boolean oneLed, int one, int other) {
    int[] before = encounter.arcs(oneLed);
    int[] after = encounter.arcs(!oneLed);
    int[] beforeStarts = encounter.blockStarts(oneLed);
    int[] afterStarts = encounter.blockStarts(!oneLed);
    int leader = events.first(oneLed ? one : other);
    int follower = events.first(oneLed ? other : one);
    int from = Math.max(beforeStarts[block - 1], beforeStarts[block] - FACING_ARCS * ARC);
    int end = Math.min(afterStarts[block + 1], afterStarts[block] + FACING_ARCS * ARC);
    for (int out = from; out < beforeStarts[block]; out += ARC) {
      for (int back = afterStarts[block]; back < end; back += ARC) {
        long gain =
            before[out + 2]
                + distances.least(follower + before[out + 1], follower + after[back])
                + after[back + 2]
                + distances.least(leader + after[back + 1], leader + before[out]);
        if (gain > 0) {
          return true;
        }
      }
    }
    return false;
  }

  private long key(int one, int other) {
    return (long) one * events.trains() + other;
  }
}
