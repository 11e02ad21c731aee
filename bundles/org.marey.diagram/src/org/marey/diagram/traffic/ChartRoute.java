package org.marey.diagram.traffic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.marey.model.Junction;
import org.marey.model.Line;
import org.marey.model.PatternCall;
import org.marey.model.Plan;
import org.marey.model.SectionKind;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.topology.Topology;

/**
 * A route lists the stations that a chart shows, as a chain of neighbours in which no place comes
 * twice. Make a new one after a change to the plan.
 */
public final class ChartRoute {
  private final String title;
  private final List<Line> lines;
  private final Topology topology;

  /** Each but the first is on the line of the section that leads to it. */
  private final List<Station> stations;

  private final List<AxisStation> axisStations = new ArrayList<>();
  private final List<String> sectionLines = new ArrayList<>();

  /** By the names of a line and a station. A junction has an entry for each of its lines. */
  private final Map<List<String>, Integer> positionsByName = new HashMap<>();

  private final Set<List<String>> reversed = new HashSet<>();

  private ChartRoute(
      String title, List<Station> stations, List<Line> lines, StationAxis axis, boolean flipped) {
    this.title = title;
    this.lines = lines;
    this.stations = List.copyOf(stations);
    topology = new Topology(lines);
    Spacing spacing = new Spacing(topology, stations);
    double[] places = spacing.places(axis, lines);
    Double[] kms = spacing.kms();
    for (int index = 0; index < places.length; index++) {
      Station station = stations.get(index);
      Station place = topology.place(station);
      for (Station same : topology.samePlace(station)) {
        List<String> name = List.of(Topology.line(same).getName(), same.getName());
        positionsByName.put(name, index);
        if (same.getJunction() == Junction.REVERSED) {
          reversed.add(name);
        }
      }
      boolean singleBefore = isSingleBefore(index);
      sectionLines.add(Topology.line(station).getName());
      axisStations.add(
          new AxisStation(
              station.getName(),
              kms[index],
              place.getTracks(),
              place.getSharedTracks(),
              place.getHeadway(),
              flipped ? 1 - places[index] : places[index],
              singleBefore,
              topology.samePlace(station).size() > 1,
              runsForwardAt(index),
              place.getTracks() + place.getSharedTracks() > 1
                  || place.getTracks() > 0 && (singleBefore || isSingleBefore(index + 1))));
    }
  }

  /** The whole line, in its order. */
  public static ChartRoute of(Line line) {
    return new ChartRoute(
        line.getName(), line.getStations(), linesAround(line), StationAxis.KM, false);
  }

  /** A pattern's way. Of one that comes to a place twice, the longest stretch that does not. */
  public static ChartRoute of(StoppingPattern pattern) {
    Topology topology = new Topology(linesAround((Line) pattern.eContainer()));
    List<Station> way = pattern.getCalls().stream().map(PatternCall::getStation).toList();
    Map<Station, Integer> seen = new HashMap<>();
    List<Station> longest = List.of();
    int start = 0;
    for (int call = 0; call < way.size(); call++) {
      Integer earlier = seen.put(topology.place(way.get(call)), call);
      start = earlier == null ? start : Math.max(start, earlier + 1);
      longest = call + 1 - start > longest.size() ? way.subList(start, call + 1) : longest;
    }
    return through(longest, topology);
  }

  /**
   * Along a line that has both stations, or else over the fewest sections. Empty if they are one
   * place, or no rails join them.
   */
  public static Optional<ChartRoute> between(Station from, Station to) {
    Topology topology = new Topology(linesAround(Topology.line(from)));
    Station start = topology.place(from);
    Station end = topology.place(to);
    Line shared =
        Stream.concat(Stream.of(from), topology.samePlace(from).stream())
            .map(Topology::line)
            .filter(line -> topology.onLine(to, line) != null)
            .findFirst()
            .orElse(null);
    Map<Station, List<Station>> steps = new HashMap<>();
    Deque<Station> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty() && !steps.containsKey(end)) {
      Station here = open.remove();
      for (Station next :
          topology.neighbours(here).values().stream().flatMap(List::stream).toList()) {
        Station place = topology.place(next);
        if (place != start
            && (shared == null || Topology.line(next) == shared)
            && steps.putIfAbsent(place, List.of(here, next)) == null) {
          open.add(place);
        }
      }
    }
    if (!steps.containsKey(end)) {
      return Optional.empty();
    }
    List<Station> way = new ArrayList<>();
    for (Station place = end; place != start; place = steps.get(place).get(0)) {
      way.add(steps.get(place).get(1));
    }
    way.add(start);
    Collections.reverse(way);
    return Optional.of(through(way, topology));
  }

  /** The stretch from one position to another, which may come earlier. They must differ. */
  public ChartRoute cut(int from, int to) {
    List<Station> way = new ArrayList<>(List.of(stations.get(from)));
    for (int position = from; position != to; position += to > from ? 1 : -1) {
      way.add(
          to > from
              ? stations.get(position + 1)
              : topology.onLine(stations.get(position - 1), Topology.line(stations.get(position))));
    }
    return through(way, topology);
  }

  /** The same stations on another axis; flipped, the first is at the bottom. */
  public ChartRoute spaced(StationAxis axis, boolean flipped) {
    return new ChartRoute(title, stations, lines, axis, flipped);
  }

  /** The line's name, or such as "Port to Top". */
  public String title() {
    return title;
  }

  /** One for each position. */
  public List<Station> stations() {
    return stations;
  }

  /** In the route's order. */
  public List<AxisStation> axisStations() {
    return Collections.unmodifiableList(axisStations);
  }

  /** The position of a line's station, counted along the route, or -1. */
  public int position(String line, String station) {
    return positionsByName.getOrDefault(List.of(line, station), -1);
  }

  /** The same for a station of the plan. */
  public int position(Station station) {
    return position(Topology.line(station).getName(), station.getName());
  }

  /** The patterns of any line that run over one of its sections. */
  public List<StoppingPattern> patterns() {
    return lines.stream()
        .flatMap(line -> line.getPatterns().stream())
        .filter(
            pattern ->
                pattern.getCalls().stream().filter(call -> position(call.getStation()) >= 0).count()
                    > 1)
        .toList();
  }

  /** All lines whose trains may come onto it. */
  List<Line> lines() {
    return lines;
  }

  /** Whether it goes from one position to the other over a section of this line. */
  boolean joins(int position, int other, String line) {
    return Math.min(position, other) >= 0
        && Math.abs(position - other) == 1
        && sectionLines.get(Math.max(position, other)).equals(line);
  }

  boolean isReversed(String line, String station) {
    return reversed.contains(List.of(line, station));
  }

  private static List<Line> linesAround(Line line) {
    return line.eContainer() instanceof Plan plan ? List.copyOf(plan.getLines()) : List.of(line);
  }

  /** The route with these {@link #stations}. */
  public static ChartRoute through(List<Station> way) {
    return through(way, new Topology(linesAround(Topology.line(way.get(0)))));
  }

  private static ChartRoute through(List<Station> way, Topology topology) {
    List<Station> stations = new ArrayList<>(way);
    Line first = Topology.line(way.get(1));
    stations.set(0, topology.onLine(way.get(0), first));
    String title = way.get(0).getName() + " to " + way.get(way.size() - 1).getName();
    return new ChartRoute(title, stations, linesAround(first), StationAxis.KM, false);
  }

  private boolean runsForwardAt(int index) {
    int later = Math.max(1, index);
    if (later >= stations.size()) {
      return true;
    }
    Station end = stations.get(later);
    Station start = topology.onLine(stations.get(later - 1), Topology.line(end));
    return topology.position(start) < topology.position(end)
        != ((index == 0 ? start : end).getJunction() == Junction.REVERSED);
  }

  private boolean isSingleBefore(int position) {
    return position > 0
        && position < stations.size()
        && topology.section(stations.get(position - 1), stations.get(position)).getSection()
            == SectionKind.SINGLE;
  }
}
