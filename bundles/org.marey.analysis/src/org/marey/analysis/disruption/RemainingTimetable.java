package org.marey.analysis.disruption;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Journey;
import org.marey.analysis.Solution;
import org.marey.analysis.Subnetwork;
import org.marey.analysis.TimeTransfer;
import org.marey.analysis.answer.TrainKey;
import org.marey.analysis.order.TimetableGraph;
import org.marey.base.Limits;
import org.marey.solver.events.Events;
import org.marey.solver.events.Precedences;
import org.marey.solver.events.Resources;
import org.marey.solver.events.TimetableTracks;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * Turns what is still open of a timetable at some moment into a network to solve. The past is
 * pinned, no departure is before its time, and any train can be held anywhere. Of the links, only
 * the minimums of turns and of chosen connections hold.
 */
public final class RemainingTimetable {
  /** The moment before which nothing happens, so that all is open. */
  public static final int START_OF_DAY = Integer.MIN_VALUE;

  private final Schedule timetable;
  private final int moment;
  private final boolean corridor;
  private final Network open;

  /** The timetable has all its tracks. {@code held} says which connections must still be made. */
  public RemainingTimetable(Schedule timetable, int moment, Predicate<Link> held) {
    this.timetable = timetable;
    this.moment = moment;
    Network network = timetable.network();
    corridor = network.corridor().isPresent();
    List<Link> links =
        network.links().stream()
            .filter(
                link ->
                    link.kind() == Link.Kind.TURN
                        || link.kind() == Link.Kind.CONNECTION && held.test(link))
            .map(
                link ->
                    new Link(
                        link.kind(),
                        link.train(),
                        link.call(),
                        link.toTrain(),
                        link.toCall(),
                        link.min(),
                        Link.NO_MAX))
            .toList();
    open =
        network
            .withTrains(Journey.all(List.of(timetable)).map(this::opened).toList(), links)
            .withFixedDispatch(false);
  }

  /** With all the timetable's trains, at their indices. */
  public Network network() {
    return open;
  }

  /** The network with some calls changed, each known by its train and its index. */
  public static Network changing(
      Network network, Map<List<Integer>, UnaryOperator<NetworkCall>> changes) {
    List<NetworkTrain> trains = new ArrayList<>(network.trains());
    changes.forEach(
        (place, change) -> {
          NetworkTrain train = trains.get(place.get(0));
          List<NetworkCall> calls = new ArrayList<>(train.calls());
          calls.set(place.get(1), change.apply(calls.get(place.get(1))));
          trains.set(place.get(0), train.withCalls(calls));
        });
    return network.withTrains(trains, network.links());
  }

  /** Keeps a call's departure back until that time. */
  public static UnaryOperator<NetworkCall> notBefore(int time) {
    return call ->
        call.withLimits(
            call.limits()
                .withWindow(
                    Math.max(time, call.limits().earliestDeparture()),
                    call.limits().latestDeparture()));
  }

  /**
   * The best times, as a schedule of the timetable's own network and with a bound on that scale.
   *
   * @param disrupted the {@link #network} with stricter limits, and perhaps more trains at its end
   */
  public Solution solve(Network disrupted, Schedule start, Inquiry inquiry, int shares) {
    int count = open.trains().size();
    long release = new Resources(Events.of(timetable)).longestRelease();
    BitSet linked = new BitSet();
    open.links().stream()
        .filter(link -> link.kind() == Link.Kind.CONNECTION && end(link.toTrain()) >= moment)
        .forEach(link -> linked.set(link.train()));
    Network active =
        Subnetwork.where(
            disrupted,
            train -> train >= count || linked.get(train) || end(train) + release > moment);
    FirstArrivalWindows gates = new FirstArrivalWindows(active, windows(active), corridor);
    Solution solved =
        inquiry.solve(
            gates.network(), List.of(gates.enter(TimeTransfer.onto(active, start))), shares);
    if (solved.schedule() == null) {
      return new Solution(solved.status(), null, timetable.delay());
    }
    Schedule all = TimeTransfer.onto(disrupted, List.of(timetable, gates.leave(solved.schedule())));
    Schedule wishes = TimeTransfer.onto(disrupted, List.of(all, timetable));
    Schedule times =
        TimeTransfer.onto(
            timetable.network(), TimetableTracks.like(arrivingAsPlanned(all, wishes), wishes));
    long gap = solved.schedule().delay() - solved.bound();
    return new Solution(solved.status(), times, Math.max(timetable.delay(), times.delay() - gap));
  }

  private int end(int train) {
    return timetable.departureOfCall(train, open.train(train).lastCall());
  }

  /** A train that has yet to start takes its track no earlier than planned, or already has it. */
  private Map<Integer, FirstArrivalWindows.Window> windows(Network active) {
    Map<Integer, FirstArrivalWindows.Window> windows = new HashMap<>();
    Set<TrainKey> known = open.trains().stream().map(TrainKey::of).collect(Collectors.toSet());
    for (Journey journey : Journey.all(List.of(TimeTransfer.onto(active, timetable))).toList()) {
      if (moment != START_OF_DAY
          && known.contains(journey.key())
          && journey.start() >= moment
          && active.turnsFrom(journey.index()) == Network.NO_TRAIN) {
        windows.put(
            journey.index(),
            new FirstArrivalWindows.Window(journey.arrival(0), journey.arrival(0) <= moment));
      }
    }
    return windows;
  }

  /** The solver runs each train as fast as it may. This slows it to its plan where that is free. */
  private static Schedule arrivingAsPlanned(Schedule solved, Schedule planned) {
    TimetableGraph graph = new TimetableGraph(solved);
    int[] wished = Events.of(planned).times(planned);
    Precedences arcs = new Precedences(graph.count());
    int[] negated = new int[graph.count()];
    int[] floors = new int[negated.length];
    for (int event = 0; event < negated.length; event++) {
      for (TimetableGraph.Gap gap : graph.gaps(event)) {
        arcs.add(gap.earlier(), event, gap.seconds());
      }
      if (graph.isDeparture(event)) {
        int loss = graph.time(event) > graph.time(event - 1) ? graph.limits(event).stopLoss() : 0;
        arcs.add(event - 1, event, Math.max(graph.leastStep(event), loss));
      }
      negated[event] = -graph.time(event);
      floors[event] =
          graph.isDeparture(event) ? negated[event] : Math.min(negated[event], -wished[event]);
    }
    int[] latest = arcs.reversed().earliest(negated, floors);
    Arrays.setAll(latest, event -> negated[event] - latest[event]);
    return graph.delayedBy(latest);
  }

  private NetworkTrain opened(Journey journey) {
    List<NetworkCall> calls = new ArrayList<>();
    for (NetworkCall call : journey.train().calls()) {
      int index = calls.size();
      int arrival = journey.arrival(index);
      int departure = journey.departure(index);
      int minRun = 0;
      int maxRun = 0;
      if (index > 0) {
        int left = journey.departure(index - 1);
        minRun = left < moment ? arrival - left : call.limits().minRun();
        maxRun = left < moment && arrival <= moment ? minRun : Math.max(minRun, Limits.TIME);
      }
      boolean past = departure < moment;
      calls.add(
          new NetworkCall(
              call.station(),
              call.section(),
              new Call(
                  minRun,
                  maxRun,
                  past ? departure - arrival : call.limits().minDwell(),
                  past ? departure - arrival : 2 * Limits.TIME,
                  departure,
                  past ? departure : Call.NO_LATEST),
              // In a corridor all tracks are alike.
              arrival < moment && !corridor ? List.of(journey.track(index)) : call.tracks(),
              call.stopWeight(),
              call.stopLoss()));
    }
    return journey.train().withCalls(calls);
  }
}
