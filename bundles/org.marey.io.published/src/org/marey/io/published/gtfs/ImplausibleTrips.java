package org.marey.io.published.gtfs;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.marey.io.published.line.ImplausibleTimes;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.SourceStation;

/**
 * Measures the journeys of a feed, so that {@link ImplausibleTimes} can take out the times that no
 * train can have.
 */
final class ImplausibleTrips {
  private ImplausibleTrips() {}

  /** The journeys without implausible times; one may fall into parts, or vanish. */
  static List<TripRun> remove(
      List<TripRun> journeys,
      Map<Trip, TripCourse> courses,
      Map<String, SourceStation> places,
      ImportNotes report) {
    int tooFast = 0;
    int all = 0;
    for (TripCourse course : Set.copyOf(courses.values())) {
      for (int leg = 0; leg < course.seconds.length; leg++) {
        tooFast +=
            ImplausibleTimes.isTooFast(km(course, leg, leg + 1, places), course.seconds[leg])
                ? 1
                : 0;
        all++;
      }
    }
    return ImplausibleTimes.remove(
        journeys,
        (journey, from, to) -> km(courses.get(journey.trip()), from, to, places),
        2 * tooFast <= all,
        report);
  }

  private static double km(TripCourse course, int from, int to, Map<String, SourceStation> places) {
    double km = 0;
    for (int leg = from; leg < to; leg++) {
      km += Double.isNaN(course.km[leg]) ? course.straight(leg, leg + 1, places) : course.km[leg];
    }
    return km;
  }
}
