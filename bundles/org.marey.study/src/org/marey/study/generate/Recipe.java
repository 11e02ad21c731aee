package org.marey.study.generate;

import java.util.ArrayList;
import java.util.List;
import org.marey.base.InputException;
import org.marey.base.Limits;

/**
 * Says what kind of corridor to generate.
 *
 * @param interval seconds between requested departures
 * @param tracks the most that a station has
 * @param slowedPercent of the trains, which take up to twice their running times
 * @param shortPercent of the trains, which leave out the first or last quarter of the line
 * @param weighted whether expresses weigh 3 and locals 1 or 2, rather than all 1
 */
public record Recipe(
    int trains,
    int stations,
    int interval,
    int tracks,
    int slowedPercent,
    int shortPercent,
    boolean weighted) {
  static final int FIRST_DEPARTURE = 6 * 3600;

  void validate() throws InputException {
    List<String> problems = new ArrayList<>();
    requireWithin("The number of trains", trains, 1, Limits.TRAINS, problems);
    requireWithin("The number of stations", stations, 2, Limits.STATIONS, problems);
    requireWithin("The interval in seconds", interval, 0, Limits.TIME, problems);
    requireWithin("The number of tracks", tracks, 1, Limits.TRACKS, problems);
    requireWithin("The percentage of slowed trains", slowedPercent, 0, 100, problems);
    requireWithin("The percentage of short workings", shortPercent, 0, 100, problems);
    if (problems.isEmpty()) {
      requireWithin("Trains times stations", (long) trains * stations, 1, Limits.CALLS, problems);
      long last = FIRST_DEPARTURE + (long) interval * (trains - 1);
      requireWithin("The last train's departure in seconds", last, 0, Limits.TIME, problems);
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
  }

  static void requireWithin(String what, long value, long least, long most) throws InputException {
    List<String> problems = new ArrayList<>();
    requireWithin(what, value, least, most, problems);
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
  }

  private static void requireWithin(
      String what, long value, long least, long most, List<String> problems) {
    if (value < least || value > most) {
      problems.add(what + " must be from " + least + " to " + most + ", not " + value + ".");
    }
  }
}
