package org.marey.analysis.slots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.marey.analysis.NetworkWay;
import org.marey.base.InputException;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkTrain;

/** Works out the limits of a new train from those of the trains that a network has. */
public final class ExtraRun {
  private ExtraRun() {}

  /** Over the stations of the train that it is like. */
  public static NetworkTrain like(NetworkTrain like, String name) {
    return new NetworkTrain(like.line(), name, like.weight(), like.calls());
  }

  /**
   * Between two stations, along the train that it is like if that goes there, or else by the
   * shortest way that trains use. Each section has the running time of the train that it is like,
   * or where that does not run, of the middle one among the trains that do.
   *
   * @param names of its first station, any on the way, and its last
   */
  public static NetworkTrain between(
      Network network, NetworkTrain like, String name, List<String> names) throws InputException {
    NetworkWay way =
        NetworkWay.shortest(
            network,
            names,
            List.of(
                sections(List.of(like))::contains,
                sections(network.trains())::contains,
                any -> true));
    Call first = like.call(0).limits();
    List<NetworkCall> calls = new ArrayList<>();
    calls.add(
        new NetworkCall(
            way.stations().get(0),
            NetworkCall.NO_SECTION,
            new Call(0, 0, first.minDwell(), first.maxDwell(), 0, Call.NO_LATEST)));
    for (int leg = 0; leg < way.sections().size(); leg++) {
      calls.add(call(network, like, way.sections().get(leg), way.stations().get(leg + 1)));
    }
    return new NetworkTrain(
        network.section(way.sections().get(0)).line(), name, like.weight(), calls);
  }

  private static Set<Integer> sections(List<NetworkTrain> trains) {
    return trains.stream()
        .flatMap(train -> train.calls().stream())
        .map(NetworkCall::section)
        .collect(Collectors.toSet());
  }

  private static NetworkCall call(Network network, NetworkTrain like, int section, int end)
      throws InputException {
    for (List<NetworkTrain> models : List.of(List.of(like), network.trains())) {
      List<NetworkCall> along = new ArrayList<>();
      List<NetworkCall> against = new ArrayList<>();
      for (NetworkTrain model : models) {
        for (int index = 1; index <= model.lastCall(); index++) {
          NetworkCall call = model.call(index);
          if (call.section() == section && call.station() == end) {
            along.add(call);
          } else if (call.section() == section) {
            against.add(reversed(call, model.call(index - 1)));
          }
        }
      }
      List<NetworkCall> found = along.isEmpty() ? against : along;
      if (!found.isEmpty()) {
        found.sort(Comparator.comparingInt(call -> call.limits().minRun()));
        NetworkCall middle = found.get(found.size() / 2);
        return new NetworkCall(
            end, section, middle.limits(), middle.tracks(), 0, middle.stopLoss());
      }
    }
    throw new InputException(
        "No train runs between "
            + network.station(network.section(section).otherEnd(end)).name()
            + " and "
            + network.station(end).name()
            + ", so the running time there is not known.");
  }

  /** The run of one call, the other way, with the dwell of the call before it. */
  private static NetworkCall reversed(NetworkCall call, NetworkCall before) {
    Call run = call.limits();
    Call stay = before.limits();
    return new NetworkCall(
        before.station(),
        call.section(),
        new Call(run.minRun(), run.maxRun(), stay.minDwell(), stay.maxDwell(), 0, Call.NO_LATEST),
        List.of(),
        0,
        before.stopLoss());
  }
}
