package org.marey.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.marey.solver.snapshot.FlatCrossing;
import org.marey.solver.snapshot.FlatCrossing.Move;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.Section;

/** The stations, sections and flat crossings of one of the {@link RandomNetworks}. */
final class RandomRailway {
  private final SplittableRandom random;
  private final int singleInFour;
  private final int blockInFour;
  private final int sharedInFour;
  private final List<NetworkStation> stations = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();
  private final List<FlatCrossing> crossings = new ArrayList<>();

  RandomRailway(SplittableRandom random, int stationCount) {
    this.random = random;
    singleInFour = random.nextInt(5);
    blockInFour = random.nextBoolean() ? 0 : random.nextInt(4);
    sharedInFour = random.nextInt(5);
    int onFirstLine = random.nextBoolean() ? stationCount : random.nextInt(2, stationCount + 1);
    addLine("L1", false, onFirstLine, false);
    int lines = 1;
    while (stations.size() < stationCount) {
      int added = random.nextInt(1, stationCount - stations.size() + 1);
      addLine("L" + ++lines, true, added, random.nextInt(3) == 0);
    }
    if (random.nextInt(5) == 0) {
      addLine("L" + ++lines, true, 0, true);
    }
    for (int left = random.nextInt(3) == 0 ? 1 + stationCount / 2 : 0; left > 0; left--) {
      addCrossing();
    }
  }

  List<NetworkStation> stations() {
    return stations;
  }

  List<Section> sections() {
    return sections;
  }

  List<FlatCrossing> crossings() {
    return crossings;
  }

  List<Integer> sectionsAt(int station) {
    return IntStream.range(0, sections.size())
        .filter(section -> sections.get(section).touches(station))
        .boxed()
        .toList();
  }

  /** A line that branches off and joins again makes a ring, or a section beside another. */
  private void addLine(String line, boolean branches, int newStations, boolean joins) {
    int known = stations.size();
    List<Integer> route = new ArrayList<>();
    if (branches) {
      route.add(random.nextInt(known));
    }
    for (int count = 0; count < newStations; count++) {
      route.add(stations.size());
      stations.add(station(line));
    }
    if (joins) {
      route.add((route.get(0) + random.nextInt(1, known)) % known);
    }
    boolean reversedBefore = branches && random.nextInt(3) == 0;
    for (int place = 1; place < route.size(); place++) {
      boolean reversed = route.get(place) < known && random.nextInt(3) == 0;
      sections.add(
          new Section(
              line,
              route.get(place - 1),
              route.get(place),
              random.nextInt(4) < singleInFour,
              random.nextInt(4) < blockInFour,
              reversedBefore,
              reversed));
      reversedBefore = reversed;
    }
  }

  private NetworkStation station(String line) {
    boolean shares = random.nextInt(4) < sharedInFour;
    int own = shares ? random.nextInt(3) / 2 : random.nextInt(1, 3);
    int shared = shares ? List.of(1, 1, 2, 2, 2, 3).get(random.nextInt(6 - 3 * own)) : 0;
    int headway = random.nextInt(1, 9);
    int clearance = List.of(0, headway, random.nextInt(12)).get(random.nextInt(3));
    return new NetworkStation(line, "S" + (stations.size() + 1), own, shared, headway, clearance);
  }

  /** As in a plan, a move is to or from a neighbour, over whichever section leads there. */
  private void addCrossing() {
    int station = random.nextInt(stations.size());
    Move move = Move.values()[random.nextInt(2)];
    Move otherMove = Move.values()[random.nextInt(2)];
    List<Integer> ones = sectionsToOneNeighbour(station);
    List<Integer> others = sectionsToOneNeighbour(station);
    int gap = random.nextInt(15);
    for (int one : ones) {
      for (int other : others) {
        crossings.add(new FlatCrossing(station, move, one, otherMove, other, gap));
      }
    }
  }

  private List<Integer> sectionsToOneNeighbour(int station) {
    List<Integer> all = sectionsAt(station);
    int neighbour = sections.get(all.get(random.nextInt(all.size()))).otherEnd(station);
    return all.stream().filter(section -> sections.get(section).touches(neighbour)).toList();
  }
}
