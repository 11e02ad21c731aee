package org.marey.io.published.gtfs;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.SourceStation;
import org.marey.io.published.network.Shape;

/**
 * Holds the running times and lengths along a row of stops, once for all trips with the same
 * stations, distances and shape.
 */
final class TripCourse {
  /** The first of them. */
  final Trip trip;

  final List<String> stations;

  /** The longest that one of them takes from each stop to the next. */
  final int[] seconds;

  /** From each stop to the next, once the stated distances are checked; NaN where unknown. */
  final double[] km;

  /** From each stop to the next; null where there is none. */
  List<Shape.Piece> pieces;

  private TripCourse(Trip trip) {
    this.trip = trip;
    stations = trip.halts.stream().map(Halt::station).toList();
    seconds = new int[stations.size() - 1];
    km = new double[seconds.length];
    Arrays.fill(km, Double.NaN);
    pieces = Collections.nCopies(seconds.length, null);
  }

  /** For each of the trips, which are sound. */
  static Map<Trip, TripCourse> of(Collection<Trip> trips) {
    Map<List<Object>, TripCourse> distinct = new HashMap<>();
    Map<Trip, TripCourse> courses = new LinkedHashMap<>();
    for (Trip trip : trips) {
      List<String> stations = trip.halts.stream().map(Halt::station).toList();
      TripCourse course =
          distinct.computeIfAbsent(
              List.of(trip.route, stations, trip.distances, trip.shape),
              key -> new TripCourse(trip));
      int[] own = runningTimes(trip.halts);
      Arrays.setAll(course.seconds, leg -> Math.max(course.seconds[leg], own[leg]));
      courses.put(trip, course);
    }
    return courses;
  }

  /** From each halt to the next. The legs around a halt without times share theirs evenly. */
  static int[] runningTimes(List<Halt> halts) {
    int[] seconds = new int[halts.size() - 1];
    int from = 0;
    for (int to = 1; to < halts.size(); to++) {
      if (halts.get(to).isTimed()) {
        int span = halts.get(to).arrival() - halts.get(from).departure();
        Arrays.fill(seconds, from, to, span / (to - from));
        from = to;
      }
    }
    return seconds;
  }

  /** The difference of the distances at two stops, in the feed's unit; NaN where one is blank. */
  double stated(int from, int to) {
    return trip.distances.get(to) - trip.distances.get(from);
  }

  double straight(int from, int to, Map<String, SourceStation> places) {
    return places.get(stations.get(from)).distance(places.get(stations.get(to)));
  }

  /** The running times from one stop to another. */
  int seconds(int from, int to) {
    return Arrays.stream(seconds, from, to).sum();
  }
}
