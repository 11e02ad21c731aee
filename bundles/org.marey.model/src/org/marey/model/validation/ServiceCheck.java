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
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.Train;
import org.marey.model.TrainCall;
import org.marey.model.trains.Trains;

/** Checks a line's trains and series, and what they change in their patterns. */
final class ServiceCheck {
  private final Line line;
  private final Report report;
  private final Set<String> trainNames = new HashSet<>();
  private final Map<Station, PatternCall> route = new HashMap<>();
  private StoppingPattern routed;

  ServiceCheck(Line line, Report report) {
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
      names(series, exceptions(series));
    }
  }

  private void service(Service service) {
    report.count(service, Literals.SERVICE__WEIGHT, "the weight", 1, Limits.WEIGHT);
    if (service.getPattern() == null || service.getPattern().eContainer() != line) {
      report.error(service, Literals.SERVICE__PATTERN, "it has no pattern of this line");
    }
  }

  private void times(Series series) {
    report.duration(series, Literals.SERIES__INTERVAL, "the interval", 1);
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

  /** Returns the numbers of the cancelled trains. */
  private Set<Integer> exceptions(Series series) {
    Set<Integer> numbers = new HashSet<>();
    Set<Integer> cancelled = new HashSet<>();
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
      if (exception.isCancelled()) {
        cancelled.add(number);
      }
      overrides(series, exception.getCalls());
    }
    return cancelled;
  }

  private void names(Series series, Set<Integer> cancelled) {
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
    if (service.getPattern() == null || calls.isEmpty()) {
      return;
    }
    if (routed != service.getPattern()) {
      routed = service.getPattern();
      route.clear();
      routed.getCalls().forEach(call -> route.put(call.getStation(), call));
    }
    Set<Station> seen = new HashSet<>();
    for (TrainCall call : calls) {
      if (call.getStation() == null || !route.containsKey(call.getStation())) {
        report.error(
            call,
            Literals.TRAIN_CALL__STATION,
            "it has a window or limit at a station where its pattern does not run");
      } else if (!seen.add(call.getStation())) {
        report.error(call, Literals.TRAIN_CALL__STATION, "it has two entries for this station");
      } else {
        window(call);
        limits(call, route.get(call.getStation()));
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
