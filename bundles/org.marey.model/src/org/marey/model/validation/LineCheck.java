package org.marey.model.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.marey.base.Limits;
import org.marey.model.Line;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.PatternCall;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;

/** Checks a line's stations and patterns, and then its trains. */
final class LineCheck {
  private static final Pattern COLOUR = Pattern.compile("#\\p{XDigit}{6}");
  private static final int MOST_KM = 1_000_000;

  private final Line line;
  private final Report report;
  private final Map<Station, Integer> places = new HashMap<>();

  LineCheck(Line line, Report report) {
    this.line = line;
    this.report = report;
  }

  void run() {
    stations();
    Set<String> names = new HashSet<>();
    for (StoppingPattern pattern : line.getPatterns()) {
      report.uniqueName(pattern, Literals.STOPPING_PATTERN__NAME, "pattern", names);
      pattern(pattern);
    }
    if (line.getTrains().isEmpty() && line.getSeries().isEmpty()) {
      report.warning(line, Literals.LINE__TRAINS, "no train runs on it yet");
    }
    new ServiceCheck(line, report).run();
  }

  private void stations() {
    int count = line.getStations().size();
    if (count == 0) {
      report.error(line, Literals.LINE__STATIONS, "it has no stations yet");
    } else if (count > Limits.STATIONS) {
      report.error(
          line,
          Literals.LINE__STATIONS,
          "it has " + count + " stations; the limit is " + Limits.STATIONS);
    }
    Set<String> names = new HashSet<>();
    for (Station station : line.getStations()) {
      places.put(station, places.size());
      report.uniqueName(station, Literals.STATION__NAME, "station", names);
      report.count(station, Literals.STATION__TRACKS, "the number of tracks", 1, Limits.TRACKS);
      report.duration(station, Literals.STATION__HEADWAY, "the headway", 1);
      report.decimal(station, Literals.STATION__KM, "the km", MOST_KM);
      report.decimal(station, Literals.STATION__LATITUDE, "the latitude", 90);
      report.decimal(station, Literals.STATION__LONGITUDE, "the longitude", 180);
    }
  }

  private void pattern(StoppingPattern pattern) {
    if (pattern.getColour() != null && !COLOUR.matcher(pattern.getColour()).matches()) {
      report.error(
          pattern,
          Literals.STOPPING_PATTERN__COLOUR,
          "the colour is " + pattern.getColour() + ", but must be written as #RRGGBB");
    }
    if (pattern.getCalls().size() < 2) {
      report.error(
          pattern, Literals.STOPPING_PATTERN__CALLS, "a train must run over at least two stations");
    }
    route(pattern.getCalls());
    for (PatternCall call : pattern.getCalls()) {
      if (call != pattern.getCalls().get(0)
          && report.duration(call, Literals.PATTERN_CALL__MIN_RUN, "the minimum running time", 0)
          && report.duration(call, Literals.PATTERN_CALL__MAX_RUN, "the maximum running time", 0)) {
        report.ordered(
            call,
            Literals.PATTERN_CALL__MIN_RUN,
            "running time",
            call.getMinRun(),
            call.getMaxRun());
      }
      if (report.duration(call, Literals.PATTERN_CALL__MIN_DWELL, "the minimum dwell", 0)
          && report.duration(call, Literals.PATTERN_CALL__MAX_DWELL, "the maximum dwell", 0)) {
        report.ordered(
            call,
            Literals.PATTERN_CALL__MIN_DWELL,
            "dwell",
            call.getMinDwell(),
            call.getMaxDwell());
      }
    }
  }

  private void route(List<PatternCall> calls) {
    Integer previous = null;
    int direction = 0;
    for (PatternCall call : calls) {
      Integer place = places.get(call.getStation());
      String cause = null;
      if (place == null) {
        cause = "a call is at no station of this line";
      } else if (previous != null) {
        int step = Integer.signum(place - previous);
        if (step == 0) {
          cause = "it calls at " + name(place) + " twice";
        } else if (step == -direction) {
          cause = "it turns back at " + name(previous) + "; the way back is a train of its own";
        } else if (previous + step != place) {
          cause =
              "it skips "
                  + name(previous + step)
                  + " between "
                  + name(previous)
                  + " and "
                  + name(place)
                  + "; list every station, with dwells of 0 and 0 for a pass";
        }
        direction = step;
      }
      if (cause != null) {
        report.error(call, Literals.PATTERN_CALL__STATION, cause);
      }
      previous = place;
    }
  }

  private String name(int place) {
    return line.getStations().get(place).getName();
  }
}
