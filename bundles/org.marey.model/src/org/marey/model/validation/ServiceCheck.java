package org.marey.model.validation;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.marey.base.Clock;
import org.marey.base.Limits;
import org.marey.model.Line;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.PatternCall;
import org.marey.model.Series;
import org.marey.model.SeriesException;
import org.marey.model.Service;
import org.marey.model.StoppingPattern;
import org.marey.model.Train;
import org.marey.model.TrainCall;
import org.marey.model.TrainName;
import org.marey.model.topology.Visit;
import org.marey.model.trains.Trains;

/** Checks a line's trains and series, and what they change in their patterns. */
final class ServiceCheck {
  private static final int LONGEST_RUN = Limits.TIMETABLE_TIME - Limits.TIME;

  private final Line line;
  private final ProblemCollector report;
  private final Set<String> trainNames = new HashSet<>();
  private final Map<Visit, PatternCall> route = new HashMap<>();
  private final Map<StoppingPattern, Long> leastDurations = new HashMap<>();
  private StoppingPattern routed;

  ServiceCheck(Line line, ProblemCollector report) {
    this.line = line;
    this.report = report;
  }

  void run() {
    for (Train train : line.getTrains()) {
      report.uniqueName(train, Literals.SERVICE__NAME, "train", trainNames);
      service(train);
      overrides(train, train.getCalls());
    }
    Set<String> seriesNames = new HashSet<>();
    for (Series series : line.getSeries()) {
      report.uniqueName(series, Literals.SERVICE__NAME, "series", seriesNames);
      service(series);
      times(series);
      overrides(series, List.of());
      exceptions(series);
      names(series);
    }
  }

  private void service(Service service) {
    report.count(service, Literals.SERVICE__WEIGHT, "the weight", 1, Limits.WEIGHT);
    if (service.getPattern() == null || service.getPattern().eContainer() != line) {
      report.error(service, Literals.SERVICE__PATTERN, "it has no pattern of this line");
    }
  }

  private void times(Series series) {
    if (report.duration(series, Literals.SERIES__INTERVAL, "the interval", 1)
        && report.duration(series, Literals.SERIES__TOLERANCE, "the tolerance", 0)
        && series.getTolerance() > 0
        && !series.isStrict()) {
      report.warning(
          series,
          Literals.SERIES__TOLERANCE,
          "the tolerance has no effect, as the series is not strict");
    }
    report.time(series, Literals.SERIES__FIRST, "the first departure", 0, Limits.TIME);
    report.time(series, Literals.SERIES__LAST, "the last departure", 0, Limits.TIME);
    if (series.getFirst() == null || series.getLast() == null) {
      report.error(series, Literals.SERIES__FIRST, "it needs a first and a last departure");
    } else if (series.getLast() < series.getFirst()) {
      report.error(
          series,
          Literals.SERIES__LAST,
          "the last departure ("
              + Clock.format(series.getLast())
              + ") is before the first ("
              + Clock.format(series.getFirst())
              + "); after midnight, count on from 24:00");
    }
  }

  /** A train's times must fit into a timetable, even if it is asked to leave at the last moment. */
  private void duration(Service service, List<TrainCall> overrides) {
    long least = leastDurations.computeIfAbsent(service.getPattern(), ServiceCheck::leastDuration);
    for (TrainCall own : overrides) {
      least +=
          least(
              requireNonNullElse(own.getMinRun(), 0),
              requireNonNullElse(own.getMinDwell(), 0),
              requireNonNullElse(own.getStopLoss(), 0));
    }
    if (least > LONGEST_RUN) {
      report.error(
          service,
          Literals.SERVICE__PATTERN,
          "its least running times, dwells and stop losses add up to "
              + Clock.formatDuration(least)
              + "; the limit is "
              + Clock.formatDuration(LONGEST_RUN));
    }
  }

  private static long leastDuration(StoppingPattern pattern) {
    long sum = 0;
    for (PatternCall call : pattern.getCalls()) {
      sum += least(call.getMinRun(), call.getMinDwell(), call.getStopLoss());
    }
    return sum;
  }

  /** Values past their own limit are reported where they stand, and count only up to it here. */
  private static long least(int run, int dwell, int stopLoss) {
    return (long) Math.min(Limits.TIME, run) + Math.min(Limits.TIME, Math.max(dwell, stopLoss));
  }

  private void exceptions(Series series) {
    Set<Integer> numbers = new HashSet<>();

    for (SeriesException exception : series.getExceptions()) {
      int number = exception.getNumber();
      report.count(
          exception,
          Literals.SERIES_EXCEPTION__NUMBER,
          "its number in the series",
          1,
          Limits.TRAINS);
      report.count(exception, Literals.SERIES_EXCEPTION__WEIGHT, "the weight", 1, Limits.WEIGHT);
      if (!numbers.add(number)) {
        report.error(exception, Literals.SERIES_EXCEPTION__NUMBER, "it has two exceptions");
      } else if (number > Trains.size(series)) {
        report.warning(
            exception,
            Literals.SERIES_EXCEPTION__NUMBER,
            "the series ends before this train, so its exception has no effect");
      }

      overrides(series, exception.getCalls());
    }
  }

  private void names(Series series) {
    for (TrainName own : series.getTrainNames()) {
      if (own.getName() != null) {
        report.name(own, Literals.TRAIN_NAME__NAME, "train");
      }
    }
    Set<Integer> cancelled = Trains.cancelled(series);
    int size = Trains.size(series);
    for (int number = 1; number <= size; number++) {
      if (!cancelled.contains(number) && !trainNames.add(Trains.name(series, number))) {
        report.error(
            series,
            Literals.SERVICE__NAME,
            "duplicate name: another train is named " + Trains.name(series, number));
        return;
      }
    }
  }

  private void overrides(Service service, List<TrainCall> calls) {
    if (service.getPattern() == null) {
      return;
    }
    duration(service, calls);
    if (calls.isEmpty()) {
      return;
    }
    if (routed != service.getPattern()) {
      routed = service.getPattern();
      route.clear();
      List<Visit> visits = Visit.of(routed);
      for (int call = 0; call < visits.size(); call++) {
        route.put(visits.get(call), routed.getCalls().get(call));
      }
    }
    Set<Visit> seen = new HashSet<>();
    for (TrainCall call : calls) {
      if (call.getStation() == null || !route.containsKey(new Visit(call.getStation(), 1))) {
        report.error(
            call,
            Literals.TRAIN_CALL__STATION,
            "it has a window or limit at a station where its pattern does not run");
      } else if (!route.containsKey(Visit.of(call))) {
        report.error(
            call,
            Literals.TRAIN_CALL__VISIT,
            "its pattern makes no visit " + call.getVisit() + " to this station");
      } else if (!seen.add(Visit.of(call))) {
        report.error(call, Literals.TRAIN_CALL__STATION, "it has two entries for this station");
      } else {
        window(call);
        limits(call, route.get(Visit.of(call)));
        report.tracks(
            call, Literals.TRAIN_CALL__USE_TRACKS, call.getUseTracks(), call.getStation());
        report.count(call, Literals.TRAIN_CALL__STOP_WEIGHT, "the stop weight", 0, Limits.WEIGHT);
        report.duration(call, Literals.TRAIN_CALL__STOP_LOSS, "the stop loss", 0);
      }
    }
  }

  private void window(TrainCall call) {
    report.time(
        call, Literals.TRAIN_CALL__PINNED_DEPARTURE, "the pinned departure", 0, Limits.TIME);
    report.time(
        call, Literals.TRAIN_CALL__EARLIEST_DEPARTURE, "the earliest departure", 0, Limits.TIME);
    report.time(
        call, Literals.TRAIN_CALL__LATEST_DEPARTURE, "the latest departure", 0, Limits.TIME);
    Integer earliest = call.getEarliestDeparture();
    Integer latest = call.getLatestDeparture();
    if (call.getPinnedDeparture() == null
        && earliest != null
        && latest != null
        && latest < earliest) {
      report.warning(
          call,
          Literals.TRAIN_CALL__LATEST_DEPARTURE,
          "the latest departure ("
              + Clock.format(latest)
              + ") is before the earliest ("
              + Clock.format(earliest)
              + "), so no timetable exists");
    }
  }

  private void limits(TrainCall own, PatternCall shared) {
    if ((own.getMinRun() != null || own.getMaxRun() != null)
        && shared != routed.getCalls().get(0)
        && report.duration(own, Literals.TRAIN_CALL__MIN_RUN, "the minimum running time", 0)
        && report.duration(own, Literals.TRAIN_CALL__MAX_RUN, "the maximum running time", 0)) {
      report.ordered(
          own,
          Literals.TRAIN_CALL__MIN_RUN,
          "running time",
          requireNonNullElse(own.getMinRun(), shared.getMinRun()),
          requireNonNullElse(own.getMaxRun(), shared.getMaxRun()));
    }
    if ((own.getMinDwell() != null || own.getMaxDwell() != null)
        && report.duration(own, Literals.TRAIN_CALL__MIN_DWELL, "the minimum dwell", 0)
        && report.duration(own, Literals.TRAIN_CALL__MAX_DWELL, "the maximum dwell", 0)) {
      report.ordered(
          own,
          Literals.TRAIN_CALL__MIN_DWELL,
          "dwell",
          requireNonNullElse(own.getMinDwell(), shared.getMinDwell()),
          requireNonNullElse(own.getMaxDwell(), shared.getMaxDwell()));
    }
  }
}
