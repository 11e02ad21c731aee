package org.marey.solver.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * Gives the calls of a pool their tracks at given times, or names calls that are in each other's
 * way. It fails only if no tracks fit. In order of arrival, the first free track nearly always
 * does; where it does not, a {@link TrackSearch} settles the matter. For one thread.
 */
public final class TrackDealer {
  private final TrackPools pools;
  private final Events events;
  private final Network network;
  private final int[] trackOf;
  private final Ints separations = new Ints();
  private BooleanSupplier stop = () -> false;
  private long[] order = new long[16];
  private int[] freeFrom = new int[0];
  private int[] holder = new int[0];

  /** By place in the order: which of its usable tracks a stay tries first; null for the first. */
  private int[] preferred;

  private long work;

  private TrackPool pool;
  private int[] time;
  private int firstTrain;
  private int endTrain;
  private int count;

  public TrackDealer(TrackPools pools) {
    this.pools = pools;
    events = pools.events();
    network = events.network();
    trackOf = new int[events.count() / 2];
  }

  /** A hard case is given up once this says so. Dealing then fails without separations. */
  public void stopWhen(BooleanSupplier otherStop) {
    stop = otherStop;
  }

  /** Steps so far, which stand in for time. */
  public long work() {
    return work;
  }

  /** Deals for the trains {@code first} to {@code end - 1}, at times by event. */
  public boolean deal(TrackPool dealt, int[] times, int first, int end) {
    sort(dealt, times, first, end);
    preferred = null;
    return dealInOrder();
  }

  /** Deals for all trains, so that one keeps to its first track unless another goes past it. */
  public boolean dealToShow(TrackPool dealt, int[] times) {
    sort(dealt, times, 0, events.trains());
    preferred = new int[count];
    int nextToLeave = Integer.MAX_VALUE;
    for (int place = count - 1; place >= 0; place--) {
      int departure = time[departureOf((int) order[place])];
      preferred[place] = departure > nextToLeave ? 1 : 0;
      nextToLeave = Math.min(nextToLeave, departure);
    }
    return dealInOrder();
  }

  /** Deals anew for all trains of the timetable. Each keeps its track there if that is free. */
  public boolean redeal(TrackPool dealt, int[] times, Schedule timetable) {
    sort(dealt, times, 0, events.trains());
    preferred = new int[count];
    for (int place = 0; place < count; place++) {
      preferred[place] = Math.max(0, givenChoice((int) order[place], timetable));
    }
    return dealInOrder();
  }

  /**
   * Leaves each call of the timetable on its track, and finds one for those that have none to use.
   * The times may have conflicts: where no track is free, a call gets the one that is free soonest.
   *
   * @return whether all those calls found a track that is free for their whole stay
   */
  public boolean fillIn(TrackPool dealt, int[] times, Schedule timetable) {
    sort(dealt, times, 0, events.trains());
    clearTracks();
    int[] given = new int[count];
    Arrays.setAll(given, place -> givenChoice((int) order[place], timetable));
    // Each track's next stay that is not to be moved, and for each such stay the one after it.
    int[] next = new int[pool.tracks()];
    int[] after = new int[count];
    Arrays.fill(next, Integer.MAX_VALUE);
    for (int place = count - 1; place >= 0; place--) {
      if (given[place] >= 0) {
        int track = pools.usable((int) order[place])[given[place]];
        after[place] = next[track];
        next[track] = time[(int) order[place]];
      }
    }
    boolean fits = true;
    for (int place = 0; place < count; place++) {
      int arrival = (int) order[place];
      int until = time[departureOf(arrival)] + pool.headway();
      IntUnaryOperator overlap =
          track ->
              Math.max(freeFrom[track], next[track] < until ? until : time[arrival])
                  - time[arrival];
      int[] usable = pools.usable(arrival);
      int track = given[place] >= 0 ? usable[given[place]] : least(usable, overlap);
      if (given[place] >= 0) {
        next[track] = after[place];
      } else {
        fits &= overlap.applyAsInt(track) <= 0;
      }
      freeFrom[track] = Math.max(freeFrom[track], until);
      trackOf[arrival >> 1] = track;
      trackOf[departureOf(arrival) >> 1] = track;
    }
    return fits;
  }

  /** After a deal that worked: the call's track in its pool. */
  public int trackOf(int arrival) {
    return trackOf[arrival >> 1];
  }

  /** After a deal for all trains that worked: gives the pool's calls their tracks. */
  public void writeTracks(Schedule.Builder timetable) {
    for (int arrival : pool.arrivals()) {
      int number = pool.numbers()[trackOf(arrival)];
      timetable.trackOfCall(events.trainOf(arrival), events.callOf(arrival), number);
    }
  }

  /**
   * After a deal that failed: pairs of a departure and an arrival. Tracks can only fit at times
   * where one of these departures is a headway before its arrival, and none is now.
   */
  public Ints separations() {
    return separations;
  }

  /** Lists the stays by their arrivals. The two calls of a turn are one stay. */
  private void sort(TrackPool dealt, int[] times, int first, int end) {
    pool = dealt;
    time = times;
    firstTrain = first;
    endTrain = end;
    int[] arrivals = pool.arrivals();
    int from = indexOf(arrivals, events.start[first]);
    int to = indexOf(arrivals, events.start[end]);
    if (order.length < to - from) {
      order = new long[2 * (to - from)];
    }
    count = 0;
    for (int index = from; index < to; index++) {
      int arrival = arrivals[index];
      int train = events.trainOf[arrival];
      if (arrival != events.start[train] || !isDealt(network.turnsFrom(train))) {
        order[count++] = (long) time[arrival] << Integer.SIZE | arrival;
      }
    }
    work += 2L * count;
    Arrays.sort(order, 0, count);
  }

  private static int indexOf(int[] sorted, int value) {
    int found = Arrays.binarySearch(sorted, value);
    return found < 0 ? -1 - found : found;
  }

  private boolean isDealt(int train) {
    return train >= firstTrain && train < endTrain;
  }

  private int departureOf(int arrival) {
    int train = events.trainOf[arrival];
    return arrival + 2 == events.start[train + 1] && isDealt(network.turnsInto(train))
        ? events.start[network.turnsInto(train)] + 1
        : arrival + 1;
  }

  /** Which of the call's usable tracks the timetable gives it, or -1. */
  private int givenChoice(int arrival, Schedule timetable) {
    int number = timetable.trackOfCall(events.trainOf(arrival), events.callOf(arrival));
    int[] usable = pools.usable(arrival);
    int choice = usable.length - 1;
    while (choice >= 0 && pool.numbers()[usable[choice]] != number) {
      choice--;
    }
    return choice;
  }

  private static int least(int[] tracks, IntUnaryOperator measure) {
    int best = tracks[0];
    for (int track : tracks) {
      best = measure.applyAsInt(track) < measure.applyAsInt(best) ? track : best;
    }
    return best;
  }

  private void clearTracks() {
    if (freeFrom.length < pool.tracks()) {
      freeFrom = new int[pool.tracks()];
      holder = new int[pool.tracks()];
    }
    Arrays.fill(freeFrom, 0, pool.tracks(), Integer.MIN_VALUE);
  }

  private boolean dealInOrder() {
    clearTracks();
    int busyFrom = 0;
    int busyUntil = Integer.MIN_VALUE;
    for (int place = 0; place < count; place++) {
      int arrival = (int) order[place];
      int departure = departureOf(arrival);
      busyFrom = time[arrival] >= busyUntil ? place : busyFrom;
      busyUntil = Math.max(busyUntil, time[departure] + pool.headway());
      int track = freeTrack(arrival, preferred == null ? 0 : preferred[place]);
      if (track >= 0) {
        freeFrom[track] = time[departure] + pool.headway();
        holder[track] = arrival;
        trackOf[arrival >> 1] = track;
        trackOf[departure >> 1] = track;
        continue;
      }
      separations.truncate(0);
      if (isOverfull(arrival)) {
        return false;
      }
      while (place + 1 < count && time[(int) order[place + 1]] < busyUntil) {
        busyUntil = Math.max(busyUntil, time[departureOf((int) order[++place])] + pool.headway());
      }
      if (!search(busyFrom, place + 1)) {
        return false;
      }
    }
    return true;
  }

  private int freeTrack(int arrival, int first) {
    int[] usable = pools.usable(arrival);
    for (int tried = 0; tried < usable.length; tried++) {
      int track = usable[first == 0 ? tried : (first + tried) % usable.length];
      if (freeFrom[track] <= time[arrival]) {
        return track;
      }
    }
    return -1;
  }

  /** The plain case: one stay more than tracks, all with the same tracks to use. */
  private boolean isOverfull(int arrival) {
    int[] usable = pools.usable(arrival);
    Stay[] present = new Stay[usable.length + 1];
    for (int index = 0; index < present.length; index++) {
      present[index] = stay(index < usable.length ? holder[usable[index]] : arrival);
      if (present[index].usable() != usable) {
        return false;
      }
    }
    for (int one = 0; one < present.length; one++) {
      for (int other = 0; other < one; other++) {
        if (!present[one].clashes(present[other], events, time, pool.headway(), separations)) {
          separations.truncate(0);
          return false;
        }
      }
    }
    return true;
  }

  /** Deals anew for a run of stays during which the pool is never empty. */
  private boolean search(int from, int end) {
    List<Stay> stays = new ArrayList<>();
    for (int place = from; place < end; place++) {
      stays.add(stay((int) order[place]));
    }
    TrackSearch search = new TrackSearch(events, pool, time, stop);
    int[] tracks = search.deal(stays, separations);
    work += search.work();
    for (int index = 0; tracks != null && index < tracks.length; index++) {
      trackOf[stays.get(index).arrival() >> 1] = tracks[index];
      trackOf[stays.get(index).departure() >> 1] = tracks[index];
    }
    return tracks != null;
  }

  private Stay stay(int arrival) {
    return new Stay(arrival, departureOf(arrival), pools.usable(arrival));
  }
}
