package org.marey.ui.map;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.marey.model.Crossing;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.model.topology.Topology;

/**
 * Lists the places and sections of a plan as it is now, for the map to lay out. A junction is one
 * place: its first row.
 */
final class MapGraph {
  final List<Line> lines;
  final Topology topology;
  final List<Station> places = new ArrayList<>();
  final List<MapSection> sections = new ArrayList<>();

  MapGraph(Plan plan) {
    lines = List.copyOf(plan.getLines());
    topology = new Topology(lines);
    for (Line line : lines) {
      Station before = null;
      for (Station row : line.getStations()) {
        Station place = topology.place(row);
        if (place == row) {
          places.add(place);
        }
        if (before != null) {
          sections.add(new MapSection(before, place, row));
        }
        before = place;
      }
    }
  }

  /** The places of a line, in its order. */
  List<Station> places(Line line) {
    return line.getStations().stream().map(topology::place).toList();
  }

  /** The places one section away. */
  List<Station> neighbours(Station place) {
    return topology.neighbours(place).values().stream()
        .flatMap(List::stream)
        .map(topology::place)
        .toList();
  }

  /** Its flat crossings, on whichever row. */
  List<Crossing> crossings(Station place) {
    return topology.samePlace(place).stream().flatMap(row -> row.getCrossings().stream()).toList();
  }

  boolean isJunction(Station place) {
    return topology.samePlace(place).size() > 1;
  }

  /** Goes through the lines that junctions lead to from these, each after one that it touches. */
  void spread(List<Line> start, Consumer<Line> visitor) {
    Set<Line> seen = new HashSet<>(start);
    Deque<Line> queue = new ArrayDeque<>(start);
    while (!queue.isEmpty()) {
      Line line = queue.remove();
      visitor.accept(line);
      line.getStations().stream()
          .flatMap(row -> topology.samePlace(row).stream())
          .map(Topology::line)
          .filter(seen::add)
          .forEach(queue::add);
    }
  }

  /** The stretches of a line whose places are not yet placed. */
  List<Stretch> open(Line line, Predicate<Station> placed) {
    List<Station> along = places(line);
    List<Stretch> stretches = new ArrayList<>();
    int first = 0;
    for (int end = 0; end <= along.size(); end++) {
      if (end == along.size() || placed.test(along.get(end))) {
        if (end > first) {
          stretches.add(
              new Stretch(
                  first > 0 ? along.get(first - 1) : null,
                  along.subList(first, end),
                  end < along.size() ? along.get(end) : null));
        }
        first = end + 1;
      }
    }
    return stretches;
  }

  /** Consecutive places of a line, and those before and after them; null at an end of the line. */
  record Stretch(Station before, List<Station> places, Station after) {
    /** The placed end from which it is laid out; null if it has none. */
    Station anchor() {
      return before != null ? before : after;
    }

    /** Its places, starting beside the anchor. */
    List<Station> outwards() {
      List<Station> ordered = new ArrayList<>(places);
      if (before == null && after != null) {
        Collections.reverse(ordered);
      }
      return ordered;
    }

    boolean isBetween() {
      return before != null && after != null;
    }
  }
}
