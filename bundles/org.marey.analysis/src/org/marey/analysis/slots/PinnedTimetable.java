package org.marey.analysis.slots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.marey.analysis.Journey;
import org.marey.analysis.Subnetwork;
import org.marey.analysis.TimeTransfer;
import org.marey.solver.events.TimetableTracks;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.FlatCrossing;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * Turns a timetable into a network whose trains cannot move, so that a new train can be solved into
 * it.
 */
final class PinnedTimetable {
  /** A train that comes within so many seconds of the new one is near it. */
  private static final int NEAR = 900;

  private final SlotRequest request;
  private final Schedule timetable;

  /** On a plain line all tracks are alike, so that they can be dealt again afterwards. */
  private final boolean keepsTracks;

  PinnedTimetable(SlotRequest request, Schedule timetable, boolean keepsTracks) {
    this.request = request;
    this.timetable = timetable;
    this.keepsTracks = keepsTracks;
  }

  /** The trains that one could meet which leaves between these times. */
  Network near(int earliest, int latest) {
    Network network = timetable.network();
    long[][] reach = reach(earliest, latest, true);
    Network near =
        Subnetwork.where(network, train -> mayMeet(new Journey(timetable, train), reach));
    return near.withTrains(
            Journey.all(List.of(TimeTransfer.onto(near, timetable))).map(this::pin).toList(),
            near.links().stream().filter(link -> link.kind() == Link.Kind.TURN).toList())
        .withFixedDispatch(false);
  }

  /**
   * All trains and links, with only those trains free that are near one which leaves at that time.
   */
  Network freeNear(int time) {
    Network network = timetable.network();
    long[][] reach = reach(time - NEAR, time + NEAR, false);
    List<NetworkTrain> trains = new ArrayList<>();
    for (Journey journey : Journey.all(List.of(timetable)).toList()) {
      trains.add(
          mayMeet(journey, reach)
              ? journey.train()
              : keepingRequest(pin(journey), journey.train()));
    }
    return network.withTrains(trains, network.links());
  }

  /** A fixed dispatch goes by the requests. The later calls hold the train to its times. */
  private static NetworkTrain keepingRequest(NetworkTrain pinned, NetworkTrain train) {
    List<NetworkCall> calls = new ArrayList<>(pinned.calls());
    Call first = pinned.call(0).limits();
    calls.set(
        0,
        pinned
            .call(0)
            .withLimits(first.withWindow(train.requestedDeparture(), first.latestDeparture())));
    return pinned.withCalls(calls);
  }

  /**
   * * With the new train. Empty where a fixed dispatch order leaves a train with this request no
   * time to leave between those times.
   */
  Optional<Network> with(Network near, int requested, int from, int to) {
    int earliest = Math.max(from, requested);
    int latest = to;
    NetworkTrain extra = request.extra();
    for (Journey other : Journey.all(List.of(timetable)).toList()) {
      if (timetable.network().fixedDispatch()
          && other.train().call(0).station() == extra.call(0).station()
          && other.train().call(1).section() == extra.call(1).section()) {
        if (other.train().requestedDeparture() <= requested) {
          earliest = Math.max(earliest, other.start());
        } else {
          latest = Math.min(latest, other.start());
        }
      }
    }
    return earliest > latest
        ? Optional.empty()
        : Optional.of(request.joining(near, earliest, latest));
  }

  /** The whole timetable with the new train's times, as a schedule of the plan's own limits. */
  Schedule withNewTrain(Schedule solved, Network target) {
    Schedule joined = TimeTransfer.onto(target, List.of(solved, timetable));
    if (keepsTracks) {
      return joined;
    }
    int added = target.trains().size() - 1;
    Schedule.Builder untracked = joined.toBuilder();
    new Journey(joined, added)
        .calls()
        .forEach(call -> untracked.trackOfCall(added, call, Schedule.NO_TRACK));
    return TimetableTracks.complete(untracked.build());
  }

  /**
   * For each station, the first and last time at which the new train can bind another there.
   *
   * @param slowly whether it may use its longest runs and dwells
   */
  private long[][] reach(int earliest, int latest, boolean slowly) {
    Network network = timetable.network();
    long[][] reach = new long[network.stations().size()][];
    long margin =
        Math.max(
            network.stations().stream()
                .mapToInt(one -> Math.max(one.headway(), one.clearance()))
                .max()
                .orElse(0),
            network.crossings().stream().mapToInt(FlatCrossing::gap).max().orElse(0));
    List<NetworkCall> calls = request.extra().calls();
    long soonest = (long) earliest - calls.get(0).limits().maxDwell();
    long last = latest;
    for (int index = 0; index < calls.size(); index++) {
      NetworkCall call = calls.get(index);
      if (index > 0) {
        soonest += call.limits().minRun();
        Call limits = call.limits();
        last +=
            slowly
                ? (long) limits.maxRun() + limits.maxDwell()
                : limits.minRun() + limits.minDwell();
      }
      long[] known = reach[call.station()];
      reach[call.station()] =
          new long[] {known == null ? soonest - margin : known[0], last + margin};
      soonest = index == 0 ? earliest : soonest + call.limits().minDwell();
    }
    return reach;
  }

  /** Whether it is near in time at a station, or is ahead at one station and behind at another. */
  private static boolean mayMeet(Journey other, long[][] reach) {
    boolean ahead = true;
    boolean behind = true;
    for (int call = 0; call <= other.train().lastCall(); call++) {
      long[] span = reach[other.train().call(call).station()];
      if (span != null) {
        ahead &= other.departure(call) <= span[0];
        behind &= other.arrival(call) >= span[1];
      }
    }
    return !ahead && !behind;
  }

  private NetworkTrain pin(Journey journey) {
    List<NetworkCall> calls = new ArrayList<>();
    for (NetworkCall call : journey.train().calls()) {
      int index = calls.size();
      int departure = journey.departure(index);
      int dwell = departure - journey.arrival(index);
      int run = index == 0 ? 0 : journey.arrival(index) - journey.departure(index - 1);
      calls.add(
          new NetworkCall(
              call.station(),
              call.section(),
              new Call(run, run, dwell, dwell, departure, departure),
              keepsTracks ? List.of(journey.track(index)) : List.of(),
              0,
              0));
    }
    return journey.train().withCalls(calls);
  }
}
