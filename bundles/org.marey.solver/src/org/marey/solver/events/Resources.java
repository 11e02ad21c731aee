package org.marey.solver.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.solver.events.Resource.Kind;
import org.marey.solver.events.Resource.Sharing;
import org.marey.solver.snapshot.FlatCrossing;
import org.marey.solver.snapshot.FlatCrossing.Move;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Section;

/**
 * States the rules between two trains as resources that they use one after another. Those rules
 * hold only between {@linkplain Network#areStrangers strangers}. Trains with the same uses share a
 * route. What no pair can settle, a choice among several tracks, is left to the {@link TrackPools}.
 * Immutable.
 */
public final class Resources {
  private final Events events;
  private final Network network;
  private final TrackPools pools;
  private final BitSet ignoredArrivals;
  private final BitSet queues;
  private final BitSet reversals = new BitSet();
  private final List<Resource> resources = new ArrayList<>();
  private final Map<Long, Integer> numbers = new HashMap<>();
  private final Map<Integer, List<Integer>> crossingsAt = new HashMap<>();
  private final List<List<Use>> routes = new ArrayList<>();
  private final int[] routeOf;

  /** With every rule. */
  public Resources(Events events) {
    this(events, new BitSet(), new BitSet());
  }

  /**
   * With two simplifications, for a caller that has shown that they lose nothing.
   *
   * @param ignoredArrivals the stations whose arrivals and tracks bind nobody
   * @param queues the stations that trains leave in the order in which they came
   */
  public Resources(Events events, BitSet ignoredArrivals, BitSet queues) {
    this.events = events;
    this.ignoredArrivals = ignoredArrivals;
    this.queues = queues;
    network = events.network();
    pools = new TrackPools(events, ignoredArrivals);
    for (int index = 0; index < network.crossings().size(); index++) {
      FlatCrossing crossing = network.crossings().get(index);
      if (crossing.gap() > 0) {
        crossingsAt.computeIfAbsent(crossing.station(), any -> new ArrayList<>()).add(index);
      }
    }
    for (int train = 0; network.corridor().isEmpty() && train < events.trains(); train++) {
      for (int call = 0; call <= network.train(train).lastCall(); call++) {
        if (network.arrivesForward(train, call) != network.leavesForward(train, call)) {
          reversals.set(network.train(train).call(call).station());
        }
      }
    }
    routeOf = new int[events.trains()];
    Map<Signature, Integer> known = new HashMap<>();
    for (int train = 0; train < routeOf.length; train++) {
      Integer route = known.putIfAbsent(signature(train), routes.size());
      routeOf[train] = route == null ? routes.size() : route;
      if (route == null) {
        routes.add(listUses(train));
      }
    }
  }

  public Events events() {
    return events;
  }

  public TrackPools pools() {
    return pools;
  }

  public int count() {
    return resources.size();
  }

  public Resource resource(int resource) {
    return resources.get(resource);
  }

  public int routes() {
    return routes.size();
  }

  public int routeOf(int train) {
    return routeOf[train];
  }

  /** In running order. */
  public List<Use> uses(int train) {
    return routes.get(routeOf[train]);
  }

  /** No train binds another for longer than this after its last event. */
  public int longestRelease() {
    int longest = 0;
    for (NetworkStation station : network.stations()) {
      longest = Math.max(longest, station.headway());
    }
    for (List<Use> route : routes) {
      for (Use use : route) {
        longest = Math.max(longest, use.release());
      }
    }
    return longest;
  }

  private Signature signature(int index) {
    NetworkTrain train = network.train(index);
    int[] values = new int[2 * train.calls().size() + 3];
    for (int call = 0; call <= train.lastCall(); call++) {
      values[2 * call] = train.call(call).section();
      values[2 * call + 1] = pools.onlyTrack(events.arrivalOfCall(index, call));
    }
    values[values.length - 3] = train.call(0).station();
    values[values.length - 2] = network.turnsFrom(index) == Network.NO_TRAIN ? 0 : 1;
    values[values.length - 1] = network.turnsInto(index) == Network.NO_TRAIN ? 0 : 1;
    return new Signature(values);
  }

  private List<Use> listUses(int index) {
    NetworkTrain train = network.train(index);
    List<Use> uses = new ArrayList<>();
    for (int place = 0; place <= train.lastCall(); place++) {
      NetworkCall call = train.call(place);
      int station = call.station();
      int headway = network.station(station).headway();
      int arrival = 2 * place;
      // The order on an only track keeps the headways too, unless trains reverse from a second.
      boolean oneTrack = network.station(station).lastTrack() == 1;
      if (place > 0) {
        addSection(uses, call, arrival);
        addCrossings(uses, station, Move.ARRIVAL, call.section(), arrival);
      }
      if ((place > 0 || network.turnsFrom(index) == Network.NO_TRAIN)
          && !ignoredArrivals.get(station)
          && !oneTrack) {
        int side = network.arrivesForward(index, place) ? 0 : 1;
        int resource = number(Kind.ARRIVALS, station, side, Sharing.EXCLUSIVE, 0);
        uses.add(new Use(resource, arrival, arrival, headway, 0));
      }
      int track = pools.onlyTrack(events.arrivalOfCall(index, place));
      if (track != TrackPools.SEVERAL) {
        int resource = number(Kind.TRACK, station, track, Sharing.EXCLUSIVE, 0);
        uses.add(new Use(resource, arrival, arrival + 1, headway, 0));
      }
      if (queues.get(station)) {
        int resource = number(Kind.STATION_QUEUE, station, 0, Sharing.QUEUE, headway);
        uses.add(new Use(resource, arrival, arrival + 1, headway, 0));
      }
      if ((place < train.lastCall() || network.turnsInto(index) == Network.NO_TRAIN)
          && (!oneTrack || reversals.get(station))) {
        int side = network.leavesForward(index, place) ? 0 : 1;
        int resource = number(Kind.DEPARTURES, station, side, Sharing.EXCLUSIVE, 0);
        uses.add(new Use(resource, arrival + 1, arrival + 1, headway, 0));
      }
      if (place < train.lastCall()) {
        addCrossings(uses, station, Move.DEPARTURE, train.call(place + 1).section(), arrival + 1);
      }
    }
    return List.copyOf(uses);
  }

  private void addSection(List<Use> uses, NetworkCall call, int arrival) {
    Section section = network.section(call.section());
    int side = section.to() == call.station() ? 0 : 1;
    NetworkStation end = network.station(call.station());
    int entryHeadway = network.station(section.otherEnd(call.station())).headway();
    int queue = number(Kind.OPEN_LINE, call.section(), side, Sharing.QUEUE, entryHeadway);
    uses.add(new Use(queue, arrival - 1, arrival, end.headway(), 0));
    if (section.block()) {
      int track = section.single() ? 0 : side;
      int resource = number(Kind.BLOCK, call.section(), track, Sharing.EXCLUSIVE, 0);
      uses.add(new Use(resource, arrival - 1, arrival, end.clearance(), 0));
    } else if (section.single()) {
      int resource = number(Kind.SINGLE_TRACK, call.section(), 0, Sharing.OPPOSED, 0);
      uses.add(new Use(resource, arrival - 1, arrival, end.clearance(), side));
    }
  }

  private void addCrossings(List<Use> uses, int station, Move move, int section, int event) {
    for (int index : crossingsAt.getOrDefault(station, List.of())) {
      FlatCrossing crossing = network.crossings().get(index);
      boolean one = crossing.move() == move && crossing.section() == section;
      boolean other = crossing.otherMove() == move && crossing.otherSection() == section;
      if (one || other) {
        Sharing sharing = one && other ? Sharing.EXCLUSIVE : Sharing.OPPOSED;
        int resource = number(Kind.FLAT_CROSSING, station, index, sharing, 0);
        uses.add(new Use(resource, event, event, crossing.gap(), one ? 0 : 1));
      }
    }
  }

  /** {@code which} tells the resources of one kind and place apart. */
  private int number(Kind kind, int place, int which, Sharing sharing, int entryHeadway) {
    long key = ((long) place << Integer.SIZE | which) * Kind.values().length + kind.ordinal();
    Integer known = numbers.putIfAbsent(key, resources.size());
    if (known != null) {
      return known;
    }
    resources.add(new Resource(kind, place, sharing, entryHeadway));
    return resources.size() - 1;
  }

  /** All that a train's uses depend on. */
  private record Signature(int[] values) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Signature signature && Arrays.equals(values, signature.values);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(values);
    }
  }
}
