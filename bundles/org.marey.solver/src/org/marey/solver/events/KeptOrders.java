package org.marey.solver.events;

import java.util.Arrays;
import java.util.BitSet;
import org.marey.solver.events.Resource.Sharing;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * The choices that a valid timetable has made, as arcs: who uses each resource and each track after
 * whom, and who passes or stops. Any times that keep these arcs, the trains' own limits and the
 * links are valid too. For one thread.
 */
public final class KeptOrders {
  /** The ints of one use: its entering event, its leaving event, and its release. */
  public static final int USE = 3;

  /** A train is exempt from at most itself and two partners, so one of four is a stranger. */
  private static final int ENOUGH_TRAINS = 4;

  private final Resources resources;
  private final Events events;
  private final Network network;
  private final TrackDealer dealer;

  /** By resource and side. */
  private final int[][] uses;

  /** The trains that turn or come to a station twice, and so meet trains that are no strangers. */
  private final BitSet exempting = new BitSet();

  private final Ints covered = new Ints();

  private final boolean listsBroken;

  public KeptOrders(Resources resources) {
    this(resources, false);
  }

  /** With {@code listsBroken}, times with conflicts also give the arcs that they fall short of. */
  public KeptOrders(Resources resources, boolean listsBroken) {
    this.listsBroken = listsBroken;
    this.resources = resources;
    events = resources.events();
    network = events.network();
    dealer = new TrackDealer(resources.pools());
    Ints[] lists = new Ints[2 * resources.count()];
    int[] lastVisitor = new int[network.stations().size()];
    for (int train = 0; train < events.trains(); train++) {
      for (Use use : resources.uses(train)) {
        // The headways at both ends of a queue already keep its order.
        if (resources.resource(use.resource()).sharing() != Sharing.QUEUE) {
          int list = 2 * use.resource() + use.side();
          lists[list] = lists[list] == null ? new Ints() : lists[list];
          lists[list].add(events.first(train) + use.enter());
          lists[list].add(events.first(train) + use.leave());
          lists[list].add(use.release());
        }
      }
      boolean exempts =
          network.turnsFrom(train) != Network.NO_TRAIN
              || network.turnsInto(train) != Network.NO_TRAIN;
      for (int call = 0; call <= network.train(train).lastCall(); call++) {
        int station = network.train(train).call(call).station();
        exempts |= lastVisitor[station] == train + 1;
        lastVisitor[station] = train + 1;
      }
      exempting.set(train, exempts);
    }
    uses = new int[lists.length][];
    for (int list = 0; list < lists.length; list++) {
      uses[list] = lists[list] == null ? new int[0] : lists[list].toArray();
    }
  }

  /** The orders on every resource, without the uses that begin at an event that is left out. */
  public void addOrders(int[] times, BitSet leftOut, Arcs arcs) {
    for (int resource = 0; resource < resources.count(); resource++) {
      addOrder(resource, times, leftOut, arcs);
    }
  }

  /** The order on one resource. */
  public void addOrder(int resource, int[] times, BitSet leftOut, Arcs arcs) {
    int[] ones = order(resource, 0, times, leftOut);
    if (resources.resource(resource).sharing() == Sharing.OPPOSED) {
      int[] others = order(resource, 1, times, leftOut);
      follow(ones, others, times, arcs);
      follow(others, ones, times, arcs);
    } else {
      follow(ones, times, arcs);
    }
  }

  /**
   * The uses of one side of a resource by their entries, {@link #USE} ints each; none of a queue.
   */
  public int[] order(int resource, int side, int[] times, BitSet leftOut) {
    return inOrder(uses[2 * resource + side], times, leftOut);
  }

  /** Who passes and who stops, where a stop costs time. */
  public void addStops(int train, int[] times, Arcs arcs) {
    for (int arrival = events.first(train); arrival < events.last(train); arrival += 2) {
      int loss = events.stopLoss(arrival);
      if (loss > 0 && times[arrival + 1] == times[arrival]) {
        arcs.add(arrival + 1, arrival, 0);
      } else if (loss > 0) {
        arcs.add(arrival, arrival + 1, loss);
      }
    }
  }

  /**
   * What keeps enough tracks free in a pool where calls have a choice.
   *
   * @param first the trains before this one have no times, and all their events are left out
   * @param keepApart whether trains that were not there together must stay apart, in a corridor
   * @return false if no tracks fit those times
   */
  public boolean addTracks(
      TrackPool pool, int[] times, int first, BitSet leftOut, boolean keepApart, Arcs arcs) {
    if (network.corridor().isPresent()) {
      return addCounts(pool, times, leftOut, keepApart, arcs);
    }
    if (!dealer.deal(pool, times, first, events.trains())) {
      return false;
    }
    addDealt(pool, times, first, leftOut, arcs);
    return true;
  }

  /**
   * The same for all trains of a timetable. Outside a corridor, each keeps the track that it has.
   */
  public void addTracksOf(Schedule timetable, TrackPool pool, int[] times, Arcs arcs) {
    if (network.corridor().isPresent()) {
      addCounts(pool, times, new BitSet(), false, arcs);
    } else if (dealer.redeal(pool, times, timetable)) {
      addDealt(pool, times, 0, new BitSet(), arcs);
    }
  }

  private void addDealt(TrackPool pool, int[] times, int first, BitSet leftOut, Arcs arcs) {
    Ints[] byTrack = new Ints[pool.tracks()];
    for (int arrival : pool.arrivals()) {
      if (events.trainOf(arrival) >= first) {
        int track = dealer.trackOf(arrival);
        byTrack[track] = byTrack[track] == null ? new Ints() : byTrack[track];
        byTrack[track].add(arrival);
        byTrack[track].add(arrival + 1);
        byTrack[track].add(pool.headway());
      }
    }
    for (Ints stays : byTrack) {
      if (stays != null) {
        follow(inOrder(stays.toArray(), times, leftOut), times, arcs);
      }
    }
  }

  /**
   * Where all arrivals keep their order and so do all departures, k tracks suffice exactly when
   * each arrival is a headway after the departure k places before it. That binds less than any one
   * deal would.
   */
  private boolean addCounts(
      TrackPool pool, int[] times, BitSet leftOut, boolean keepApart, Arcs arcs) {
    long[] arrivals = new long[pool.arrivals().length];
    long[] departures = new long[arrivals.length];
    int count = 0;
    for (int arrival : pool.arrivals()) {
      if (!leftOut.get(arrival)) {
        arrivals[count] = (long) times[arrival] << Integer.SIZE | arrival;
        departures[count++] = (long) times[arrival + 1] << Integer.SIZE | arrival + 1;
      }
    }
    Arrays.sort(arrivals, 0, count);
    Arrays.sort(departures, 0, count);
    int gone = 0;
    for (int place = 1; place < count; place++) {
      while (gone < count
          && times[(int) departures[gone]] + pool.headway() <= times[(int) arrivals[place]]) {
        gone++;
      }
      int mustBeGone = place + 1 - pool.tracks();
      if (gone < mustBeGone && !listsBroken) {
        return false;
      }
      mustBeGone = keepApart ? gone : mustBeGone;
      if (mustBeGone > 0) {
        arcs.add((int) departures[mustBeGone - 1], (int) arrivals[place], pool.headway());
      }
    }
    return true;
  }

  /** Sorts uses by their entries. One that takes no time at all goes before one that does. */
  private int[] inOrder(int[] all, int[] times, BitSet leftOut) {
    long[] keys = new long[all.length / USE];
    int count = 0;
    for (int use = 0; use < all.length; use += USE) {
      if (!leftOut.get(all[use])) {
        long lasts = times[all[use + 1]] + all[use + 2] > times[all[use]] ? 1 : 0;
        keys[count++] = (long) times[all[use]] << Integer.SIZE | lasts << Integer.SIZE - 1 | use;
      }
    }
    Arrays.sort(keys, 0, count);
    int[] sorted = new int[USE * count];
    for (int place = 0; place < count; place++) {
      int use = (int) keys[place] & Integer.MAX_VALUE;
      sorted[USE * place] = all[use];
      sorted[USE * place + 1] = all[use + 1];
      sorted[USE * place + 2] = all[use + 2];
    }
    return sorted;
  }

  /** Keeps each use behind the earlier ones. */
  private void follow(int[] all, int[] times, Arcs arcs) {
    for (int use = USE; use < all.length; use += USE) {
      keepBehind(all[use], all, use, times, arcs);
    }
  }

  /** Keeps each follower behind the leaders that entered no later. */
  private void follow(int[] leaders, int[] followers, int[] times, Arcs arcs) {
    int end = 0;
    for (int use = 0; use < followers.length; use += USE) {
      while (end < leaders.length && times[leaders[end]] <= times[followers[use]]) {
        end += USE;
      }
      keepBehind(followers[use], leaders, end, times, arcs);
    }
  }

  /**
   * An arc from the last leader is enough if all earlier ones are kept ahead of that one. They are,
   * unless they are no strangers to it.
   */
  private void keepBehind(int enter, int[] leaders, int end, int[] times, Arcs arcs) {
    covered.truncate(0);
    for (int use = end - USE; use >= 0 && covered.size() < ENOUGH_TRAINS; use -= USE) {
      int train = events.trainOf(leaders[use]);
      boolean implied = false;
      boolean listed = false;
      for (int index = 0; index < covered.size(); index++) {
        implied |= network.areStrangers(train, covered.get(index));
        listed |= train == covered.get(index);
      }
      if (!implied) {
        if (!network.areStrangers(train, events.trainOf(enter))
            || times[leaders[use + 1]] + leaders[use + 2] > times[enter] && !listsBroken) {
          continue;
        }
        arcs.add(leaders[use + 1], enter, leaders[use + 2]);
      }
      if (!exempting.get(train)) {
        return;
      }
      if (!listed) {
        covered.add(train);
      }
    }
  }
}
