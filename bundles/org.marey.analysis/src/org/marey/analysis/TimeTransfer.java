package org.marey.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.analysis.answer.TrainKey;
import org.marey.solver.events.Events;
import org.marey.solver.events.TrackDealer;
import org.marey.solver.events.TrackPool;
import org.marey.solver.events.TrackPools;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/** Carries times between networks that have trains in common, which are known by their names. */
public final class TimeTransfer {
  private TimeTransfer() {}

  /**
   * Each train gets its times and tracks from the last source that has it, and runs as if alone
   * where none does.
   */
  public static Schedule onto(Network target, List<Schedule> sources) {
    Map<TrainKey, Journey> known = new HashMap<>();
    Journey.all(sources).forEach(journey -> known.put(journey.key(), journey));
    Schedule.Builder times = Schedule.alone(target).toBuilder();
    for (int train = 0; train < target.trains().size(); train++) {
      Journey source = known.get(TrainKey.of(target.train(train)));
      for (int call = 0; source != null && call <= source.train().lastCall(); call++) {
        times
            .timesOfCall(train, call, source.arrival(call), source.departure(call))
            .trackOfCall(train, call, source.track(call));
      }
    }
    return times.build();
  }

  /** From one source. */
  public static Schedule onto(Network target, Schedule source) {
    return onto(target, List.of(source));
  }

  /** One schedule for each of the network's parts. */
  public static List<Schedule> ontoParts(Network target, List<Schedule> sources) {
    return target.parts().stream().map(part -> onto(part, sources)).toList();
  }

  /** Gives each call a track. The others change theirs only where that is needed. */
  public static Schedule withTracks(Schedule timetable) {
    Events events = Events.of(timetable);
    int[] times = events.times(timetable);
    TrackPools pools = new TrackPools(events);
    TrackDealer dealer = new TrackDealer(pools);
    Schedule.Builder dealt = timetable.toBuilder();
    for (TrackPool pool : pools.all()) {
      if (dealer.fillIn(pool, times, timetable) || dealer.redeal(pool, times, timetable)) {
        dealer.writeTracks(dealt);
      }
    }
    return dealt.build();
  }

  /** The same for times that have moved, so that the tracks which they have are only wishes. */
  public static Schedule withTracksLike(Schedule moved, Schedule before) {
    Events events = Events.of(moved);
    int[] times = events.times(moved);
    TrackPools pools = new TrackPools(events);
    TrackDealer dealer = new TrackDealer(pools);
    Schedule.Builder dealt = moved.toBuilder();
    for (TrackPool pool : pools.all()) {
      if (dealer.redeal(pool, times, before)) {
        dealer.writeTracks(dealt);
      }
    }
    return dealt.build();
  }
}
