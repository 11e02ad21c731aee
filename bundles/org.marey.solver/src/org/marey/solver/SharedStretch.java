package org.marey.solver;

import java.util.ArrayList;
import java.util.List;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Overtake;
import org.marey.solver.snapshot.Section;

/**
 * An overtake as a rule sees it. In a network, the corridor holds just the two trains, in plan
 * order, on the sections around the station that both run one after another.
 */
record SharedStretch(Corridor corridor, int overtaken, int overtaker, int station) {
  /** One for each two calls of the trains at the station at which an overtake is possible. */
  static List<SharedStretch> around(Network network, int overtaken, int overtaker, int station) {
    NetworkTrain leader = network.train(overtaken);
    NetworkTrain follower = network.train(overtaker);
    List<SharedStretch> found = new ArrayList<>();
    for (int call = 1; call <= leader.lastCall(); call++) {
      for (int otherCall = 1;
          leader.call(call).station() == station && otherCall <= follower.lastCall();
          otherCall++) {
        if (Overtake.isPossible(network, overtaken, call, overtaker, otherCall)) {
          found.add(of(network, overtaken, call, overtaker, otherCall));
        }
      }
    }
    return found;
  }

  private static SharedStretch of(
      Network network, int overtaken, int call, int overtaker, int otherCall) {
    NetworkTrain leader = network.train(overtaken);
    NetworkTrain follower = network.train(overtaker);
    int before = 1;
    while (comeAlike(leader, call - before, follower, otherCall - before)) {
      before++;
    }
    int after = 0;
    while (comeAlike(leader, call + after + 1, follower, otherCall + after + 1)) {
      after++;
    }
    List<CorridorStation> stations = new ArrayList<>();
    for (NetworkCall visit : leader.calls().subList(call - before, call + after + 1)) {
      NetworkStation station = network.station(visit.station());
      stations.add(new CorridorStation(station.name(), station.lastTrack(), station.headway()));
    }
    CorridorTrain ahead = cut(leader, call - before, stations.size());
    CorridorTrain behind = cut(follower, otherCall - before, stations.size());
    Section section = network.section(leader.call(call).section());
    boolean inOrder = overtaken < overtaker;
    Corridor corridor =
        new Corridor(
            section.line(),
            section.to() == leader.call(call).station() ? Direction.FORWARD : Direction.BACKWARD,
            stations,
            inOrder ? List.of(ahead, behind) : List.of(behind, ahead),
            network.fixedDispatch() && call == before && otherCall == before);
    return new SharedStretch(corridor, inOrder ? 0 : 1, inOrder ? 1 : 0, before);
  }

  /** Whether both have such a call, and come to it over one section. */
  private static boolean comeAlike(NetworkTrain one, int call, NetworkTrain other, int otherCall) {
    return Math.min(call, otherCall) > 0
        && call <= one.lastCall()
        && otherCall <= other.lastCall()
        && one.call(call).section() == other.call(otherCall).section();
  }

  /** It asks to leave the first of these calls when it would if it ran alone. */
  private static CorridorTrain cut(NetworkTrain train, int first, int count) {
    Call start = train.call(first).limits();
    List<Call> calls = new ArrayList<>(count);
    calls.add(start.withWindow(train.departuresAlone()[first], start.latestDeparture()));
    for (int call = first + 1; call < first + count; call++) {
      calls.add(train.call(call).limits());
    }
    return new CorridorTrain(train.name(), train.weight(), 0, calls);
  }
}
