package org.marey.solver.choices;

import static org.marey.solver.choices.ChoiceList.ALWAYS;
import static org.marey.solver.choices.ChoiceList.NEVER;
import static org.marey.solver.choices.ChoiceList.not;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.marey.solver.choices.OpenChoices.Topic;
import org.marey.solver.events.Events;
import org.marey.solver.events.Ints;
import org.marey.solver.events.TrackPool;
import org.marey.solver.events.TrackPools;
import org.marey.solver.snapshot.Network;

/**
 * Keeps a track free for each train in one pool. Tracks that the same calls may use form a group,
 * and it is enough to count: a group of k tracks suffices if no train finds k others there when it
 * arrives. So a train only chooses where it may use several groups.
 */
final class TrackChoices {
  /**
   * What holds one track: a call, or the two calls of a turn.
   *
   * @param on by group, the literal that puts it there
   * @param company by group, the literals that say that another train is there when it arrives
   */
  private record Stay(int arrival, int departure, int[] on, Ints[] company) {}

  private final TrackPool pool;
  private final TrackPools pools;
  private final TimeWindows windows;
  private final Events events;
  private final Network network;
  private final OrderChoices orders;
  private final ChoiceList list;

  /** Whether two trains that are no strangers could be here together, and so share a track. */
  private final boolean exemptions;

  private final List<BitSet> groups;

  TrackChoices(TrackPool pool, TimeWindows windows, OrderChoices orders, ChoiceList list) {
    this.pool = pool;
    this.windows = windows;
    this.orders = orders;
    this.list = list;
    pools = windows.resources().pools();
    events = windows.events();
    network = events.network();
    exemptions = hasExemptions();
    groups = groups();
  }

  /**
   * False if it gave up.
   *
   * @param printed whether a train also counts those that arrive during its stay
   */
  boolean add(boolean printed, BooleanSupplier giveUp) {
    List<Stay> stays = stays();
    stays.sort(Comparator.comparingInt(stay -> windows.earliest(stay.arrival())));
    for (int place = 0; place < stays.size(); place++) {
      Stay stay = stays.get(place);
      for (Stay later : stays.subList(place + 1, stays.size())) {
        if (windows.latest(stay.departure()) + pool.headway()
            <= windows.earliest(later.arrival())) {
          break;
        }
        if (giveUp.getAsBoolean()) {
          return false;
        }
        if (compete(stay, later)) {
          int first = arrivesFirst(stay.arrival(), later.arrival());
          addPresence(stay, later, first, printed);
          addPresence(later, stay, not(first), printed);
        }
      }
    }
    for (Stay stay : stays) {
      for (int group = 0; group < groups.size(); group++) {
        if (stay.company()[group] != null) {
          int room = groups.get(group).cardinality() - 1;
          list.atMost(Topic.CAPACITY, room, stay.company()[group].toArray());
        }
      }
    }
    return true;
  }

  /** Looks at the later calls of each train, and at those of the train that it turns into. */
  private boolean hasExemptions() {
    int[] arrivals = pool.arrivals();
    for (int arrival : arrivals) {
      int train = events.trainOf(arrival);
      int partner = network.turnsInto(train);
      if (mayCatchUp(arrival, arrival + 2, events.last(train))
          || partner != Network.NO_TRAIN
              && mayCatchUp(arrival, events.first(partner), events.last(partner))) {
        return true;
      }
    }
    return false;
  }

  /** Whether an arrival among these events may come before the call's track is free again. */
  private boolean mayCatchUp(int arrival, int from, int to) {
    int[] arrivals = pool.arrivals();
    int found = Arrays.binarySearch(arrivals, from);
    for (int index = found < 0 ? -1 - found : found;
        index < arrivals.length && arrivals[index] <= to;
        index++) {
      if (arrivals[index] + 1 != departureOf(arrival)
          && !list.distances().implies(arrival + 1, arrivals[index], pool.headway())) {
        return true;
      }
    }
    return false;
  }

  /** A count cannot tell who may share a track, so with exemptions each track is a group. */
  private List<BitSet> groups() {
    BitSet[] users = new BitSet[pool.tracks()];
    Arrays.setAll(users, track -> new BitSet());
    for (int index = 0; index < pool.arrivals().length; index++) {
      for (int track : pools.usable(pool.arrivals()[index])) {
        users[track].set(index);
      }
    }
    Map<Object, BitSet> alike = new LinkedHashMap<>();
    for (int track = 0; track < users.length; track++) {
      alike.computeIfAbsent(exemptions ? track : users[track], any -> new BitSet()).set(track);
    }
    return List.copyOf(alike.values());
  }

  /** A turn's partner is exempt from only one of its two calls, so with exemptions they part. */
  private List<Stay> stays() {
    List<Stay> stays = new ArrayList<>();
    for (int arrival : pool.arrivals()) {
      int train = events.trainOf(arrival);
      if (arrival == events.first(train) && network.turnsFrom(train) != Network.NO_TRAIN) {
        continue;
      }
      int[] on = chooseGroup(arrival);
      int departure = departureOf(arrival);
      if (exemptions && departure != arrival + 1) {
        stays.add(new Stay(arrival, arrival + 1, on, new Ints[on.length]));
        stays.add(new Stay(departure - 1, departure, on, new Ints[on.length]));
      } else {
        stays.add(new Stay(arrival, departure, on, new Ints[on.length]));
      }
    }
    return stays;
  }

  private int departureOf(int arrival) {
    int train = events.trainOf(arrival);
    return arrival + 1 == events.last(train) && network.turnsInto(train) != Network.NO_TRAIN
        ? events.first(network.turnsInto(train)) + 1
        : arrival + 1;
  }

  private int[] chooseGroup(int arrival) {
    Ints usable = new Ints();
    for (int group = 0; group < groups.size(); group++) {
      if (Arrays.stream(pools.usable(arrival)).anyMatch(groups.get(group)::get)) {
        usable.add(group);
      }
    }
    int[] on = new int[groups.size()];
    Arrays.fill(on, NEVER);
    for (int index = 0; index < usable.size(); index++) {
      BitSet tracks = groups.get(usable.get(index));
      if (usable.size() == 1) {
        on[usable.get(index)] = ALWAYS;
      } else if (usable.size() == 2 && index == 1) {
        on[usable.get(index)] = not(on[usable.get(0)]);
      } else {
        on[usable.get(index)] =
            list.choice(
                Topic.TRACK, arrival, arrival, at -> tracks.get(at.tracks().trackOf(arrival)));
      }
    }
    list.atMost(Topic.TRACK, 1, on);
    list.notAll(Topic.TRACK, Arrays.stream(on).map(ChoiceList::not).toArray());
    return on;
  }

  /** Two calls with one track each are kept apart by their blocks. */
  private boolean compete(Stay one, Stay other) {
    if (exemptions
            && !network.areStrangers(events.trainOf(one.arrival()), events.trainOf(other.arrival()))
        || pools.usable(one.arrival()).length == 1 && pools.usable(other.arrival()).length == 1
        || list.distances().implies(one.departure(), other.arrival(), pool.headway())
        || list.distances().implies(other.departure(), one.arrival(), pool.headway())) {
      return false;
    }
    for (int group = 0; group < groups.size(); group++) {
      if (one.on()[group] != NEVER && other.on()[group] != NEVER) {
        return true;
      }
    }
    return false;
  }

  /**
   * A tie goes to the lower event, so that of trains that arrive together one counts all others.
   */
  private int arrivesFirst(int one, int other) {
    int lead = one < other ? 0 : 1;
    List<Integer> second = orders.implying(other, one, 1 - lead);
    for (int literal : orders.implying(one, other, lead)) {
      if (second.contains(not(literal))) {
        return literal;
      }
    }
    return list.either(
        Topic.ARRIVAL, new int[] {one, other, lead}, new int[] {other, one, 1 - lead});
  }

  private void addPresence(Stay leader, Stay second, int first, boolean printed) {
    int headway = pool.headway();
    int present = list.breach(Topic.PRESENCE, first, leader.departure(), second.arrival(), headway);
    if (present == NEVER) {
      return;
    }
    // A train that is overtaken or crossed is present, which times alone would show only late.
    for (int meets : orders.implying(second.arrival(), leader.departure(), 1 - headway)) {
      list.notAll(Topic.PRESENCE, first, meets, not(present));
    }
    for (int group = 0; group < groups.size(); group++) {
      int one = leader.on()[group];
      int other = second.on()[group];
      if (one == NEVER || other == NEVER) {
        continue;
      }
      if (groups.get(group).cardinality() == 1) {
        list.notAll(Topic.CAPACITY, present, one, other);
        continue;
      }
      int beside = present;
      if (one != ALWAYS || other != ALWAYS) {
        beside =
            list.choice(
                Topic.CAPACITY,
                leader.departure(),
                second.arrival(),
                at -> at.holds(present) && at.holds(one) && at.holds(other));
        list.notAll(Topic.TRACK, present, one, other, not(beside));
      }
      count(second, group, beside);
      if (printed) {
        count(leader, group, beside);
      }
    }
  }

  private static void count(Stay stay, int group, int literal) {
    if (stay.company()[group] == null) {
      stay.company()[group] = new Ints();
    }
    stay.company()[group].add(literal);
  }
}
