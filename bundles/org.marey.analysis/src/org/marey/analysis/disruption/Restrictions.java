package org.marey.analysis.disruption;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.marey.base.Limits;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Section;

/**
 * Collects stricter limits for some calls of a network, each known by its train and its index.
 *
 * <p>A network has no window for an arrival. So a train that needs one gets a clock train, which
 * runs at a fixed time on a line of its own, and a connection to it with a minimum or a maximum.
 */
public final class Restrictions {
  private record CallChange(int train, int call, UnaryOperator<NetworkCall> change) {}

  private record ArrivalLimit(int train, int call, int time, boolean latest) {}

  private final List<CallChange> changes = new ArrayList<>();
  private final List<ArrivalLimit> arrivals = new ArrayList<>();

  /** Keeps a departure back until that time. */
  public void leaveNoSooner(int train, int call, int time) {
    narrow(train, call, time, Call.NO_LATEST);
  }

  /** Gives a departure a deadline. */
  public void leaveNoLater(int train, int call, int time) {
    narrow(train, call, 0, time);
  }

  /** Keeps an arrival back until that time. */
  public void arriveNoSooner(int train, int call, int time) {
    arrivals.add(new ArrivalLimit(train, call, time, false));
  }

  /** Gives an arrival a deadline. */
  public void arriveNoLater(int train, int call, int time) {
    arrivals.add(new ArrivalLimit(train, call, time, true));
  }

  /** Allows a call only these tracks. */
  public void useTracks(int train, int call, List<Integer> tracks) {
    changes.add(
        new CallChange(
            train,
            call,
            old ->
                new NetworkCall(
                    old.station(),
                    old.section(),
                    old.limits(),
                    tracks,
                    old.stopWeight(),
                    old.stopLoss())));
  }

  /** Leads a train to a call over another section between the same stations. */
  public void runOver(int train, int call, int section) {
    changes.add(
        new CallChange(
            train,
            call,
            old ->
                new NetworkCall(
                    old.station(),
                    section,
                    old.limits(),
                    old.tracks(),
                    old.stopWeight(),
                    old.stopLoss())));
  }

  /** The network's own trains keep their indices, and any clock trains follow them. */
  public Network applyTo(Network network) {
    List<NetworkTrain> trains = new ArrayList<>(network.trains());
    for (CallChange one : changes) {
      NetworkTrain train = trains.get(one.train());
      List<NetworkCall> calls = new ArrayList<>(train.calls());
      calls.set(one.call(), one.change().apply(calls.get(one.call())));
      trains.set(one.train(), train.withCalls(calls));
    }
    List<NetworkStation> stations = new ArrayList<>(network.stations());
    List<Section> sections = new ArrayList<>(network.sections());
    List<Link> links = new ArrayList<>(network.links());
    Map<Integer, Integer> clocks = new HashMap<>();
    for (ArrivalLimit limit : arrivals) {
      int time = trains.get(limit.train()).requestedDeparture();
      if (clocks.putIfAbsent(limit.train(), trains.size()) == null) {
        trains.add(clockTrain(time, stations, sections));
      }
      int lead = time - limit.time();
      links.add(
          new Link(
              Link.Kind.CONNECTION,
              limit.train(),
              limit.call(),
              clocks.get(limit.train()),
              0,
              limit.latest() ? lead : Math.min(lead, -2 * Limits.TIME),
              limit.latest() ? Link.NO_MAX : lead));
    }
    return new Network(
        stations, sections, trains, links, network.crossings(), network.fixedDispatch());
  }

  /** Adds its line to the lists. */
  private static NetworkTrain clockTrain(
      int time, List<NetworkStation> stations, List<Section> sections) {
    int first = stations.size();
    // No plan has a line break in a name.
    String name = "Clock\n" + first;
    stations.add(new NetworkStation(name, name + " start", 1, 0, 1, 1));
    stations.add(new NetworkStation(name, name + " end", 1, 0, 1, 1));
    sections.add(new Section(name, first, first + 1, false, false, false, false));
    Call pinned = new Call(0, 0, 0, 0, time, time);
    return new NetworkTrain(
        name,
        name,
        1,
        List.of(
            new NetworkCall(first, NetworkCall.NO_SECTION, pinned),
            new NetworkCall(first + 1, sections.size() - 1, pinned)));
  }

  private void narrow(int train, int call, int earliest, int latest) {
    changes.add(
        new CallChange(
            train,
            call,
            old ->
                old.withLimits(
                    old.limits()
                        .withWindow(
                            Math.max(earliest, old.limits().earliestDeparture()),
                            Math.min(latest, old.limits().latestDeparture())))));
  }
}
