package org.marey.io.published.gtfs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.marey.base.InputException;
import org.marey.io.published.Stretch;
import org.marey.io.published.line.ConnectedRoutes;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.PublishedLine;
import org.marey.io.published.line.SourceStation;
import org.marey.io.published.line.UniqueNames;
import org.marey.io.published.network.LineChains;
import org.marey.io.published.network.Mileposts;
import org.marey.io.published.network.RailMap;
import org.marey.io.published.network.Way;

/** Lays the journeys of a feed on sections and lines. */
final class FeedNetwork {
  private final Map<String, SourceStation> places;
  private final ImportNotes report;
  private final List<PublishedLine> lines = new ArrayList<>();
  private List<TripRun> journeys;
  private RailMap map;

  /** The places have the names that the journeys use. */
  FeedNetwork(List<TripRun> journeys, Map<String, SourceStation> places, ImportNotes report) {
    this.journeys = journeys;
    this.places = places;
    this.report = report;
  }

  /** With a halt at every station, once the lines are laid. */
  List<TripRun> journeys() {
    return journeys;
  }

  /** Without workings, and with a null name where the feed states none. */
  List<PublishedLine> lines() {
    return lines;
  }

  /** Takes lines that have every station of every journey. */
  void take(List<PublishedLine> stated) {
    for (PublishedLine line : stated) {
      List<SourceStation> row =
          line.places().stream().map(at -> places.get(at.name()).at(at.km())).toList();
      lines.add(new PublishedLine(line.name(), row, List.of()));
    }
  }

  /** Adds to each journey the stations that it passes. */
  void route(Map<Trip, TripCourse> courses, RouteFamilies families) {
    Map<List<Object>, List<TripRun>> alike = new LinkedHashMap<>();
    for (TripRun journey : journeys) {
      alike
          .computeIfAbsent(
              List.of(courses.get(journey.trip()), journey.first(), journey.halts().size()),
              key -> new ArrayList<>())
          .add(journey);
    }
    List<List<TripRun>> groups = List.copyOf(alike.values());
    List<Way> ways =
        groups.stream().map(own -> way(own, courses.get(own.get(0).trip()), families)).toList();
    map = new RailMap(ways, places, report);
    journeys = new ArrayList<>();
    for (int index = 0; index < ways.size(); index++) {
      Way way = ways.get(index);
      List<List<Halt>> passes = new ArrayList<>();
      for (int leg = 0; leg < way.legs().size(); leg++) {
        passes.add(
            map.passed(way, leg).stream()
                .map(station -> new Halt(station, Halt.UNTIMED, Halt.UNTIMED, false))
                .toList());
      }
      groups.get(index).forEach(journey -> journeys.add(withPasses(journey, passes)));
    }
  }

  /** Where the routes are not plain lines, cuts out the way between the ends of the stretch. */
  void cut(Path feed, Stretch stretch) throws InputException {
    List<List<String>> ways = journeys.stream().map(TripRun::stations).distinct().toList();
    List<String> served = ways.stream().flatMap(List::stream).distinct().toList();
    if (LineChains.of(paths(), places).stream().mapToInt(List::size).sum() == served.size()
        && ways.stream().allMatch(way -> Set.copyOf(way).size() == way.size())) {
      return;
    }
    if (stretch.from() == null || stretch.to() == null) {
      throw new InputException(
          feed
              + ": the routes branch, loop or turn back, so a stretch needs both its ends"
              + " (--from and --to)");
    }
    String from = UniqueNames.station(feed, stretch.from(), served);
    String to = UniqueNames.station(feed, stretch.to(), served);
    CommonStretch common = new CommonStretch(from, to, journeys, map);
    List<TripRun> parts = new ArrayList<>();
    List<String> outside = new ArrayList<>();
    for (TripRun journey : journeys) {
      if (!parts.addAll(common.cut(journey))) {
        outside.add(journey.id());
      }
    }
    if (parts.isEmpty() || ConnectedRoutes.of(parts, TripRun::stations).size() > 1) {
      throw new InputException(feed + ": no trains connect " + from + " with " + to);
    }
    journeys = parts;
    report.assume("A train joins and leaves the stretch at its first and last stop on it.");
    report.drop(
        "Stations outside the stretch", served.stream().filter(s -> !common.contains(s)).toList());
    report.drop("Trips with fewer than two stops on the stretch", outside);
  }

  /** Makes lines of the sections that the journeys run over. */
  void layLines() {
    Mileposts mileposts = new Mileposts(map::length);
    for (List<String> chain : LineChains.of(paths(), places)) {
      List<SourceStation> row = chain.stream().map(places::get).toList();
      lines.add(new PublishedLine(null, mileposts.along(row), List.of()));
    }
    mileposts.report(report);
  }

  /** The longest outbound train comes first, and so gives its line the direction. */
  private Map<List<String>, Integer> paths() {
    Map<List<String>, Integer> paths = new LinkedHashMap<>();
    journeys.stream()
        .sorted(
            Comparator.comparing((TripRun journey) -> journey.trip().inbound)
                .thenComparing(journey -> -journey.halts().size()))
        .forEach(journey -> paths.merge(journey.stations(), 1, Integer::sum));
    return paths;
  }

  private static Way way(List<TripRun> alike, TripCourse course, RouteFamilies families) {
    TripRun first = alike.get(0);
    int[] least = TripCourse.runningTimes(first.halts());
    for (TripRun journey : alike) {
      int[] own = TripCourse.runningTimes(journey.halts());
      Arrays.setAll(least, leg -> Math.min(least[leg], own[leg]));
    }
    List<Way.Leg> legs = new ArrayList<>();
    for (int leg = 0; leg < least.length; leg++) {
      int ofTrip = first.first() + leg;
      legs.add(new Way.Leg(least[leg], course.km[ofTrip], course.pieces.get(ofTrip)));
    }
    return new Way(first.stations(), legs, families.of(first.trip().route));
  }

  private static TripRun withPasses(TripRun journey, List<List<Halt>> passes) {
    List<Halt> halts = new ArrayList<>(List.of(journey.halts().get(0)));
    for (int leg = 0; leg < passes.size(); leg++) {
      halts.addAll(passes.get(leg));
      halts.add(journey.halts().get(leg + 1));
    }
    return journey.with(halts);
  }
}
