package org.marey.solver.events;

import org.marey.solver.snapshot.Schedule;

/** Gives a whole timetable its tracks with a {@link TrackDealer}, and leaves its times alone. */
public final class TimetableTracks {
  /** Deals one pool, and says whether the result is to be taken. */
  private interface Deal {
    boolean succeeds(TrackDealer dealer, TrackPool pool, int[] times);
  }

  private TimetableTracks() {}

  /** Each call that has a track keeps it, even if the others then have to share one. */
  public static Schedule fillIn(Schedule timetable) {
    return deal(
        timetable,
        (dealer, pool, times) -> {
          dealer.fillIn(pool, times, timetable);
          return true;
        });
  }

  /** Each call that has a track keeps it, unless another call would then find none free. */
  public static Schedule complete(Schedule timetable) {
    return deal(
        timetable,
        (dealer, pool, times) ->
            dealer.fillIn(pool, times, timetable) || dealer.redeal(pool, times, timetable));
  }

  /** For times that have moved: each call gets the track that it had before, where that is free. */
  public static Schedule like(Schedule moved, Schedule before) {
    return deal(moved, (dealer, pool, times) -> dealer.redeal(pool, times, before));
  }

  private static Schedule deal(Schedule timetable, Deal deal) {
    Events events = Events.of(timetable);
    int[] times = events.times(timetable);
    TrackPools pools = new TrackPools(events);
    TrackDealer dealer = new TrackDealer(pools);
    Schedule.Builder dealt = timetable.toBuilder();
    for (TrackPool pool : pools.all()) {
      if (deal.succeeds(dealer, pool, times)) {
        dealer.writeTracks(dealt);
      }
    }
    return dealt.build();
  }
}
