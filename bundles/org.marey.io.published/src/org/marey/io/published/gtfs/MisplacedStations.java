package org.marey.io.published.gtfs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.marey.io.published.line.ImplausibleTimes;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.SourceStation;
import org.marey.io.published.network.RailMap;

/** Finds the stations whose coordinates the trains contradict. */
final class MisplacedStations {
  /** In km/h, where a feed has no sound leg to compare with. */
  private static final double USUAL_SPEED = 60;

  /** A leg that is too fast is blamed on a coordinate only if it is this many usual legs long. */
  private static final double FAR = 3;

  private static final double USUAL_KM = 30;

  private record Leg(String from, String to, double straight, double stated, int seconds) {
    double speed(double km) {
      return km * 3600 / Math.max(30, seconds);
    }
  }

  private final Map<String, SourceStation> places;
  private final Collection<TripCourse> courses;
  private final Map<Set<String>, Leg> legs = new LinkedHashMap<>();
  private final Set<String> found = new LinkedHashSet<>();

  private MisplacedStations(
      Collection<TripCourse> courses, Map<String, SourceStation> places, ShapeDistances distances) {
    this.courses = courses;
    this.places = places;
    for (TripCourse course : courses) {
      for (int at = 0; at < course.seconds.length; at++) {
        Leg leg =
            new Leg(
                course.stations.get(at),
                course.stations.get(at + 1),
                course.straight(at, at + 1, places),
                distances.stated(course, at, at + 1),
                course.seconds[at]);
        if (!Double.isNaN(leg.straight)) {
          legs.merge(
              Set.of(leg.from, leg.to),
              leg,
              (one, other) -> one.seconds < other.seconds ? other : one);
        }
      }
    }
  }

  /** Takes the coordinates from those stations among the places. */
  static void remove(
      Collection<TripCourse> courses,
      Map<String, SourceStation> places,
      ShapeDistances distances,
      ImportNotes report) {
    MisplacedStations misplaced = new MisplacedStations(courses, places, distances);
    misplaced.blameLegs();
    misplaced.blameSpikes();
    List<String> named = new ArrayList<>();
    for (String station : misplaced.found) {
      SourceStation place = places.put(station, new SourceStation(station, null, null, null));
      named.add(station + " (" + place.latitude() + ", " + place.longitude() + ")");
    }
    report.drop("Unusable coordinates, which the trains' times or distances contradict", named);
  }

  /** A station is at fault where most of its legs are, and more of them than at its neighbours. */
  private void blameLegs() {
    List<Leg> sound =
        legs.values().stream()
            .filter(leg -> !ImplausibleTimes.isTooFast(leg.straight, leg.seconds))
            .filter(leg -> !isShort(leg))
            .toList();
    double speed = median(sound.stream().mapToDouble(leg -> leg.speed(leg.straight)), USUAL_SPEED);
    double km = median(sound.stream().mapToDouble(Leg::straight), USUAL_KM);
    Map<String, Set<String>> wrong = new LinkedHashMap<>();
    Map<String, Integer> right = new HashMap<>();
    for (Leg leg : legs.values()) {
      boolean contradicts =
          isShort(leg)
              ? misfit(leg.speed(leg.stated), speed) < misfit(leg.speed(leg.straight), speed)
              : ImplausibleTimes.isTooFast(leg.straight, leg.seconds) && leg.straight > FAR * km;
      if (contradicts) {
        wrong.computeIfAbsent(leg.from, key -> new HashSet<>()).add(leg.to);
        wrong.computeIfAbsent(leg.to, key -> new HashSet<>()).add(leg.from);
      } else {
        right.merge(leg.from, 1, Integer::sum);
        right.merge(leg.to, 1, Integer::sum);
      }
    }
    ToIntFunction<String> blame = at -> wrong.get(at).size() - right.getOrDefault(at, 0);
    for (String station :
        wrong.keySet().stream().sorted(Comparator.comparingInt(blame).reversed()).toList()) {
      if (!found.containsAll(wrong.get(station)) && blame.applyAsInt(station) >= 0) {
        found.add(station);
      }
    }
  }

  /** A stop far to the side, which trains would reach much faster than they run elsewhere. */
  private void blameSpikes() {
    Map<String, Boolean> spikes = new LinkedHashMap<>();
    for (TripCourse course : courses) {
      for (int at = 1; at < course.seconds.length; at++) {
        spikes.merge(course.stations.get(at), isSpike(course, at), Boolean::logicalAnd);
      }
    }
    spikes.values().removeIf(spike -> !spike);
    found.addAll(spikes.keySet());
  }

  private boolean isSpike(TripCourse course, int stop) {
    double direct = course.straight(stop - 1, stop + 1, places);
    double by = course.straight(stop - 1, stop, places) + course.straight(stop, stop + 1, places);
    if (!(by > 1.8 * direct + 2)
        || !Collections.disjoint(found, course.stations.subList(stop - 1, stop + 2))) {
      return false;
    }
    double elsewhere =
        median(
            IntStream.range(0, course.seconds.length)
                .filter(leg -> leg != stop - 1 && leg != stop)
                .mapToDouble(leg -> course.straight(leg, leg + 1, places) / course.seconds[leg])
                .filter(Double::isFinite),
            Double.NaN);
    int seconds = course.seconds(stop - 1, stop + 1);
    return by / seconds > 1.8 * elsewhere && misfit(direct / seconds, elsewhere) < Math.log(1.4);
  }

  /** Whether its stated distance is less than the straight line, so that one of them is wrong. */
  private static boolean isShort(Leg leg) {
    return leg.stated > 0
        && leg.stated < leg.straight
        && !RailMap.isPlausible(leg.stated, leg.straight);
  }

  private static double misfit(double value, double usual) {
    return Math.abs(Math.log(value / usual));
  }

  static double median(DoubleStream values, double otherwise) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? otherwise : sorted[(sorted.length - 1) / 2];
  }
}
