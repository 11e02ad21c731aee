package org.marey.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.marey.analysis.answer.Phrases;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.Section;

/**
 * A way through a network that comes to no station twice.
 *
 * @param sections one fewer than the stations; each leads to the next of them
 */
public record NetworkWay(List<Integer> stations, List<Integer> sections) {
  private static final int UNSEEN = -2;

  /**
   * The only way through the named stations, in their order. Where there are two, the message asks
   * which. With a station between the ends, the way over the fewest sections is meant.
   *
   * @param line the only line to use; null for any
   */
  public static NetworkWay through(Network network, List<String> names, String line)
      throws InputException {
    IntPredicate usable =
        section -> line == null || network.section(section).line().equalsIgnoreCase(line);
    if (IntStream.range(0, network.sections().size()).noneMatch(usable)) {
      throw new InputException("There is no line \"" + line + "\".");
    }
    List<List<Integer>> places = places(network, names);
    NetworkWay way = search(network, places, usable).orElseThrow(() -> noWay(names, line));
    Optional<NetworkWay> other =
        way.alternatives(network, places, usable)
            .filter(one -> names.size() == 2 || one.sections.size() == way.sections.size())
            .findFirst();
    if (other.isPresent()) {
      throw way.doubt(network, other.get(), " or by the line");
    }
    return way;
  }

  /**
   * The way through the named stations over the fewest sections. Where another by other stations is
   * as short, the message asks which.
   *
   * @param preferred sets of sections; the first that has a way at all is kept to
   */
  public static NetworkWay shortest(
      Network network, List<String> names, List<IntPredicate> preferred) throws InputException {
    List<List<Integer>> places = places(network, names);
    for (IntPredicate usable : preferred) {
      NetworkWay way = search(network, places, usable).orElse(null);
      if (way != null) {
        Optional<NetworkWay> other =
            way.alternatives(network, places, usable)
                .filter(
                    one ->
                        one.sections.size() == way.sections.size()
                            && !one.stations.equals(way.stations))
                .findFirst();
        if (other.isPresent()) {
          throw way.doubt(network, other.get(), "");
        }
        return way;
      }
    }
    throw noWay(names, null);
  }

  /** All of that name, in any letter case unless one has it exactly. */
  public static List<Integer> stations(Network network, String name) throws InputException {
    List<String> names = network.stations().stream().map(NetworkStation::name).toList();
    String wanted = name.strip();
    boolean exact = names.contains(wanted);
    List<Integer> found =
        IntStream.range(0, names.size())
            .filter(
                one ->
                    exact ? names.get(one).equals(wanted) : names.get(one).equalsIgnoreCase(wanted))
            .boxed()
            .toList();
    if (found.isEmpty()) {
      throw new InputException(
          "There is no station \"" + name + "\". The stations are " + Wording.some(names) + ".");
    }
    return found;
  }

  private static List<List<Integer>> places(Network network, List<String> names)
      throws InputException {
    List<List<Integer>> places = new ArrayList<>();
    for (String name : names) {
      places.add(stations(network, name));
    }
    return places;
  }

  private static InputException noWay(List<String> names, String line) {
    return new InputException(
        "No way leads from "
            + String.join(" to ", names)
            + (line == null ? "." : " on line " + line + "."));
  }

  /** For each of its sections, the shortest way without it. */
  private Stream<NetworkWay> alternatives(
      Network network, List<List<Integer>> places, IntPredicate usable) {
    return sections.stream()
        .flatMap(left -> search(network, places, usable.and(section -> section != left)).stream());
  }

  private InputException doubt(Network network, NetworkWay other, String otherMeans) {
    return new InputException(
        "Two ways lead from "
            + network.station(stations.get(0)).name()
            + " to "
            + network.station(stations.get(sections.size())).name()
            + ": "
            + words(network)
            + ", or "
            + other.words(network)
            + ". Say which, by a station between them"
            + otherMeans
            + ".");
  }

  private String words(Network network) {
    List<String> inner =
        stations.subList(1, sections.size()).stream()
            .map(one -> network.station(one).name())
            .toList();
    List<String> lines =
        sections.stream().map(one -> network.section(one).line()).distinct().toList();
    return "over " + Phrases.list(lines) + (inner.isEmpty() ? "" : " by " + Wording.some(inner));
  }

  private static Optional<NetworkWay> search(
      Network network, List<List<Integer>> places, IntPredicate usable) {
    List<Integer> stations = new ArrayList<>();
    List<Integer> sections = new ArrayList<>();
    for (int leg = 1; leg < places.size(); leg++) {
      List<Integer> origins =
          leg == 1 ? places.get(0) : List.of(stations.remove(stations.size() - 1));
      Set<Integer> barred = new HashSet<>(stations);
      places.subList(leg + 1, places.size()).forEach(barred::addAll);
      int[] cameBy = breadthFirst(network, origins, barred, usable);
      int end = places.get(leg).stream().filter(one -> cameBy[one] >= 0).findFirst().orElse(-1);
      if (end < 0) {
        return Optional.empty();
      }
      int place = sections.size();
      for (; cameBy[end] >= 0; end = network.section(cameBy[end]).otherEnd(end)) {
        stations.add(place, end);
        sections.add(place, cameBy[end]);
      }
      stations.add(place, end);
    }
    return Optional.of(new NetworkWay(stations, sections));
  }

  /** For each station, the section over which the fewest sections lead there from an origin. */
  private static int[] breadthFirst(
      Network network, List<Integer> origins, Set<Integer> barred, IntPredicate usable) {
    Map<Integer, List<Integer>> leaving = new HashMap<>();
    for (int index = 0; index < network.sections().size(); index++) {
      Section section = network.section(index);
      for (int end :
          usable.test(index) ? List.of(section.from(), section.to()) : List.<Integer>of()) {
        leaving.computeIfAbsent(end, any -> new ArrayList<>()).add(index);
      }
    }
    int[] cameBy = new int[network.stations().size()];
    Arrays.fill(cameBy, UNSEEN);
    origins.forEach(origin -> cameBy[origin] = NetworkCall.NO_SECTION);
    for (Deque<Integer> open = new ArrayDeque<>(origins); !open.isEmpty(); ) {
      int station = open.remove();
      for (int section : leaving.getOrDefault(station, List.of())) {
        int next = network.section(section).otherEnd(station);
        if (cameBy[next] == UNSEEN && !barred.contains(next)) {
          cameBy[next] = section;
          open.add(next);
        }
      }
    }
    return cameBy;
  }
}
