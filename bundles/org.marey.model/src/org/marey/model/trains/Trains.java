package org.marey.model.trains;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.marey.model.Line;
import org.marey.model.PatternCall;
import org.marey.model.Series;
import org.marey.model.SeriesException;
import org.marey.model.Service;
import org.marey.model.Train;
import org.marey.model.TrainCall;
import org.marey.model.TrainName;
import org.marey.model.topology.Visit;

/** Works out the trains that a line's patterns, trains and series describe. */
public final class Trains {
  private Trains() {}

  /** In plan order: the single trains, then each series. */
  public static List<PlannedTrain> of(Line line) {
    List<PlannedTrain> trains = new ArrayList<>();
    line.getTrains().forEach(train -> trains.add(of(train)));
    line.getSeries().forEach(series -> trains.addAll(of(series)));
    return trains;
  }

  /** The train with its pattern applied. */
  public static PlannedTrain of(Train train) {
    return plan(train.getName(), train, 0, train.getWeight(), train.getCalls(), null);
  }

  /** The trains of the series that are not cancelled. */
  public static List<PlannedTrain> of(Series series) {
    Map<Integer, SeriesException> exceptions = new HashMap<>();
    series.getExceptions().forEach(exception -> exceptions.put(exception.getNumber(), exception));
    List<PlannedTrain> trains = new ArrayList<>();
    int size = size(series);
    for (int number = 1; number <= size; number++) {
      SeriesException exception = exceptions.get(number);
      if (exception != null && exception.isCancelled()) {
        continue;
      }
      int weight =
          exception == null
              ? series.getWeight()
              : Objects.requireNonNullElse(exception.getWeight(), series.getWeight());
      List<TrainCall> overrides = exception == null ? List.of() : exception.getCalls();
      trains.add(
          plan(name(series, number), series, number, weight, overrides, departure(series, number)));
    }
    return trains;
  }

  /** How many trains the series has, cancelled ones included. */
  public static int size(Series series) {
    if (series.getFirst() == null
        || series.getLast() == null
        || series.getInterval() < 1
        || series.getLast() < series.getFirst()) {
      return 0;
    }
    return (series.getLast() - series.getFirst()) / series.getInterval() + 1;
  }

  /** The numbers of the series' trains that do not run. */
  public static Set<Integer> cancelled(Series series) {
    Set<Integer> numbers = new HashSet<>();
    for (SeriesException exception : series.getExceptions()) {
      if (exception.isCancelled()) {
        numbers.add(exception.getNumber());
      }
    }
    return numbers;
  }

  /** The name of a train of the series. */
  public static String name(Series series, int number) {
    List<TrainName> own = series.getTrainNames();
    if (number >= 1 && number <= own.size() && own.get(number - 1).getName() != null) {
      return own.get(number - 1).getName();
    }
    return series.getName() + (number < 10 ? "-0" : "-") + number;
  }

  /** When the series asks one of its trains to leave. */
  public static int departure(Series series, int number) {
    return series.getFirst() + (number - 1) * series.getInterval();
  }

  private static PlannedTrain plan(
      String name,
      Service service,
      int number,
      int weight,
      List<TrainCall> overrides,
      Integer departure) {
    Map<Visit, TrainCall> own = new HashMap<>();
    overrides.forEach(call -> own.put(Visit.of(call), call));
    List<Visit> visits = own.isEmpty() ? null : Visit.of(service.getPattern());
    List<PlannedCall> calls = new ArrayList<>();
    for (PatternCall shared : service.getPattern().getCalls()) {
      TrainCall override = visits == null ? null : own.get(visits.get(calls.size()));
      calls.add(merge(shared, override, calls.isEmpty() ? departure : null));
    }
    return new PlannedTrain(
        name, service, number, weight, List.copyOf(calls), List.copyOf(overrides));
  }

  private static PlannedCall merge(PatternCall shared, TrainCall own, Integer departure) {
    List<Integer> tracks = Objects.requireNonNullElse(shared.getUseTracks(), List.of());
    if (own == null) {
      return new PlannedCall(
          shared.getStation(),
          shared.getMinRun(),
          shared.getMaxRun(),
          shared.getMinDwell(),
          shared.getMaxDwell(),
          departure,
          null,
          tracks,
          shared.getStopWeight(),
          shared.getStopLoss());
    }
    Integer pin = own.getPinnedDeparture();
    Integer earliest = own.getEarliestDeparture() != null ? own.getEarliestDeparture() : departure;
    return new PlannedCall(
        shared.getStation(),
        Objects.requireNonNullElse(own.getMinRun(), shared.getMinRun()),
        Objects.requireNonNullElse(own.getMaxRun(), shared.getMaxRun()),
        Objects.requireNonNullElse(own.getMinDwell(), shared.getMinDwell()),
        Objects.requireNonNullElse(own.getMaxDwell(), shared.getMaxDwell()),
        pin != null ? pin : earliest,
        pin != null ? pin : own.getLatestDeparture(),
        Objects.requireNonNullElse(own.getUseTracks(), tracks),
        Objects.requireNonNullElse(own.getStopWeight(), shared.getStopWeight()),
        Objects.requireNonNullElse(own.getStopLoss(), shared.getStopLoss()));
  }
}
