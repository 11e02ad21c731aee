package org.marey.solver.tidy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.marey.solver.events.Events;
import org.marey.solver.events.KeptOrders;
import org.marey.solver.events.Precedences;
import org.marey.solver.events.Resources;
import org.marey.solver.events.TrackDealer;
import org.marey.solver.events.TrackPool;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * Makes any engine's valid times fit to show: no needless waiting, and a track for each call. One
 * instance serves many schedules of its network.
 */
public final class Tidy {
  private final Events events;
  private final Resources resources;
  private final KeptOrders orders;
  private final TrackDealer dealer;
  private final boolean keepApart;

  /**
   * With {@code keepApart}, trains that did not share a station still do not: the printed capacity
   * equations count such meetings.
   */
  public Tidy(Network network, boolean keepApart) {
    this.keepApart = keepApart;
    events = new Events(network);
    resources = new Resources(events);
    orders = new KeptOrders(resources);
    dealer = new TrackDealer(resources.pools());
  }

  /** As {@link #apply}, for one schedule. */
  public static Schedule of(Schedule schedule) {
    return of(schedule, false);
  }

  /** As {@link #apply}, for one schedule. */
  public static Schedule of(Schedule schedule, boolean keepApart) {
    return new Tidy(schedule.network(), keepApart).apply(schedule);
  }

  /**
   * The result has the same overtakes and crossings, and no more delay.
   *
   * @throws IllegalArgumentException if the times leave some train without a track
   */
  public synchronized Schedule apply(Schedule schedule) {
    int[] given = events.times(schedule);
    Precedences kept = precedences(given);
    int[] times = earliest(kept, given);
    FirstArrivals starts = new FirstArrivals(events, times);
    starts.postponeLinked(kept);
    for (TrackPool pool : resources.pools().all()) {
      starts.postpone(pool);
    }
    Schedule.Builder tidied = events.schedule(times);
    for (TrackPool pool : resources.pools().all()) {
      if (!dealer.dealToShow(pool, times)) {
        throw noTracks(pool);
      }
      dealer.writeTracks(tidied);
    }
    return tidied.build();
  }

  /**
   * A valid schedule with the same overtakes, crossings and delay as the given one. Each time and
   * track is that of the reference, as far as those allow. The reference need not be valid.
   */
  public synchronized Optional<Schedule> towards(Schedule valid, Schedule reference) {
    int[] given = events.times(valid);
    int[] wanted = events.times(reference);
    Precedences kept = precedences(given);
    int[] negated = new int[given.length];
    int[] negatedCeilings = new int[given.length];
    for (int event = 0; event < given.length; event++) {
      wanted[event] =
          events.weight(event) > 0 ? given[event] : Math.min(wanted[event], events.ceiling(event));
      negated[event] = -given[event];
      negatedCeilings[event] = -Math.max(given[event], wanted[event]);
    }
    int[] negatedLatest = kept.reversed().earliest(negated, negatedCeilings);
    int[] times = earliest(kept, given);
    for (int event = 0; event < given.length; event++) {
      times[event] = Math.max(times[event], Math.min(wanted[event], -negatedLatest[event]));
    }
    // The latest times keep all arcs, so no time is raised past them.
    return kept.raise(times) ? withTracks(times, reference) : Optional.empty();
  }

  /** The same times, with a track for each call: its own where that is free. Empty if none fit. */
  public synchronized Optional<Schedule> withTracks(Schedule schedule) {
    return withTracks(events.times(schedule), schedule);
  }

  private Optional<Schedule> withTracks(int[] times, Schedule preferred) {
    Schedule.Builder dealt = events.schedule(times);
    for (TrackPool pool : resources.pools().all()) {
      if (!dealer.redeal(pool, times, preferred)) {
        return Optional.empty();
      }
      dealer.writeTracks(dealt);
    }
    return Optional.of(dealt.build());
  }

  private int[] earliest(Precedences kept, int[] given) {
    int[] floors = new int[given.length];
    Arrays.setAll(floors, events::floor);
    return kept.earliest(given, floors);
  }

  private Precedences precedences(int[] times) {
    Precedences kept = new Precedences(events.count());
    events.links().addAllTo(kept);
    for (int train = 0; train < events.trains(); train++) {
      events.addGaps(train, kept);
      events.addDispatch(train, kept);
      orders.addStops(train, times, kept);
    }
    BitSet nobody = new BitSet();
    orders.addOrders(times, nobody, kept);
    for (TrackPool pool : resources.pools().all()) {
      boolean fits =
          pool.hasChoice()
              ? orders.addTracks(pool, times, 0, nobody, keepApart, kept)
              : dealer.deal(pool, times, 0, events.trains());
      if (!fits) {
        throw noTracks(pool);
      }
    }
    return kept;
  }

  private IllegalArgumentException noTracks(TrackPool pool) {
    String station = events.network().station(pool.station()).name();
    return new IllegalArgumentException(
        "the trains at " + station + " cannot all be given a track");
  }
}
