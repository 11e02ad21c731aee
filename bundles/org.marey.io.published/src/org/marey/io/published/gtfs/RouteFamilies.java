package org.marey.io.published.gtfs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.marey.io.published.line.ConnectedRoutes;

/**
 * Tells which routes may share rails. Two lines of a metro that cross have one station's name, but
 * no stop and few stations in common.
 */
final class RouteFamilies {
  private final Map<Route, Integer> families = new HashMap<>();
  private final Map<String, Integer> systems = new HashMap<>();

  /** The function gives a stop_id a name that it shares with the other stops of its station. */
  RouteFamilies(Collection<Trip> trips, UnaryOperator<String> site) {
    Map<Route, Set<String>> stops = new LinkedHashMap<>();
    for (Trip trip : trips) {
      Set<String> own = stops.computeIfAbsent(trip.route, route -> new HashSet<>());
      trip.stopTimes.forEach(time -> own.add(time.stop()));
    }
    Map<Route, List<String>> ties = ties(stops, site);
    List<Route> routes = List.copyOf(stops.keySet());
    List<List<Route>> groups = ConnectedRoutes.of(routes, ties::get);
    for (int family = 0; family < groups.size(); family++) {
      // Stations of the main-line railway are one place, whichever platforms a route uses.
      boolean mainLine = groups.get(family).stream().anyMatch(Route::isMainLine);
      for (Route route : groups.get(family)) {
        families.put(route, family);
        for (String stop : stops.get(route)) {
          systems.put(stop, mainLine ? -1 : family);
        }
      }
    }
  }

  /** Equal for routes that are tied, through others or directly. */
  int of(Route route) {
    return families.get(route);
  }

  /** Equal for stops that may be one station. */
  int system(String stop) {
    return systems.get(stop);
  }

  /**
   * A route is tied to its stops, and to the routes of its mode that serve most of its stations.
   */
  private static Map<Route, List<String>> ties(
      Map<Route, Set<String>> stops, UnaryOperator<String> site) {
    Map<Route, Set<String>> sites = new HashMap<>();
    Map<String, List<Route>> users = new HashMap<>();
    stops.forEach(
        (route, own) -> {
          sites.put(
              route,
              own.stream()
                  .map(stop -> route.mode() + " " + site.apply(stop))
                  .collect(Collectors.toSet()));
          sites
              .get(route)
              .forEach(at -> users.computeIfAbsent(at, key -> new ArrayList<>()).add(route));
        });
    Map<Route, List<String>> ties = new HashMap<>();
    stops.forEach(
        (route, own) -> {
          List<String> tied = new ArrayList<>(List.of("route " + route.id()));
          own.forEach(stop -> tied.add("stop " + stop));
          Map<Route, Integer> common = new HashMap<>();
          sites
              .get(route)
              .forEach(at -> users.get(at).forEach(other -> common.merge(other, 1, Integer::sum)));
          common.forEach(
              (other, count) -> {
                if (count > 1 && 2 * count >= sites.get(route).size()) {
                  tied.add("route " + other.id());
                }
              });
          ties.put(route, tied);
        });
    return ties;
  }
}
