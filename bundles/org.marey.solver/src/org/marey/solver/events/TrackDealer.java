package org.marey.solver.events;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * Gives the calls of a pool their tracks at given times, or names calls that are in each other's
 * way. It turns calls and turns into stays for a {@link StayDealer}. For one thread.
 */
public final class TrackDealer implements StayDealer.Clashes {
  private final TrackPools pools;
  private final Events events;
  private final Network network;
  private final int[] trackOf;
  private final StayDealer stays = new StayDealer(this);
  private long[] order = new long[16];

  /** By place in the order: which of its usable tracks a stay tries first; null for the first. */
  private int[] preferred;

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
  public void stopWhen(BooleanSupplier stop) {
    stays.stopWhen(stop);
  }

  /** Steps so far, which stand in for time. */
  public long work() {
    return stays.work();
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
    int[] freeFrom = new int[pool.tracks()];
    Arrays.fill(freeFrom, Integer.MIN_VALUE);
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

  /** After a deal: the first time, from the given one on, at which no stay goes on. */
  public long allFree(long from) {
    return stays.allFree(from);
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
    return stays.separations();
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

  private boolean dealInOrder() {
    stays.clear(pool.tracks());
    for (int place = 0; place < count; place++) {
      int arrival = (int) order[place];
      stays.add(
          arrival,
          time[arrival],
          time[departureOf(arrival)] + pool.headway(),
          pools.usable(arrival),
          preferred == null ? 0 : preferred[place]);
    }
    if (!stays.deal()) {
      return false;
    }
    for (int place = 0; place < count; place++) {
      trackOf[(int) order[place] >> 1] = stays.track(place);
      trackOf[departureOf((int) order[place]) >> 1] = stays.track(place);
    }
    return true;
  }

  /** A turn's partner is exempt from only one of a stay's two calls, so each pair counts alone. */
  @Override
  public boolean test(int arrival, int otherArrival, Ints separations) {
    int departure = departureOf(arrival);
    int otherDeparture = departureOf(otherArrival);
    boolean allStrangers = true;
    int found = -1;
    int otherFound = -1;
    for (int pair = 0; pair < 4; pair++) {
      int call = pair < 2 ? arrival : departure - 1;
      int otherCall = pair % 2 == 0 ? otherArrival : otherDeparture - 1;
      if (!network.areStrangers(events.trainOf(call), events.trainOf(otherCall))) {
        allStrangers = false;
      } else if (time[call + 1] + pool.headway() > time[otherCall]
          && time[otherCall + 1] + pool.headway() > time[call]) {
        found = call;
        otherFound = otherCall;
      }
    }
    if (found >= 0 && separations != null) {
      separations.add(allStrangers ? departure : found + 1);
      separations.add(allStrangers ? otherArrival : otherFound);
      separations.add(allStrangers ? otherDeparture : otherFound + 1);
      separations.add(allStrangers ? arrival : found);
    }
    return found >= 0;
  }
}
