package org.marey.planning.edits;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.marey.base.Limits;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Series;
import org.marey.model.SeriesException;
import org.marey.model.StoppingPattern;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;

/** Changes a series of trains as a whole. */
public final class SeriesEdits {
  private SeriesEdits() {}

  /** A new series, named after the pattern. */
  public static Series add(StoppingPattern pattern, int first, int last, int interval) {
    Line line = (Line) pattern.eContainer();
    Series series = MareyFactory.eINSTANCE.createSeries();
    series.setName(Names.free(pattern.getName(), Names.ofServices(line)));
    series.setPattern(pattern);
    series.setFirst(first);
    series.setLast(last);
    series.setInterval(interval);
    line.getSeries().add(series);
    return series;
  }

  /** A series like this one, half an interval later, without its exceptions. */
  public static Series copy(Series original) {
    Line line = (Line) original.eContainer();
    Series series = EcoreUtil.copy(original);
    series.getExceptions().clear();
    series.getTrainNames().clear();
    series.setName(Names.free(original.getName(), Names.ofServices(line)));
    series.setFirst(original.getFirst() + original.getInterval() / 2);
    series.setLast(original.getLast() + original.getInterval() / 2);
    line.getSeries().add(series);
    return series;
  }

  /** Its trains' stored times and links go with it. */
  public static void delete(Series series) {
    Line line = (Line) series.eContainer();

    Set<String> gone = names(series);
    line.getSeries().remove(series);
    dropRuns(line, gone);
  }

  /** Its trains without names of their own take the new name, in stored timetables too. */
  public static void rename(Series series, String typed) {
    Line line = (Line) series.eContainer();
    String old = series.getName();
    String name = Names.checked("series", typed, old, Names.ofServices(line));
    List<String> before =
        IntStream.rangeClosed(1, Trains.size(series))
            .mapToObj(number -> Trains.name(series, number))
            .toList();
    TimetableEdits.keepingCurrent(line, () -> series.setName(name));
    Map<String, String> trains = new HashMap<>();
    for (int number = 1; number <= before.size(); number++) {
      trains.put(before.get(number - 1), Trains.name(series, number));
    }
    TimetableEdits.renameTrains(line, trains);
  }

  /** Sets when its trains ask to leave. Trains that drop off its end take their traces along. */
  public static void retime(Series series, int first, int last, int interval) {
    if (interval < 1 || last < first) {
      throw new EditRefused(
          interval < 1
              ? "The interval of a series must be at least 1 s."
              : "The last train of " + series.getName() + " cannot leave before its first.");
    }
    if ((last - first) / interval >= Limits.TRAINS) {
      throw new EditRefused("A plan holds at most " + Limits.TRAINS + " trains.");
    }
    Set<String> gone = names(series);
    for (SeriesException exception : series.getExceptions()) {
      int number = exception.getNumber();
      int shift = first + (number - 1) * interval - Trains.departure(series, number);
      exception.getCalls().stream()
          .filter(call -> call.getPinnedDeparture() == null)
          .forEach(call -> TrainEdits.shift(call, shift));
    }
    series.setFirst(first);
    series.setLast(last);
    series.setInterval(interval);
    series.getExceptions().removeIf(exception -> exception.getNumber() > Trains.size(series));
    gone.removeAll(names(series));
    dropRuns((Line) series.eContainer(), gone);
  }

  /** Lets one of its trains run again just as the series says. */
  public static void restore(Series series, int number) {
    series.getExceptions().removeIf(exception -> exception.getNumber() == number);
  }

  static SeriesException exception(Series series, int number) {
    for (SeriesException exception : series.getExceptions()) {
      if (exception.getNumber() == number) {
        return exception;
      }
    }
    SeriesException exception = MareyFactory.eINSTANCE.createSeriesException();
    exception.setNumber(number);
    series.getExceptions().add(exception);
    return exception;
  }

  private static Set<String> names(Series series) {
    return Trains.of(series).stream().map(PlannedTrain::name).collect(Collectors.toSet());
  }

  private static void dropRuns(Line line, Set<String> trains) {
    TimetableEdits.runs(line, trains).forEach(TimetableEdits::remove);
    Dependents.dropLinksOfLostTrains(Dependents.plan(line));
  }
}
