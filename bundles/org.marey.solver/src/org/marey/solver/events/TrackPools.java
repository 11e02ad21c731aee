package org.marey.solver.events;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.NetworkTrain;

/** Which tracks each call may use. Calls are known by their arrival events. Immutable. */
public final class TrackPools {
  /** The {@link #onlyTrack} of a call that has a choice, or needs no track. */
  public static final int SEVERAL = -1;

  private final Events events;
  private final Network network;
  private final List<TrackPool> pools = new ArrayList<>();
  private final int[][] usable;
  private final int[] onlyTrack;
  private boolean feasible = true;

  /** For all stations. */
  public TrackPools(Events events) {
    this(events, new BitSet());
  }

  TrackPools(Events events, BitSet ignoredStations) {
    this.events = events;
    network = events.network();
    usable = new int[events.count() / 2][];
    onlyTrack = new int[usable.length];
    Ints[] arrivals = new Ints[2 * network.stations().size()];
    int[][] anyTrack = new int[arrivals.length][];
    Map<List<Integer>, int[]> lists = new HashMap<>();
    for (int index = 0; index < events.trains(); index++) {
      NetworkTrain train = network.train(index);
      for (int place = 0; place <= train.lastCall(); place++) {
        NetworkCall call = train.call(place);
        NetworkCall partner = partner(index, place);
        NetworkStation station = network.station(call.station());
        boolean forward = network.arrivesForward(index, place);
        int side = 2 * call.station() + (forward ? 0 : 1);
        boolean any = call.tracks().isEmpty() && partner.tracks().isEmpty();
        int[] tracks = any ? anyTrack[side] : null;
        if (tracks == null) {
          tracks =
              lists.computeIfAbsent(allowed(station, forward, call, partner), TrackPools::ints);
          anyTrack[side] = any ? tracks : anyTrack[side];
        }
        int arrival = events.arrivalOfCall(index, place);
        int pool = station.sharedTracks() > 0 ? side & ~1 : side;
        boolean ignored = ignoredStations.get(call.station());
        usable[arrival >> 1] = tracks;
        onlyTrack[arrival >> 1] =
            tracks.length != 1 || ignored ? SEVERAL : 2 * tracks[0] + (pool & 1);
        feasible &= tracks.length > 0;
        if (!ignored) {
          arrivals[pool] = arrivals[pool] == null ? new Ints() : arrivals[pool];
          arrivals[pool].add(arrival);
        }
      }
    }
    for (int pool = 0; pool < arrivals.length; pool++) {
      if (arrivals[pool] != null) {
        pools.add(pool(pool / 2, arrivals[pool].toArray()));
      }
    }
  }

  public Events events() {
    return events;
  }

  /** Those that have calls, by station. */
  public List<TrackPool> all() {
    return pools;
  }

  /** Those in which some call has a choice. The tracks of the others are plain resources. */
  public List<TrackPool> withChoice() {
    List<TrackPool> chosen = new ArrayList<>();
    for (TrackPool pool : pools) {
      if (pool.hasChoice()) {
        chosen.add(pool);
      }
    }
    return chosen;
  }

  /** The tracks of its pool that the call may use, its direction's own first. Do not write. */
  public int[] usable(int arrival) {
    return usable[arrival >> 1];
  }

  /** Whether each call has a track. The two calls of a turn may have none in common. */
  public boolean isFeasible() {
    return feasible;
  }

  /** Where a call has one track to use, a number that tells it from the station's others. */
  int onlyTrack(int arrival) {
    return onlyTrack[arrival >> 1];
  }

  /** The other call of a turn, which keeps the same track; else the call itself. */
  private NetworkCall partner(int train, int call) {
    NetworkTrain run = network.train(train);
    if (call == 0 && network.turnsFrom(train) != Network.NO_TRAIN) {
      NetworkTrain before = network.train(network.turnsFrom(train));
      return before.call(before.lastCall());
    }
    return call == run.lastCall() && network.turnsInto(train) != Network.NO_TRAIN
        ? network.train(network.turnsInto(train)).call(0)
        : run.call(call);
  }

  /**
   * With shared tracks, the pool has the forward tracks, the backward ones, and then the shared.
   */
  private static List<Integer> allowed(
      NetworkStation station, boolean forward, NetworkCall call, NetworkCall partner) {
    List<Integer> tracks = new ArrayList<>();
    for (int number = 1; number <= station.lastTrack(); number++) {
      if (call.mayUse(number) && partner.mayUse(number)) {
        boolean skips = station.sharedTracks() > 0 && (!forward || number > station.tracks());
        tracks.add(number - 1 + (skips ? station.tracks() : 0));
      }
    }
    return tracks;
  }

  private static int[] ints(List<Integer> list) {
    int[] values = new int[list.size()];
    for (int index = 0; index < values.length; index++) {
      values[index] = list.get(index);
    }
    return values;
  }

  private TrackPool pool(int index, int[] arrivals) {
    NetworkStation station = network.station(index);
    int own = station.sharedTracks() > 0 ? station.tracks() : 0;
    int[] numbers = new int[own + station.lastTrack()];
    for (int track = 0; track < numbers.length; track++) {
      numbers[track] = track + 1 - (track < own ? 0 : own);
    }
    boolean uniform = true;
    boolean hasChoice = false;
    for (int arrival : arrivals) {
      uniform &= usable(arrival).length == numbers.length;
      hasChoice |= usable(arrival).length > 1;
    }
    boolean countable = uniform;
    for (int place = 0;
        countable && network.corridor().isEmpty() && place < arrivals.length;
        place++) {
      countable = !comesBackSoon(arrivals[place], station.headway());
    }
    return new TrackPool(
        index, station.headway(), numbers, arrivals, uniform, countable, hasChoice);
  }

  /** Whether the vehicles can be back at the station within a headway of leaving it. */
  private boolean comesBackSoon(int arrival, int headway) {
    long away = 0;
    for (int event = arrival + 1; away < headway; ) {
      int train = events.trainOf(event);
      if (event == events.last(train)) {
        if (network.turnsInto(train) == Network.NO_TRAIN) {
          return false;
        }
        event = events.first(network.turnsInto(train)) + 1;
      }
      away += events.minGap(event);
      event += 2;
      if (away < headway && events.stationOf(event) == events.stationOf(arrival)) {
        return true;
      }
    }
    return false;
  }
}
