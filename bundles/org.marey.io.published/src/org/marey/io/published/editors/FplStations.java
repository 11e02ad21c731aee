package org.marey.io.published.editors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.marey.base.InputException;
import org.marey.io.published.line.ImportNotes;

/**
 * Reads the stations of an .fpl file, as one line in their order or as routes in the order of their
 * km.
 */
final class FplStations {
  /** The one of a file that has no routes, and of a value that names none. */
  private static final String ONLY_ROUTE = "0";

  /** A station with its name in the plan, and the names of its tracks. */
  record Stop(FileElement element, String name, List<String> tracks) {
    /** From 1; 0 where the station has no such track. */
    int track(String trackName) {
      return trackName.isEmpty() ? 0 : tracks.indexOf(trackName) + 1;
    }
  }

  private final List<Stop> stops = new ArrayList<>();
  private final Map<String, Stop> byId = new HashMap<>();
  private final Map<String, List<Stop>> routes = new LinkedHashMap<>();
  private final Map<String, Map<String, Integer>> positions = new HashMap<>();
  private final Set<Set<String>> sections = new HashSet<>();

  FplStations(
      List<FileElement> elements, boolean isNetwork, EditorRailway railway, ImportNotes report)
      throws InputException {
    for (FileElement element : elements) {
      List<String> tracks = element.all("track").stream().map(track -> track.text("name")).toList();
      Stop stop = new Stop(element, railway.addStation(element.text("name")), tracks);
      stops.add(stop);
      if (isNetwork && byId.put(element.text("fpl-id"), stop) != null) {
        throw element.fault("station " + stop.name + " has no fpl-id of its own");
      }
      if (!tracks.isEmpty()) {
        railway.tracks.put(stop.name, tracks.size());
      }
      for (String route : routesOf(stop, isNetwork)) {
        routes.computeIfAbsent(route, key -> new ArrayList<>()).add(stop);
      }
    }
    List<String> wide = new ArrayList<>();
    List<String> parallel = new ArrayList<>();
    for (Map.Entry<String, List<Stop>> route : routes.entrySet()) {
      Map<String, Double> km = new HashMap<>();
      for (Stop stop : route.getValue()) {
        km.put(stop.name, km(stop, route.getKey(), isNetwork));
      }
      if (isNetwork) {
        route.getValue().sort(Comparator.comparing(stop -> km.get(stop.name)));
      }
      List<String> names = route.getValue().stream().map(Stop::name).toList();
      String name = routes.size() == 1 ? railway.name : "";
      railway.ways.add(new EditorRailway.Way(name, names, names.stream().map(km::get).toList()));
      names.forEach(at -> positions.computeIfAbsent(at, key -> new LinkedHashMap<>()));
      for (int index = 0; index < names.size(); index++) {
        positions.get(names.get(index)).put(route.getKey(), index);
      }
      addSections(route.getKey(), railway, wide, parallel);
    }
    report.drop("Line tracks beyond two, from", wide);
    report.drop("A second route between the same two stations", parallel);
  }

  /** In the order of the file. */
  List<Stop> all() {
    return stops;
  }

  /** Null where there is none. */
  Stop byId(String id) {
    return byId.get(id);
  }

  /**
   * Those that lie between two on a route of both, in this order; empty where there is no route.
   */
  Optional<List<Stop>> between(Stop from, Stop to) {
    if (from == to || sections.contains(Set.of(from.name, to.name))) {
      return Optional.of(List.of());
    }
    for (Map.Entry<String, Integer> start :
        positions.getOrDefault(from.name, Map.of()).entrySet()) {
      Integer end = positions.getOrDefault(to.name, Map.of()).get(start.getKey());
      if (end != null) {
        int first = Math.min(start.getValue(), end) + 1;
        List<Stop> passed =
            new ArrayList<>(
                routes.get(start.getKey()).subList(first, Math.max(start.getValue(), end)));
        if (end < start.getValue()) {
          Collections.reverse(passed);
        }
        return Optional.of(passed);
      }
    }
    return Optional.empty();
  }

  private void addSections(
      String route, EditorRailway railway, List<String> wide, List<String> parallel)
      throws InputException {
    List<Stop> along = routes.get(route);
    for (int index = 1; index < along.size(); index++) {
      Stop from = along.get(index - 1);
      Stop to = along.get(index);
      if (!sections.add(Set.of(from.name, to.name))) {
        parallel.add(from.name + " - " + to.name);
        continue;
      }
      String tracks = value(from, "tr", route);
      if (!tracks.matches("\\d{0,4}")) {
        throw from.element.fault("station " + from.name + ": tr is no number of tracks");
      } else if (tracks.isEmpty() || Integer.parseInt(tracks) == 1) {
        railway.addSingleTrack(from.name, to.name);
      } else if (Integer.parseInt(tracks) > 2) {
        wide.add(from.name);
      }
      // One default for both directions is only the first track that the author entered.
      if (!value(from, "dTi", route).equals(value(from, "dTa", route))) {
        railway.usualTracks.put(List.of(from.name, to.name), from.track(value(from, "dTi", route)));
      }
      if (!value(to, "dTi", route).equals(value(to, "dTa", route))) {
        railway.usualTracks.put(List.of(to.name, from.name), to.track(value(to, "dTa", route)));
      }
    }
  }

  private static List<String> routesOf(Stop stop, boolean isNetwork) {
    String listed = isNetwork ? stop.element.text("fpl-rt") : "";
    return listed.isEmpty()
        ? List.of(ONLY_ROUTE)
        : Arrays.stream(listed.split(",")).map(String::strip).distinct().toList();
  }

  /** Null where there is none, which a network cannot do without. */
  private static Double km(Stop stop, String route, boolean isNeeded) throws InputException {
    String text =
        Stream.of("kml", "km", "kmr")
            .map(key -> value(stop, key, route).replace(',', '.'))
            .filter(given -> !given.isEmpty())
            .findFirst()
            .orElse("");
    if (text.matches("-?\\d{1,6}(\\.\\d+)?([eE]-\\d+)?")) {
      return Math.round(Double.parseDouble(text) * 1000) / 1000.0;
    } else if (isNeeded) {
      throw stop.element.fault("station " + stop.name + " has no km on route " + route);
    }
    return null;
  }

  /** A network has one for each route, as in "0:3.0;2:22.0". */
  private static String value(Stop stop, String key, String route) {
    String text = stop.element.text(key);
    if (!text.matches("\\d+:.*")) {
      return text;
    }
    return Arrays.stream(text.split(";"))
        .map(String::strip)
        .filter(part -> part.startsWith(route + ":"))
        .map(part -> part.substring(route.length() + 1))
        .findFirst()
        .orElse("");
  }
}
