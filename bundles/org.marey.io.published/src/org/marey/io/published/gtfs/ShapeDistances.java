package org.marey.io.published.gtfs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.marey.io.published.DistanceUnit;
import org.marey.io.published.line.ImplausibleTimes;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.SourceStation;
import org.marey.io.published.network.RailMap;

/** Tells the unit of shape_dist_traveled, and sets aside the values that cannot be right. */
final class ShapeDistances {
  /** Stops so many apart are compared too, so that a misplaced one is outvoted. */
  private static final int REACH = 3;

  /** Track is mostly so much longer than the straight line. */
  private static final double USUAL_DETOUR = 1.1;

  private final Map<Route, DistanceUnit> units = new LinkedHashMap<>();
  private final Collection<TripCourse> courses;

  /** The given unit is null to tell it from the coordinates, or else from the running times. */
  ShapeDistances(
      Collection<TripCourse> courses,
      Map<String, SourceStation> places,
      DistanceUnit given,
      ImportNotes report) {
    this.courses = courses;
    Map<Route, double[]> votes = new LinkedHashMap<>();
    double[] all = new double[DistanceUnit.values().length];
    for (TripCourse course : courses) {
      if (course.trip.distances.stream().anyMatch(distance -> distance > 0)) {
        vote(course, places, all);
        vote(
            course,
            places,
            votes.computeIfAbsent(course.trip.route, key -> new double[all.length]));
      }
    }
    DistanceUnit usual = given == null ? winner(all) : given;
    if (votes.isEmpty()) {
      return;
    } else if (usual == null) {
      report.drop("shape_dist_traveled, as it suits the stops in no unit (--distance-unit).");
      return;
    }
    List<String> others = new ArrayList<>();
    votes.forEach(
        (route, own) -> {
          // A feed that is merged from several may mix units.
          DistanceUnit best = winner(own);
          boolean differs =
              given == null && best != null && own[best.ordinal()] > 1.5 * own[usual.ordinal()];
          units.put(route, differs ? best : usual);
          if (differs) {
            others.add(route.id() + " (" + best.words() + ")");
          }
        });
    report.assume(
        "The unit of shape_dist_traveled is "
            + usual.words()
            + (given == null ? "; --distance-unit sets another." : ", as given."));
    report.assume("These routes state their distances in another unit", others);
  }

  /** Between two stops of a course, in km and unchecked; NaN where it is not stated. */
  double stated(TripCourse course, int from, int to) {
    DistanceUnit unit = units.get(course.trip.route);
    double km = unit == null ? Double.NaN : course.stated(from, to) * unit.km();
    return course.trip.distances.get(to) == 0 && km == 0 ? Double.NaN : km;
  }

  /** Gives the courses their km. The places have no coordinates that are in doubt. */
  void measure(Map<String, SourceStation> places, ImportNotes report) {
    Set<String> faulty = new LinkedHashSet<>();
    for (TripCourse course : courses) {
      List<Integer> stops = new ArrayList<>();
      for (int stop = 0; stop < course.stations.size(); stop++) {
        if (!course.trip.distances.get(stop).isNaN()) {
          stops.add(stop);
        }
      }
      Arrays.fill(course.km, Double.NaN);
      if (!units.containsKey(course.trip.route)
          || course.trip.distances.stream().noneMatch(distance -> distance > 0)) {
        continue;
      }
      for (int at = 1; at < stops.size(); at++) {
        int culprit =
            isSound(course, stops, at - 1, at, places) ? -1 : culprit(course, stops, at, places);
        if (culprit >= 0) {
          faulty.add(
              "trip " + course.trip.id + " at " + course.stations.get(stops.remove(culprit)));
          at = Math.max(0, at - 2);
        }
      }
      for (int at = 1; at < stops.size(); at++) {
        if (isSound(course, stops, at - 1, at, places)) {
          share(course, stops.get(at - 1), stops.get(at), places);
        } else {
          int blamed = at == 1 && stops.size() > 2 ? 0 : at;
          faulty.add("trip " + course.trip.id + " at " + course.stations.get(stops.get(blamed)));
        }
      }
    }
    report.drop("Values of shape_dist_traveled that cannot be right", faulty);
  }

  private static void vote(TripCourse course, Map<String, SourceStation> places, double[] votes) {
    for (int from = 0; from < course.seconds.length; from++) {
      for (int to = from + 1; to <= Math.min(from + REACH, course.seconds.length); to++) {
        double straight = course.straight(from, to, places);
        for (DistanceUnit unit : DistanceUnit.values()) {
          double km = course.stated(from, to) * unit.km();
          double detour = km / straight;
          double speed = km * 3600 / course.seconds(from, to);
          votes[unit.ordinal()] += detour >= 0.95 && detour <= 1.4 ? 2 : 0;
          votes[unit.ordinal()] += detour >= 0.9 && detour <= 4 ? 1 : 0;
          // Times tell km from metres, but hardly from miles.
          if (Double.isNaN(straight) && speed >= 10 && speed <= ImplausibleTimes.FASTEST) {
            votes[unit.ordinal()] += unit == DistanceUnit.KM || unit == DistanceUnit.M ? 0.2 : 0.1;
          }
        }
      }
    }
  }

  /** Null where no unit has a vote. */
  private static DistanceUnit winner(double[] votes) {
    DistanceUnit best = null;
    for (DistanceUnit unit : DistanceUnit.values()) {
      best = votes[unit.ordinal()] > (best == null ? 0 : votes[best.ordinal()]) ? unit : best;
    }
    return best;
  }

  private boolean isSound(
      TripCourse course,
      List<Integer> stops,
      int one,
      int other,
      Map<String, SourceStation> places) {
    int from = stops.get(one);
    int to = stops.get(other);
    double km = stated(course, from, to);
    double straight = course.straight(from, to, places);
    return km > 0
        && RailMap.isPlausible(km, straight)
        && !(Double.isNaN(straight) && ImplausibleTimes.isTooFast(km, course.seconds(from, to)));
  }

  /** The end of an unsound span without which the rest is soundest; -1 where neither helps. */
  private int culprit(
      TripCourse course, List<Integer> stops, int end, Map<String, SourceStation> places) {
    int culprit = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int at = Math.max(1, end - 1); at <= Math.min(end, stops.size() - 2); at++) {
      int from = stops.get(at - 1);
      int to = stops.get(at + 1);
      double misfit =
          Math.abs(stated(course, from, to) / course.straight(from, to, places) - USUAL_DETOUR);
      if (isSound(course, stops, at - 1, at + 1, places) && !(misfit >= least)) {
        culprit = at;
        least = misfit;
      }
    }
    return culprit;
  }

  /** The legs of a stated span share it by their straight lines, or else by their times. */
  private void share(TripCourse course, int from, int to, Map<String, SourceStation> places) {
    double[] weights =
        IntStream.range(from, to)
            .mapToDouble(leg -> course.straight(leg, leg + 1, places))
            .toArray();
    if (!(Arrays.stream(weights).sum() > 0)) {
      Arrays.setAll(weights, leg -> Math.max(1, course.seconds[from + leg]));
    }
    double whole = Arrays.stream(weights).sum();
    for (int leg = from; leg < to; leg++) {
      course.km[leg] = stated(course, from, to) * weights[leg - from] / whole;
    }
  }
}
