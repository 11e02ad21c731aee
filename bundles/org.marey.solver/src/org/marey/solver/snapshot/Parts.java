package org.marey.solver.snapshot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.base.sets.DisjointSets;

/**
 * Splits a network into groups of trains that share nothing. Trains that run the same way on a line
 * stay together even if they never meet, so that a direction of a plain line is one part.
 */
final class Parts {
  private static final int NOBODY = -1;

  private final Network network;
  private final DisjointSets joined;

  /** For each section, the first section of its line. */
  private final int[] lineStart;

  /** For each train, the first line and direction on which it runs. */
  private final int[] rank;

  /** For each train, whether it uses anything that a corridor cannot hold. */
  private final boolean[] coupled;

  Parts(Network network) {
    this.network = network;
    joined = new DisjointSets(network.trains().size());
    rank = new int[network.trains().size()];
    coupled = new boolean[network.trains().size()];
    lineStart = new int[network.sections().size()];
    for (int section = 1; section < lineStart.length; section++) {
      Section before = network.section(section - 1);
      Section next = network.section(section);
      boolean continues =
          before.line().equals(next.line())
              && before.to() == next.from()
              && before.reversedAtTo() == next.reversedAtFrom();
      lineStart[section] = continues ? lineStart[section - 1] : section;
    }
    joinUsersOfRails();
    joinAtCrossings();
    for (Link link : network.links()) {
      joined.join(link.train(), link.toTrain());
      coupled[link.train()] = true;
    }
  }

  List<Network> list() {
    Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
    int[] place = new int[network.trains().size()];
    for (int train = 0; train < network.trains().size(); train++) {
      List<Integer> group = groups.computeIfAbsent(joined.lowest(train), any -> new ArrayList<>());
      place[train] = group.size();
      group.add(train);
    }
    Map<Integer, List<Link>> links = new HashMap<>();
    for (Link link : network.links()) {
      links
          .computeIfAbsent(joined.lowest(link.train()), any -> new ArrayList<>())
          .add(link.between(place[link.train()], place[link.toTrain()]));
    }
    List<List<Integer>> ordered = new ArrayList<>(groups.values());
    ordered.sort(Comparator.comparingInt(this::firstRank));
    List<Network> parts = new ArrayList<>();
    for (List<Integer> group : ordered) {
      List<NetworkTrain> trains = group.stream().map(network::train).toList();
      if (group.stream().allMatch(train -> !coupled[train] && rank[train] == rank[group.get(0)])) {
        parts.add(Network.of(corridor(rank[group.get(0)], trains)));
      } else if (trains.size() == network.trains().size()) {
        parts.add(network);
      } else {
        parts.add(
            network.withTrains(trains, links.getOrDefault(joined.lowest(group.get(0)), List.of())));
      }
    }
    return parts;
  }

  private int firstRank(List<Integer> group) {
    return group.stream().mapToInt(train -> rank[train]).min().orElseThrow();
  }

  private void joinUsersOfRails() {
    int[] alongLine = nobody(2 * lineStart.length);
    int[] onSingleTrack = nobody(lineStart.length);
    int[] atStation = nobody(2 * network.stations().size());
    for (int index = 0; index < network.trains().size(); index++) {
      NetworkTrain train = network.train(index);
      rank[index] = way(train.call(1));
      for (int place = 0; place <= train.lastCall(); place++) {
        NetworkCall call = train.call(place);
        boolean shared = network.station(call.station()).sharedTracks() > 0;
        int side = 2 * call.station();
        use(atStation, side + (shared || network.arrivesForward(index, place) ? 0 : 1), index);
        use(atStation, side + (shared || network.leavesForward(index, place) ? 0 : 1), index);
        coupled[index] |=
            shared || !call.tracks().isEmpty() || call.stopWeight() > 0 || call.stopLoss() > 0;
        if (place > 0) {
          Section section = network.section(call.section());
          use(alongLine, way(call), index);
          if (section.single()) {
            use(onSingleTrack, call.section(), index);
          }
          coupled[index] |=
              section.block() || way(call) != rank[index] || !section.line().equals(train.line());
          rank[index] = Math.min(rank[index], way(call));
        }
      }
    }
  }

  /** Both moves of a crossing lead over a line in one direction, whose trains are joined by now. */
  private void joinAtCrossings() {
    if (network.crossings().isEmpty()) {
      return;
    }
    int[] towards = nobody(2 * lineStart.length);
    for (int index = 0; index < network.trains().size(); index++) {
      NetworkTrain train = network.train(index);
      for (NetworkCall call : train.calls().subList(1, train.calls().size())) {
        towards[2 * call.section() + backward(call.section(), call.station())] = index;
      }
    }
    for (FlatCrossing crossing : network.crossings()) {
      int one = towards[move(crossing.station(), crossing.move(), crossing.section())];
      int other = towards[move(crossing.station(), crossing.otherMove(), crossing.otherSection())];
      if (one != NOBODY && other != NOBODY) {
        joined.join(one, other);
        coupled[one] = true;
      }
    }
  }

  private int move(int station, FlatCrossing.Move move, int section) {
    boolean arrives = move == FlatCrossing.Move.ARRIVAL;
    return 2 * section
        + backward(section, arrives ? station : network.section(section).otherEnd(station));
  }

  /** Numbers the line and direction over which a train comes to the call. */
  private int way(NetworkCall call) {
    return 2 * lineStart[call.section()] + backward(call.section(), call.station());
  }

  private int backward(int section, int towards) {
    return network.section(section).to() == towards ? 0 : 1;
  }

  private Corridor corridor(int way, List<NetworkTrain> trains) {
    int first = way / 2;
    List<Integer> route = new ArrayList<>(List.of(network.section(first).from()));
    for (int section = first;
        section < lineStart.length && lineStart[section] == first;
        section++) {
      route.add(network.section(section).to());
    }
    boolean forward = way % 2 == 0;
    if (!forward) {
      Collections.reverse(route);
    }
    List<CorridorStation> stations = new ArrayList<>();
    for (int index : route) {
      NetworkStation station = network.station(index);
      stations.add(new CorridorStation(station.name(), station.lastTrack(), station.headway()));
    }
    List<CorridorTrain> runs = new ArrayList<>();
    for (NetworkTrain train : trains) {
      int section = train.call(1).section() - first;
      List<Call> calls = new ArrayList<>(train.calls().size());
      train.calls().forEach(call -> calls.add(call.limits()));
      runs.add(
          new CorridorTrain(
              train.name(), train.weight(), forward ? section : route.size() - 2 - section, calls));
    }
    return new Corridor(
        network.section(first).line(),
        forward ? Direction.FORWARD : Direction.BACKWARD,
        stations,
        runs,
        network.fixedDispatch());
  }

  private void use(int[] lastUser, int resource, int train) {
    if (lastUser[resource] != NOBODY) {
      joined.join(lastUser[resource], train);
    }
    lastUser[resource] = train;
  }

  private static int[] nobody(int length) {
    int[] users = new int[length];
    Arrays.fill(users, NOBODY);
    return users;
  }
}
