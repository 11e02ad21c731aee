package org.marey.model.validation;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.marey.base.Limits;
import org.marey.model.Line;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.PatternCall;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.topology.Topology;

/** Checks a line's stations and patterns, and then its trains. */
final class LineCheck {
  private static final Pattern COLOUR = Pattern.compile("#\\p{XDigit}{6}");

  private final Line line;
  private final ProblemCollector report;
  private final Topology topology;

  LineCheck(Line line, Topology topology, ProblemCollector report) {
    this.topology = topology;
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

      report.uniqueName(station, Literals.STATION__NAME, "station", names);
      new StationCheck(station, topology, report).run();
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
      report.tracks(
          call, Literals.PATTERN_CALL__USE_TRACKS, call.getUseTracks(), call.getStation());
      report.count(call, Literals.PATTERN_CALL__STOP_WEIGHT, "the stop weight", 0, Limits.WEIGHT);
      report.duration(call, Literals.PATTERN_CALL__STOP_LOSS, "the stop loss", 0);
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
    Station previous = null;
    for (PatternCall call : calls) {
      Station station = topology.has(call.getStation()) ? call.getStation() : null;
      String cause = null;
      if (station == null) {
        cause = "a call is at no station of the plan";
      } else if (previous != null) {
        cause = faultOfStep(previous, station);
      } else if (call == calls.get(0) && Topology.line(station) != line) {
        cause = "it must start at a station of its own line, " + line.getName();
      }
      if (cause != null) {
        report.error(call, Literals.PATTERN_CALL__STATION, cause);
      }
      previous = station;
    }
  }

  /** Null where a section of the second station's line joins the two. */
  private String faultOfStep(Station from, Station to) {
    Line over = Topology.line(to);
    Station start = topology.onLine(from, over);
    if (start == null) {
      return name(to)
          + " on line "
          + over.getName()
          + " is no neighbour of "
          + name(from)
          + " on line "
          + Topology.line(from).getName()
          + "; a train changes lines only at a station that both mark as a junction";
    }
    int distance = topology.position(to) - topology.position(start);
    if (distance == 0) {
      return "it calls at " + name(to) + " twice in a row";
    }
    return Math.abs(distance) == 1
        ? null
        : "it skips "
            + name(over.getStations().get(topology.position(start) + Integer.signum(distance)))
            + " between "
            + name(from)
            + " and "
            + name(to)
            + "; list every station, with dwells of 0 and 0 for a pass";
  }

  private static String name(Station station) {
    return requireNonNullElse(station.getName(), "an unnamed station");
  }
}
