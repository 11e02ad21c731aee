package org.marey.analysis.disruption;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Journey;
import org.marey.analysis.Solution;
import org.marey.analysis.Subnetwork;
import org.marey.analysis.TimeTransfer;
import org.marey.analysis.answer.TrainKey;
import org.marey.base.Limits;
import org.marey.solver.Status;
import org.marey.solver.events.Events;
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
  private final long release;

  /** The timetable has all its tracks. {@code held} says which connections must still be made. */
  public RemainingTimetable(Schedule timetable, int moment, Predicate<Link> held) {
    this.timetable = timetable;
    this.moment = moment;
    Network network = timetable.network();
    corridor = network.corridor().isPresent();
    release = new Resources(Events.of(timetable)).longestRelease();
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

  /**
   * The best times, as a schedule of the timetable's own network and with a bound on that scale. A
   * train arrives early only where that lets some train leave sooner.
   *
   * @param disrupted the {@link #network} with {@link Restrictions}
   */
  public Solution solve(Network disrupted, Schedule start, Inquiry inquiry, int shares) {
    return onOwnNetwork(solveAll(disrupted, start, inquiry, shares));
  }

  /**
   * The same among the times in which no train arrives early either. Few trains gain by that, so
   * only those that a solve has let arrive early are forbidden to, and it is then repeated.
   */
  public Solution solveWithNoneEarly(
      Network disrupted, Schedule start, Inquiry inquiry, int shares) {
    Network strict = disrupted;
    Solution found = new Solution(Status.UNKNOWN, null, timetable.delay());
    while (true) {
      Solution solved =
          solveAll(strict, found.schedule() == null ? start : found.schedule(), inquiry, shares);
      long bound = Math.max(found.bound(), onOwnNetwork(solved).bound());
      if (solved.schedule() == null) {
        return new Solution(
            found.schedule() == null ? solved.status() : found.status(), found.schedule(), bound);
      }
      Schedule planned = TimeTransfer.onto(strict, List.of(solved.schedule(), timetable));
      Schedule times =
          EarlyArrivals.forbid(solved.schedule(), planned)
              .map(valid -> TimeTransfer.onto(timetable.network(), valid))
              .orElse(found.schedule());
      Status status =
          times == null
              ? Status.UNKNOWN
              : times.delay() <= bound ? Status.OPTIMAL : Status.FEASIBLE;
      found = new Solution(status, times, bound);
      if (found.isSettled() || inquiry.isOver() || times != null && !solved.isSettled()) {
        return found;
      }
      strict = EarlyArrivals.restrictions(solved.schedule(), planned).applyTo(strict);
    }
  }

  private Solution onOwnNetwork(Solution solved) {
    if (solved.schedule() == null) {
      return new Solution(solved.status(), null, timetable.delay());
    }
    Schedule times = TimeTransfer.onto(timetable.network(), solved.schedule());
    long gap = solved.schedule().delay() - solved.bound();
    return new Solution(solved.status(), times, Math.max(timetable.delay(), times.delay() - gap));
  }

  /** Solves the trains that are not yet over, and gives a schedule of the disrupted network. */
  private Solution solveAll(Network disrupted, Schedule start, Inquiry inquiry, int shares) {
    int count = open.trains().size();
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
      return solved;
    }
    Schedule all = TimeTransfer.onto(disrupted, List.of(timetable, gates.leave(solved.schedule())));
    Schedule wishes = TimeTransfer.onto(disrupted, List.of(all, timetable));
    Schedule times = TimetableTracks.like(EarlyArrivals.avoidWhereFree(all, wishes), wishes);
    long gap = solved.schedule().delay() - solved.bound();
    return new Solution(solved.status(), times, times.delay() - gap);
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
