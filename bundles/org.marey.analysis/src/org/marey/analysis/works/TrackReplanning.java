package org.marey.analysis.works;

import java.util.ArrayList;
import java.util.List;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Journey;
import org.marey.analysis.Period;
import org.marey.analysis.Solution;
import org.marey.analysis.order.TimetableGraph;
import org.marey.base.Limits;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.solver.snapshot.Section;

/**
 * Plans around a closed station track by standing a works train on it, one for each direction that
 * has a track of that number. It comes and goes over a siding of its own, at no cost.
 */
final class TrackReplanning extends Replanning {
  /** How many headways early a works train may come, to find a gap between other arrivals. */
  private static final int LEEWAY = 10;

  /** The time for which a train, or the two of a turn, hold the track. */
  private record Stay(int train, int call, int from, int until) {}

  private final NetworkStation station;

  TrackReplanning(Works works, Period period, Inquiry inquiry) {
    super(works, period, inquiry);
    station = timetable.network().station(closure.station());
  }

  @Override
  List<Integer> inTheWay(Schedule times, TimetableGraph events) {
    return stays(times).stream()
        .filter(stay -> timetable.arrivalOfCall(stay.train(), stay.call()) > knownAt)
        .map(stay -> events.departure(stay.train(), stay.call()) - 1)
        .toList();
  }

  @Override
  void improve(int shares) {
    Network open = remaining.network();
    List<NetworkStation> stations = new ArrayList<>(open.stations());
    List<Section> sections = new ArrayList<>(open.sections());
    List<NetworkTrain> trains = new ArrayList<>(open.trains());
    boolean shared = closure.track() > station.tracks();
    for (boolean forward : shared ? List.of(true) : List.of(true, false)) {
      // No plan has a line break in a name.
      String name = "Works\n" + forward;
      int siding = stations.size();
      for (int end = 0; end < 2; end++) {
        stations.add(new NetworkStation(name, name + end, 1, 0, 1, 1));
      }
      sections.add(new Section(name, siding, closure.station(), false, false, false, !forward));
      sections.add(new Section(name, closure.station(), siding + 1, false, false, !forward, false));
      int start =
          stays(timetable).stream()
              .filter(
                  stay ->
                      stay.from() <= knownAt
                          && (shared || open.arrivesForward(stay.train(), stay.call()) == forward))
              .mapToInt(Stay::until)
              .reduce(period.from(), Math::max);
      trains.add(new NetworkTrain(name, name, 1, calls(siding, sections.size() - 2, start)));
    }
    Solution solved =
        remaining.solve(
            new Network(stations, sections, trains, open.links(), open.crossings(), false),
            best(),
            inquiry,
            shares);
    raiseBound(solved.bound());
    if (solved.schedule() != null) {
      offer(solved.schedule());
    }
  }

  private List<NetworkCall> calls(int siding, int section, int start) {
    int leaves = Math.max(start, period.to() - station.headway());
    return List.of(
        new NetworkCall(
            siding,
            NetworkCall.NO_SECTION,
            new Call(0, 0, 0, 0, Math.max(0, start - LEEWAY * station.headway()), start)),
        new NetworkCall(
            closure.station(),
            section,
            new Call(0, 0, 0, Limits.TIME, leaves, Call.NO_LATEST),
            List.of(closure.track()),
            0,
            0),
        new NetworkCall(
            siding + 1,
            section + 1,
            new Call(0, 0, 0, 2 * Limits.TIME, leaves + Limits.TIME, Call.NO_LATEST)));
  }

  /** Those on the closed track in the period. */
  private List<Stay> stays(Schedule times) {
    List<Stay> stays = new ArrayList<>();
    Network network = times.network();
    for (Journey journey : Journey.all(List.of(times)).toList()) {
      int next = network.turnsInto(journey.index());
      int last = journey.train().lastCall();
      for (int call = network.turnsFrom(journey.index()) == Network.NO_TRAIN ? 0 : 1;
          call <= last;
          call++) {
        int until =
            station.headway()
                + (call == last && next != Network.NO_TRAIN
                    ? times.departureOfCall(next, 0)
                    : journey.departure(call));
        if (journey.train().call(call).station() == closure.station()
            && journey.track(call) == closure.track()
            && journey.arrival(call) < period.to()
            && until > period.from()) {
          stays.add(new Stay(journey.index(), call, journey.arrival(call), until));
        }
      }
    }
    return stays;
  }
}
