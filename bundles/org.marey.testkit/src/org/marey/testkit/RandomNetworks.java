package org.marey.testkit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkTrain;

/**
 * Seeded networks for property tests. Each mixes some of all the rules: single track, blocks,
 * shared tracks, junctions, rings, flat crossings, trains that reverse or come back, chosen tracks,
 * stop weights, stop losses, turns, connections, intervals, windows and fixed dispatch. They are
 * crowded on purpose, and some have no timetable.
 */
public final class RandomNetworks {
  private final SplittableRandom random;
  private final boolean windows;
  private final boolean weights;
  private final boolean stopWeights;
  private final boolean stopLosses;
  private final boolean chosenTracks;
  private final boolean reversals;
  private final boolean turns;
  private final boolean connections;
  private final boolean intervals;
  private final boolean tight;
  private final List<NetworkTrain> trains = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Set<Integer> turned = new HashSet<>();
  private RandomRailway railway;
  private int mostSections;
  private int period;

  /** How often a limit is drawn that may leave no timetable: once in so many times. */
  private int rarity;

  private RandomNetworks(long seed) {
    random = new SplittableRandom(seed);
    windows = oneIn(3);
    weights = oneIn(3);
    stopWeights = oneIn(3);
    stopLosses = oneIn(3);
    chosenTracks = oneIn(3);
    reversals = oneIn(3);
    turns = oneIn(2);
    connections = oneIn(3);
    intervals = oneIn(3);
    tight = oneIn(2);
  }

  /** Two to five trains on two to five stations: small enough for {@link BruteForce}. */
  public static Network tiny(long seed) {
    RandomNetworks maker = new RandomNetworks(seed);
    int trains = maker.random.nextInt(2, 6);
    return maker.network(trains, maker.random.nextInt(2, 6), trains == 5 ? 2 : 3);
  }

  /** Of a chosen size, with at least two stations. */
  public static Network of(long seed, int trains, int stations) {
    return new RandomNetworks(seed).network(trains, stations, Math.max(3, stations));
  }

  private Network network(int trainCount, int stationCount, int longestRun) {
    railway = new RandomRailway(random, stationCount);
    mostSections = longestRun;
    period = 1 + trainCount * random.nextInt(2, 20);
    rarity = Math.max(2, trainCount / 2);
    while (trains.size() < trainCount) {
      int earlier = trains.isEmpty() ? Network.NO_TRAIN : random.nextInt(trains.size());
      if (earlier != Network.NO_TRAIN && turns && oneIn(2) && turned.add(earlier)) {
        addTurn(earlier);
      } else if (earlier != Network.NO_TRAIN && oneIn(intervals ? 2 : 5)) {
        addCopy(earlier);
      } else {
        add(run(random.nextInt(stationCount)), random.nextInt(period));
      }
    }
    for (int count = 0; trainCount > 1 && count <= trainCount / 4; count++) {
      if (connections) {
        addLink(Link.Kind.CONNECTION);
      }
      if (intervals && oneIn(3)) {
        addLink(Link.Kind.INTERVAL);
      }
    }
    return new Network(
        railway.stations(), railway.sections(), trains, links, railway.crossings(), oneIn(4));
  }

  private void addTurn(int ending) {
    NetworkTrain before = trains.get(ending);
    int last = before.lastCall();
    List<NetworkCall> calls = run(before.call(last).station());
    int min = oneIn(4) ? 0 : random.nextInt(25);
    int dwells = before.call(last).limits().minDwell() + calls.get(0).limits().minDwell();
    int max = oneIn(2) ? Link.NO_MAX : Math.max(min, dwells) + slack();
    links.add(new Link(Link.Kind.TURN, ending, last, trains.size(), 0, min, max));
    add(calls, Math.max(0, before.departuresAlone()[last] + random.nextInt(-10, 30)));
  }

  private void addCopy(int original) {
    NetworkTrain model = trains.get(original);
    if (!intervals) {
      add(model.calls(), random.nextInt(period));
      return;
    }
    int interval = random.nextInt(8, 50) + (oneIn(rarity) ? 0 : 40);
    int tolerance = oneIn(2) ? 0 : random.nextInt(8);
    int call = oneIn(3) ? firstCallAt(model, anyStation(model)) : Link.EVERY_CALL;
    links.add(
        new Link(
            Link.Kind.INTERVAL,
            original,
            call,
            trains.size(),
            call,
            interval - tolerance,
            interval + tolerance));
    add(model.calls(), model.requestedDeparture() + interval + random.nextInt(-5, 6));
  }

  /** Between two trains that there are, mostly at a station that both call at. */
  private void addLink(Link.Kind kind) {
    int from = random.nextInt(trains.size());
    int to = (from + random.nextInt(1, trains.size())) % trains.size();
    NetworkTrain one = trains.get(from);
    NetworkTrain other = trains.get(to);
    int station = anyStation(one);
    int call = firstCallAt(one, station);
    int toCall = firstCallAt(other, station);
    if (toCall < 0 || oneIn(5)) {
      toCall = firstCallAt(other, anyStation(other));
    }
    int min = random.nextInt(20);
    int max = oneIn(2) ? Link.NO_MAX : min + slack();
    boolean backInTime = other.departuresAlone()[toCall] < one.departuresAlone()[call] - 30;
    links.add(
        backInTime
            ? new Link(kind, to, toCall, from, call, min, max)
            : new Link(kind, from, call, to, toCall, min, max));
  }

  private int slack() {
    return oneIn(rarity) ? random.nextInt(2) * random.nextInt(20) : random.nextInt(20, 80);
  }

  /** The station of one of the train's calls. */
  private int anyStation(NetworkTrain train) {
    return train.call(random.nextInt(train.calls().size())).station();
  }

  private static int firstCallAt(NetworkTrain train, int station) {
    return train.calls().stream().map(NetworkCall::station).toList().indexOf(station);
  }

  /** The calls of a walk over the railway, without windows. */
  private List<NetworkCall> run(int start) {
    int length = Math.max(random.nextInt(mostSections), random.nextInt(mostSections)) + 1;
    int pace = random.nextInt(1, 25);
    List<NetworkCall> calls = new ArrayList<>();
    calls.add(call(start, NetworkCall.NO_SECTION, 0, true));
    while (calls.size() <= length) {
      NetworkCall here = calls.get(calls.size() - 1);
      List<Integer> onward = new ArrayList<>(railway.sectionsAt(here.station()));
      if (!(reversals && oneIn(2))) {
        onward.remove(Integer.valueOf(here.section()));
      }
      if (onward.isEmpty()) {
        break;
      }
      int section = onward.get(random.nextInt(onward.size()));
      int station = railway.sections().get(section).otherEnd(here.station());
      calls.add(call(station, section, pace + random.nextInt(-1, 6), calls.size() == length));
    }
    return calls;
  }

  private NetworkCall call(int station, int section, int run, boolean atEnd) {
    int margin = section == NetworkCall.NO_SECTION ? 0 : random.nextInt(tight ? 3 : 12);
    boolean passes = oneIn(atEnd ? 8 : 4);
    int dwell = passes || oneIn(3) ? 0 : random.nextInt(oneIn(4) ? 20 : 6);
    int wait = passes ? 0 : tight ? random.nextInt(20) : 60;
    int loss = stopLosses && oneIn(2) ? random.nextInt(1, 15) : 0;
    if (dwell > 0 && loss > dwell + wait && !oneIn(5 * rarity)) {
      wait = loss;
    }
    List<Integer> tracks = new ArrayList<>();
    if (chosenTracks && oneIn(2)) {
      for (int track = 1; track <= railway.stations().get(station).lastTrack(); track++) {
        if (oneIn(2)) {
          tracks.add(track);
        }
      }
    }
    Call limits = new Call(run, run + margin, dwell, dwell + wait, 0, Call.NO_LATEST);
    int weight = stopWeights && oneIn(2) ? random.nextInt(1, 4) : 0;
    return new NetworkCall(station, section, limits, tracks, weight, loss);
  }

  private void add(List<NetworkCall> run, int departure) {
    List<NetworkCall> calls = new ArrayList<>();
    int alone = departure;
    for (NetworkCall call : run) {
      boolean first = calls.isEmpty();
      alone += first ? 0 : call.limits().minRun() + call.limits().minDwell();
      boolean limited = windows && oneIn(5);
      alone += limited && !first ? random.nextInt(10) : 0;
      int latest = limited && oneIn(rarity) ? alone + slack() : Call.NO_LATEST;
      calls.add(call.withLimits(call.limits().withWindow(first || limited ? alone : 0, latest)));
    }
    String line = railway.sections().get(run.get(1).section()).line();
    int weight = weights ? random.nextInt(1, 5) : 1;
    trains.add(new NetworkTrain(line, "T" + (trains.size() + 1), weight, calls));
  }

  private boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }
}
