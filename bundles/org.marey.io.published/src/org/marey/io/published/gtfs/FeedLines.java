package org.marey.io.published.gtfs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.marey.io.published.line.ConnectedRoutes;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.PublishedLine;
import org.marey.io.published.line.PublishedNetwork;
import org.marey.io.published.line.SourceStation;
import org.marey.io.published.line.UniqueNames;
import org.marey.io.published.line.Working;

/** Names the lines, stations and trains of a feed, and groups them into networks. */
final class FeedLines {
  private static final int MOST_ROUTES_IN_NAME = 3;

  /** A line takes the name of a route that runs all over it, if it is this share of the route. */
  private static final double ALIKE = 0.8;

  private final Map<String, SourceStation> published;
  private final String agency;
  private final UniqueNames lineNames = new UniqueNames();
  private final Set<String> junctionNames = new HashSet<>();
  private final Map<String, String> names = new HashMap<>();
  private final Map<Set<String>, List<TripRun>> starting = new HashMap<>();
  private final Map<TripRun, Working> workings = new IdentityHashMap<>();
  private final List<PublishedNetwork> networks = new ArrayList<>();

  /** The published places have the names that the plan is to show. */
  FeedLines(
      FeedNetwork laid, Map<String, SourceStation> published, String agency, ImportNotes report) {
    this.published = published;
    this.agency = agency;
    for (TripRun journey : laid.journeys()) {
      starting
          .computeIfAbsent(
              Set.of(journey.halts().get(0).station(), journey.halts().get(1).station()),
              key -> new ArrayList<>())
          .add(journey);
    }
    List<List<PublishedLine>> groups = ConnectedRoutes.of(laid.lines(), PublishedLine::stations);
    groups.forEach(group -> networks.add(network(group, groups.size() == 1)));
    if (groups.size() > 1) {
      report.assume("Routes that share no station are separate lines.");
    }
  }

  List<PublishedNetwork> networks() {
    return networks;
  }

  Working working(TripRun journey) {
    return workings.get(journey);
  }

  /** What the plan calls a place of the lines. */
  String station(String place) {
    return names.get(place);
  }

  private PublishedNetwork network(List<PublishedLine> lines, boolean only) {
    nameStations(lines);
    List<List<TripRun>> own = lines.stream().map(this::startingOn).toList();
    Map<String, Set<String>> routes = new TreeMap<>();
    for (TripRun journey : own.stream().flatMap(List::stream).toList()) {
      routes
          .computeIfAbsent(journey.trip().route.lineName(), name -> new HashSet<>())
          .addAll(journey.stations());
    }
    List<PublishedLine> named = new ArrayList<>();
    for (PublishedLine line : lines) {
      List<TripRun> journeys = own.get(named.size());
      String name = line.name();
      if (name == null) {
        name = lines.size() == 1 ? nameAlone(line, journeys, only) : nameAmong(line, routes);
      }
      named.add(
          new PublishedLine(
              lineNames.unique(name),
              line.places().stream().map(place -> place.named(names.get(place.name()))).toList(),
              workings(journeys, name)));
    }
    return new PublishedNetwork(named);
  }

  /** A name that repeats in the feed needs a number only in one network, or among junctions. */
  private void nameStations(List<PublishedLine> lines) {
    Map<String, Integer> uses = new LinkedHashMap<>();
    lines.forEach(line -> line.stations().forEach(place -> uses.merge(place, 1, Integer::sum)));
    UniqueNames unique = new UniqueNames();
    uses.forEach(
        (place, count) -> {
          String wish = published.get(place).name();
          String name = unique.unique(wish);
          while (count > 1 && !junctionNames.add(name)) {
            name = unique.unique(wish);
          }
          names.put(place, name);
        });
  }

  private List<TripRun> startingOn(PublishedLine line) {
    List<String> stations = line.stations();
    List<TripRun> journeys = new ArrayList<>();
    for (int at = 1; at < stations.size(); at++) {
      journeys.addAll(
          starting.getOrDefault(Set.of(stations.get(at - 1), stations.get(at)), List.of()));
    }
    journeys.sort(
        Comparator.comparingInt((TripRun journey) -> journey.working().departure())
            .thenComparingInt(journey -> journey.trip().row));
    return journeys;
  }

  private List<Working> workings(List<TripRun> journeys, String line) {
    Map<String, Long> numbers =
        journeys.stream().collect(Collectors.groupingBy(TripRun::number, Collectors.counting()));
    for (TripRun journey : journeys) {
      boolean numbered = !journey.number().isEmpty() && numbers.get(journey.number()) == 1;
      Working working = journey.working();
      workings.put(
          journey,
          new Working(
              numbered ? journey.number() : journey.id(),
              working.type().equals(line) ? null : working.type(),
              working.colour(),
              working.halts().stream().map(halt -> halt.at(names.get(halt.station()))).toList()));
    }
    return journeys.stream().map(workings::get).toList();
  }

  private String nameAlone(PublishedLine line, List<TripRun> journeys, boolean only) {
    Set<String> longNames = new TreeSet<>();
    Set<String> types = new TreeSet<>();
    for (TripRun journey : journeys) {
      longNames.add(journey.trip().route.lineName());
      types.add(journey.trip().route.type());
    }
    if (longNames.size() == 1) {
      return longNames.iterator().next();
    } else if (!only) {
      return ends(line);
    }
    return agency.isEmpty()
        ? types.stream().limit(MOST_ROUTES_IN_NAME).collect(Collectors.joining(" + "))
        : agency;
  }

  /** That of the only route which runs over much the same stations, or else its two ends. */
  private String nameAmong(PublishedLine line, Map<String, Set<String>> routes) {
    List<String> stations = line.stations();
    List<String> alike = new ArrayList<>();
    routes.forEach(
        (route, served) -> {
          double common = stations.stream().filter(served::contains).count();
          if (common == stations.size() && common >= ALIKE * served.size()) {
            alike.add(route);
          }
        });
    return alike.size() == 1 ? alike.get(0) : ends(line);
  }

  private String ends(PublishedLine line) {
    List<SourceStation> row = line.places();
    return UniqueNames.shortened(names.get(row.get(0).name()))
        + " - "
        + UniqueNames.shortened(names.get(row.get(row.size() - 1).name()));
  }
}
