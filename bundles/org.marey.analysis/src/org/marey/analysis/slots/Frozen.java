package org.marey.analysis.slots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.marey.analysis.Journey;
import org.marey.planning.times.Schedules;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/** A timetable whose trains may not move, as a corridor that a new train can be solved into. */
final class Frozen {
  private final SlotRequest request;
  private final Schedule timetable;
  private final List<Integer> near;
  private final Corridor pinned;

  Frozen(SlotRequest request) {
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
    Schedule untracked = times.build();
    for (int station = target.train(added).firstStation();
        target.train(added).visits(station);
        station++) {
      if (!keepTracks(untracked, times, station)) {
        dealTracks(untracked, times, station);
      }
    }
    return times.build();
  }

  /** Finds the new train a track that no other holds meanwhile. */
  private boolean keepTracks(Schedule joined, Schedule.Builder times, int station) {
    int added = joined.corridor().trains().size() - 1;
    CorridorStation place = joined.corridor().station(station);
    Set<Integer> taken = new HashSet<>();
    for (int other : near) {
      if (joined.corridor().train(other).visits(station)
          && joined.arrival(other, station) < joined.departure(added, station) + place.headway()
          && joined.arrival(added, station) < joined.departure(other, station) + place.headway()) {
        taken.add(joined.track(other, station));
      }
    }
    OptionalInt free =
        IntStream.rangeClosed(1, place.tracks())
            .filter(track -> !taken.contains(track))
            .findFirst();
    free.ifPresent(track -> times.track(added, station, track));
    return free.isPresent();
  }

  /** In order of arrival any free track will do, so each train keeps its own if it can. */
  private static void dealTracks(Schedule joined, Schedule.Builder times, int station) {
    CorridorStation place = joined.corridor().station(station);
    int[] freeFrom = new int[place.tracks()];
    Arrays.fill(freeFrom, Integer.MIN_VALUE);
    List<Integer> arrivals =
        Journey.all(List.of(joined))
            .filter(one -> one.train().visits(station))
            .map(Journey::index)
            .sorted(Comparator.comparingInt(train -> joined.arrival(train, station)))
            .toList();
    for (int train : arrivals) {
      int track = Math.max(0, joined.track(train, station) - 1);
      for (int tried = 0;
          tried < freeFrom.length && freeFrom[track] > joined.arrival(train, station);
          tried++) {
        track = (track + 1) % freeFrom.length;
      }
      freeFrom[track] = joined.departure(train, station) + place.headway();
      times.track(train, station, track + 1);
    }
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
