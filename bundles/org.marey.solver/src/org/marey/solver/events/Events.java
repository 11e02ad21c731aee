package org.marey.solver.events;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.marey.base.Limits;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.FlatCrossing;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * Numbers the arrivals and departures of a network, and holds the limits that do not depend on any
 * choice. A train's events are consecutive: arrivals are even, and each departure follows its
 * arrival. Immutable.
 */
public class Events {
  /** The most time between two events where the plan sets no limit. */
  public static final int UNLIMITED = Limits.TIMETABLE_TIME;

  final int[] start;
  final int[] trainOf;
  final int[] minGap;
  final int[] maxGap;
  final int[] floor;
  final int[] ceiling;

  /** The departures that count in the delay, and where each train's begin in that list. */
  final int[] weighted;

  final int[] weightedStart;
  final int[] weight;

  private final Network network;
  private final int[] stopLoss;
  private final int[] dispatchedAfter;
  private final Precedences links;
  private final long forcedDelay;
  private final boolean feasible;

  /**
   * Trains keep the numbers that they have in the network.
   *
   * @throws IllegalArgumentException if the times could overflow
   */
  public Events(Network network) {
    this(network, true);
  }

  private Events(Network network, boolean searched) {
    this.network = network;
    start = new int[network.trains().size() + 1];
    for (int train = 0; train < trains(); train++) {
      start[train + 1] = start[train] + 2 * network.train(train).calls().size();
    }
    int count = start[trains()];
    trainOf = new int[count];
    minGap = new int[count];
    maxGap = new int[count];
    floor = new int[count];
    ceiling = new int[count];
    weight = new int[count];
    stopLoss = new int[count / 2];
    if (searched && longestPath(false) > Integer.MAX_VALUE / 2) {
      throw new IllegalArgumentException(
          "its trains, one after another, would run for more than 30 years");
    }
    Ints departures = new Ints();
    weightedStart = new int[start.length];
    for (int train = 0; train < trains(); train++) {
      copyLimits(train, departures);
      tighten(train);
      weightedStart[train + 1] = departures.size();
    }
    weighted = departures.toArray();
    dispatchedAfter = dispatchOrder();
    links = new Precedences(count);
    for (Link link : network.links()) {
      addLink(link, links);
    }
    feasible = keepsOwnLimits() && (links.size() == 0 || raiseFloorsToLinks() && keepsOwnLimits());
    long objective = 0;
    for (int event : weighted) {
      objective += (long) weight[event] * floor[event];
    }
    forcedDelay = objective - network.objectiveAlone();
  }

  /** For reading a timetable that exists. Its times fit, so no network is refused as too long. */
  public static Events of(Schedule timetable) {
    return new Events(timetable.network(), false);
  }

  /** Whose events these are. */
  public final Network network() {
    return network;
  }

  public final int trains() {
    return start.length - 1;
  }

  public final int count() {
    return floor.length;
  }

  /** The train's first arrival. */
  public final int first(int train) {
    return start[train];
  }

  /** The train's last departure. */
  public final int last(int train) {
    return start[train + 1] - 1;
  }

  public final int arrivalOfCall(int train, int call) {
    return start[train] + 2 * call;
  }

  public final int departureOfCall(int train, int call) {
    return start[train] + 2 * call + 1;
  }

  public final int trainOf(int event) {
    return trainOf[event];
  }

  /** The index of the event's call in its train. */
  public final int callOf(int event) {
    return event - start[trainOf[event]] >> 1;
  }

  public final int stationOf(int event) {
    return network.train(trainOf[event]).call(callOf(event)).station();
  }

  /** The earliest time that the trains' own limits and the links allow. */
  public final int floor(int event) {
    return floor[event];
  }

  /** The latest time that the train's own limits allow, or {@link Call#NO_LATEST}. */
  public final int ceiling(int event) {
    return ceiling[event];
  }

  /** The least time to the train's next event. */
  public final int minGap(int event) {
    return minGap[event];
  }

  /** The most time to the train's next event, up to {@link #UNLIMITED}. */
  public final int maxGap(int event) {
    return maxGap[event];
  }

  /**
   * Where the train may both pass and stop after this arrival, the least dwell of a stop; else 0.
   * Where it has no such choice, the gaps hold the stop loss.
   */
  public final int stopLoss(int arrival) {
    return stopLoss[arrival >> 1];
  }

  /** How many times the event's lateness counts in the delay. */
  public final int weight(int event) {
    return weight[event];
  }

  /** The delay of the floors. A timetable's delay is this plus the {@link #cost} of each train. */
  public final long forcedDelay() {
    return forcedDelay;
  }

  /** The train's weighted lateness against the floors, for times by event. */
  public final long cost(int train, int[] times) {
    return cost(train, times, 0);
  }

  /** The same, for times that begin with those of event {@code offset}. */
  public final long cost(int train, int[] times, int offset) {
    long cost = 0;
    for (int index = weightedStart[train]; index < weightedStart[train + 1]; index++) {
      int event = weighted[index];
      cost += (long) weight[event] * (times[event - offset] - floor[event]);
    }
    return cost;
  }

  /** Whether the trains' own limits and the links can all hold. If not, the floors mean nothing. */
  public final boolean isFeasible() {
    return feasible;
  }

  /** Whatever choices are made, no earliest time is later than this. */
  public final long horizon() {
    return longestPath(true);
  }

  /** The arcs of all turns, connections and intervals. */
  public final Precedences links() {
    return links;
  }

  /** The train that fixed dispatch sends off just before this one, or {@link Network#NO_TRAIN}. */
  public final int dispatchedAfter(int train) {
    return dispatchedAfter[train];
  }

  /** The arc that keeps the train behind {@link #dispatchedAfter}, if there is such a train. */
  public final void addDispatch(int train, Arcs arcs) {
    int before = dispatchedAfter[train];
    if (before != Network.NO_TRAIN) {
      int headway = network.station(stationOf(first(train))).headway();
      arcs.add(
          first(before) + 1, first(train) + 1, network.areStrangers(before, train) ? headway : 0);
    }
  }

  /** The arcs of the train's running and dwell times. */
  public final void addGaps(int train, Arcs arcs) {
    for (int event = first(train); event < last(train); event++) {
      arcs.add(event, event + 1, minGap[event]);
      if (maxGap[event] < UNLIMITED) {
        arcs.add(event + 1, event, -maxGap[event]);
      }
    }
  }

  /** The arcs of one link. */
  public final void addLink(Link link, Arcs arcs) {
    int from = first(link.train());
    int to = first(link.toTrain());
    if (link.call() == Link.EVERY_CALL) {
      for (int offset = 0; from + offset <= last(link.train()); offset++) {
        addRange(from + offset, to + offset, link, arcs);
      }
      return;
    }
    from += 2 * link.call();
    to += 2 * link.toCall();
    addRange(link.kind() == Link.Kind.INTERVAL ? from + 1 : from, to + 1, link, arcs);
    if (link.kind() == Link.Kind.TURN) {
      arcs.add(from + 1, to, 0);
      arcs.add(to, from + 1, 0);
    }
  }

  /** The schedule's times, by event. */
  public final int[] times(Schedule schedule) {
    int[] times = new int[count()];
    for (int train = 0; train < trains(); train++) {
      for (int call = 0, event = first(train); event < last(train); call++, event += 2) {
        times[event] = schedule.arrivalOfCall(train, call);
        times[event + 1] = schedule.departureOfCall(train, call);
      }
    }
    return times;
  }

  /** A schedule with these times by event, and no tracks yet. */
  public final Schedule.Builder schedule(int[] times) {
    Schedule.Builder schedule = Schedule.builder(network);
    for (int train = 0; train < trains(); train++) {
      for (int call = 0, event = first(train); event < last(train); call++, event += 2) {
        schedule.timesOfCall(train, call, times[event], times[event + 1]);
      }
    }
    return schedule;
  }

  private static void addRange(int earlier, int later, Link link, Arcs arcs) {
    arcs.add(earlier, later, link.min());
    if (link.hasMax()) {
      arcs.add(later, earlier, -link.max());
    }
  }

  /**
   * No longest path is longer than one that leaves every event by its longest arc. To take an
   * interval at each call, a path must keep going back, which only a contrived plan allows.
   */
  private long longestPath(boolean atEachCall) {
    int[] longestWait = new int[network.stations().size()];
    for (int station = 0; station < longestWait.length; station++) {
      longestWait[station] = network.station(station).headway();
    }
    for (FlatCrossing crossing : network.crossings()) {
      longestWait[crossing.station()] = Math.max(longestWait[crossing.station()], crossing.gap());
    }
    long span = 0;
    int latestRelease = 0;
    for (NetworkTrain train : network.trains()) {
      for (NetworkCall call : train.calls()) {
        int wait = longestWait[call.station()];
        span += (long) wait + Math.max(wait, network.station(call.station()).clearance());
        span += (long) Math.max(call.limits().minDwell(), call.stopLoss()) + call.limits().minRun();
        latestRelease = Math.max(latestRelease, call.limits().earliestDeparture());
      }
    }
    for (Link link : network.links()) {
      boolean repeats = atEachCall && link.call() == Link.EVERY_CALL && link.min() != link.max();
      long times = repeats ? 2L * network.train(link.train()).calls().size() : 1;
      span += times * Math.max(0, Math.max((long) link.min(), -(long) link.max()));
    }
    return span + latestRelease;
  }

  private void copyLimits(int index, Ints weightedDepartures) {
    NetworkTrain train = network.train(index);
    Arrays.fill(trainOf, first(index), last(index) + 1, index);
    for (int place = 0; place <= train.lastCall(); place++) {
      Call call = train.call(place).limits();
      int arrival = arrivalOfCall(index, place);
      boolean turns =
          place == 0 && network.turnsFrom(index) != Network.NO_TRAIN
              || place == train.lastCall() && network.turnsInto(index) != Network.NO_TRAIN;
      minGap[arrival] = call.minDwell();
      maxGap[arrival] = turns ? UNLIMITED : Math.min(call.maxDwell(), UNLIMITED);
      applyStopLoss(arrival, train.call(place).stopLoss());
      if (place > 0) {
        minGap[arrival - 1] = call.minRun();
        maxGap[arrival - 1] = Math.min(call.maxRun(), UNLIMITED);
      }
      floor[arrival] = call.earliestDeparture() - maxGap[arrival];
      floor[arrival + 1] = call.earliestDeparture();
      ceiling[arrival] = Call.NO_LATEST;
      ceiling[arrival + 1] = call.latestDeparture();
      weight[arrival + 1] = train.weightOf(place);
      if (weight[arrival + 1] > 0) {
        weightedDepartures.add(arrival + 1);
      }
    }
  }

  private void applyStopLoss(int arrival, int loss) {
    if (minGap[arrival] > 0) {
      minGap[arrival] = Math.max(minGap[arrival], loss);
    } else if (loss > maxGap[arrival]) {
      maxGap[arrival] = 0;
    } else if (loss > 1) {
      stopLoss[arrival >> 1] = loss;
    }
  }

  private void tighten(int train) {
    for (int event = first(train); event < last(train); event++) {
      floor[event + 1] = Math.max(floor[event + 1], floor[event] + minGap[event]);
      ceiling[event + 1] =
          (int) Math.min(ceiling[event + 1], (long) ceiling[event] + maxGap[event]);
    }
    for (int event = last(train) - 1; event >= first(train); event--) {
      floor[event] = Math.max(floor[event], floor[event + 1] - maxGap[event]);
      if (ceiling[event + 1] != Call.NO_LATEST) {
        ceiling[event] = Math.min(ceiling[event], ceiling[event + 1] - minGap[event]);
      }
    }
  }

  private boolean keepsOwnLimits() {
    for (int event = 0; event < floor.length; event++) {
      if (floor[event] > ceiling[event] || minGap[event] > maxGap[event]) {
        return false;
      }
    }
    return true;
  }

  private boolean raiseFloorsToLinks() {
    Precedences all = new Precedences(count());
    links.addAllTo(all);
    for (int train = 0; train < trains(); train++) {
      addGaps(train, all);
    }
    return all.raise(floor);
  }

  private int[] dispatchOrder() {
    int[] before = new int[trains()];
    Arrays.fill(before, Network.NO_TRAIN);
    if (network.fixedDispatch()) {
      long[] order = new long[trains()];
      for (int train = 0; train < order.length; train++) {
        order[train] = (long) network.train(train).requestedDeparture() << Integer.SIZE | train;
      }
      Arrays.sort(order);
      Map<Long, Integer> lastOnWay = new HashMap<>();
      for (long key : order) {
        NetworkTrain train = network.train((int) key);
        long way = (long) train.call(0).station() << Integer.SIZE | train.call(1).section();
        Integer last = lastOnWay.put(way, (int) key);
        before[(int) key] = last == null ? Network.NO_TRAIN : last;
      }
    }
    return before;
  }
}
