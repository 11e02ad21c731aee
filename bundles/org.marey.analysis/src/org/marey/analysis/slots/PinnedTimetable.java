package org.marey.analysis.slots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.marey.analysis.Journey;
import org.marey.planning.times.Schedules;
import org.marey.solver.events.Events;
import org.marey.solver.events.TrackDealer;
import org.marey.solver.events.TrackPool;
import org.marey.solver.events.TrackPools;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/** A timetable whose trains may not move, as a corridor that a new train can be solved into. */
final class PinnedTimetable {
  private final SlotRequest request;
  private final Schedule timetable;
  private final List<Integer> near;
  private final Corridor pinned;

  PinnedTimetable(SlotRequest request) {
    this.request = request;
    timetable = request.like().schedule();
    near =
        Journey.all(List.of(timetable))
            .filter(this::mayMeet)
            .sorted(Comparator.comparingInt(Journey::start))
            .map(Journey::index)
            .toList();
    pinned =
        timetable
            .corridor()
            .withFixedDispatch(false)
            .withTrains(near.stream().map(this::pin).toList());
  }

  /** The trains that the new one could meet. */
  Corridor corridor() {
    return pinned;
  }

  /** Empty where a fixed dispatch order leaves a train with this request no time to leave. */
  Optional<Corridor> with(int requested) {
    int earliest = requested;
    int latest = request.window().to();
    for (Journey other : Journey.all(List.of(timetable)).toList()) {
      if (timetable.corridor().fixedDispatch()
          && other.train().firstStation() == request.like().train().firstStation()) {
        if (other.train().requestedDeparture() <= requested) {
          earliest = Math.max(earliest, other.start());
        } else {
          latest = Math.min(latest, other.start());
        }
      }
    }
    return earliest > latest
        ? Optional.empty()
        : Optional.of(request.joining(pinned, earliest, latest));
  }

  /** The whole timetable with the new train's times, as a schedule of the plan's own limits. */
  Schedule thaw(Schedule solved, Corridor target) {
    int added = target.trains().size() - 1;
    Schedule.Builder times = Schedules.onto(timetable, target);
    Schedules.copy(solved, near.size(), times, added);
    int origin = target.train(added).firstStation();
    for (int station = origin; target.train(added).visits(station); station++) {
      times.track(added, station, Schedule.NO_TRACK);
    }
    Schedule untracked = times.build();
    Events events = Events.of(untracked);
    int[] byEvent = events.times(untracked);
    TrackPools pools = new TrackPools(events);
    TrackDealer dealer = new TrackDealer(pools);
    for (TrackPool pool : pools.all()) {
      if (!target.train(added).visits(pool.station())) {
        continue;
      }
      // The others change tracks only where the new train finds none between them.
      if (dealer.fillIn(pool, byEvent, untracked)) {
        int track = dealer.trackOf(events.arrivalOfCall(added, pool.station() - origin));
        times.track(added, pool.station(), pool.numbers()[track]);
      } else if (dealer.redeal(pool, byEvent, untracked)) {
        dealer.writeTracks(times);
      } else {
        throw new IllegalStateException("No track at " + target.station(pool.station()).name());
      }
    }
    return times.build();
  }

  /** Whether it is near in time at any station, however early or slowly the new train runs. */
  private boolean mayMeet(Journey other) {
    CorridorTrain train = request.like().train();
    long soonest = request.window().from() - train.calls().get(0).maxDwell();
    long latest = request.window().to();
    boolean ahead = true;
    boolean behind = true;
    for (int station = train.firstStation(); train.visits(station); station++) {
      Call call = train.call(station);
      if (train.runsInto(station)) {
        soonest += call.minRun();
        latest += call.maxRun() + call.maxDwell();
      }
      if (other.train().visits(station)) {
        int headway = timetable.corridor().station(station).headway();
        ahead &= timetable.departure(other.index(), station) + headway <= soonest;
        behind &= timetable.arrival(other.index(), station) - headway >= latest;
      }
      soonest += call.minDwell();
    }
    return !ahead && !behind;
  }

  private CorridorTrain pin(int index) {
    CorridorTrain train = timetable.corridor().train(index);
    List<Call> calls = new ArrayList<>();
    for (int station = train.firstStation(); train.visits(station); station++) {
      int arrival = timetable.arrival(index, station);
      int departure = timetable.departure(index, station);
      int run = train.runsInto(station) ? arrival - timetable.departure(index, station - 1) : 0;
      calls.add(new Call(run, run, departure - arrival, departure - arrival, departure, departure));
    }
    return train.withCalls(calls);
  }
}
