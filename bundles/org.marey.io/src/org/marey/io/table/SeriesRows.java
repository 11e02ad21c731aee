package org.marey.io.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.marey.base.Limits;
import org.marey.io.sheet.Cell;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.Series;
import org.marey.model.SeriesException;
import org.marey.model.StoppingPattern;

/** Reads and writes the tables of series and of their exceptions. */
final class SeriesRows {
  private final PlanIndex index;
  private final TableFaults faults;
  private final Map<List<Object>, Series> byName = new HashMap<>();
  private final Map<List<Object>, SeriesException> exceptions = new HashMap<>();

  SeriesRows(PlanIndex index, TableFaults faults) {
    this.index = index;
    this.faults = faults;
  }

  void read(List<TableEntry> seriesEntries, List<TableEntry> exceptionEntries) {
    Map<Line, NameIndex<StoppingPattern>> patterns = new HashMap<>();
    for (TableEntry entry : seriesEntries) {
      Line line = index.line(entry);
      if (line != null) {
        entry.require(Column.FIRST, Column.LAST, Column.INTERVAL);
        Series series = faults.from(entry, MareyFactory.eINSTANCE.createSeries());
        series.setName(entry.text(Column.SERIES));
        series.setPattern(
            patterns
                .computeIfAbsent(
                    line, key -> new NameIndex<>(line.getPatterns(), StoppingPattern::getName))
                .find(entry.text(Column.PATTERN)));
        series.setFirst(entry.time(Column.FIRST));
        series.setLast(entry.time(Column.LAST));
        series.setInterval(requireNonNullElse(entry.duration(Column.INTERVAL), 0));
        series.setWeight(requireNonNullElse(entry.whole(Column.WEIGHT), 1));
        series.setStrict(entry.yes(Column.STRICT));
        series.setTolerance(requireNonNullElse(entry.duration(Column.TOLERANCE), 0));
        line.getSeries().add(series);
        byName.put(Arrays.asList(line, series.getName()), series);
      }
    }
    for (TableEntry entry : exceptionEntries) {
      boolean onlyName = name(entry) && !entry.yes(Column.CANCELLED) && !entry.has(Column.WEIGHT);
      SeriesException exception = onlyName ? null : exception(entry);
      if (exception != null) {
        exception.setCancelled(entry.yes(Column.CANCELLED));
        exception.setWeight(entry.whole(Column.WEIGHT));
      }
    }
  }

  /** Takes the train's own name, and tells whether the row gives one to a train of a series. */
  private boolean name(TableEntry entry) {
    String name = entry.text(Column.TRAIN);
    if (name == null) {
      return false;
    }
    Series series = byName.get(Arrays.asList(index.line(entry), entry.text(Column.SERIES)));
    Integer number = entry.whole(Column.NUMBER);
    if (series == null || number == null || number < 1 || number > Limits.TRAINS) {
      return false;
    }
    while (series.getTrainNames().size() < number) {
      series.getTrainNames().add(MareyFactory.eINSTANCE.createTrainName());
    }
    faults.from(entry, series.getTrainNames().get(number - 1)).setName(name);
    return true;
  }

  /** The exception of the series and number that the row names. Null after a fault. */
  SeriesException exception(TableEntry entry) {
    Line line = index.line(entry);
    Series series = byName.get(Arrays.asList(line, entry.text(Column.SERIES)));
    entry.require(Column.NUMBER);
    Integer number = entry.whole(Column.NUMBER);
    if (line != null && series == null) {
      entry.refuse("unknown series: " + TableLayout.SERIES.title() + " does not list it");
    }
    return series == null || number == null ? null : faults.from(entry, exception(series, number));
  }

  /** Adds the exception where the series has none for that train. */
  SeriesException exception(Series series, int number) {
    return exceptions.computeIfAbsent(
        List.of(series, number),
        key -> {
          SeriesException exception = MareyFactory.eINSTANCE.createSeriesException();
          exception.setNumber(number);
          series.getExceptions().add(exception);
          return exception;
        });
  }

  /** Null where the series has no exception for that train. */
  SeriesException find(Series series, int number) {
    return exceptions.get(List.of(series, number));
  }

  static List<List<Cell>> writeSeries(Plan plan) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Line line : plan.getLines()) {
      for (Series series : line.getSeries()) {
        rows.add(
            List.of(
                Cell.text(line.getName()),
                Cell.text(series.getName()),
                Cell.text(series.getPattern().getName()),
                Cell.time(series.getFirst()),
                Cell.time(series.getLast()),
                Cell.number(series.getInterval()),
                Cell.number(series.getWeight()),
                series.isStrict() ? Cell.text("yes") : Cell.EMPTY,
                PatternRows.unlessZero(series.getTolerance())));
      }
    }
    return rows;
  }

  static List<List<Cell>> writeExceptions(Plan plan) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Line line : plan.getLines()) {
      for (Series series : line.getSeries()) {
        Map<Integer, String> names = new LinkedHashMap<>();
        series.getTrainNames().forEach(own -> names.put(names.size() + 1, own.getName()));
        names.values().removeIf(Objects::isNull);
        for (SeriesException exception : series.getExceptions()) {
          int number = exception.getNumber();
          rows.add(row(series, number, exception, names.remove(number)));
        }
        names.forEach((number, name) -> rows.add(row(series, number, null, name)));
      }
    }
    return rows;
  }

  /** The exception is null for a train that differs only in its name. */
  private static List<Cell> row(Series series, int number, SeriesException exception, String name) {
    return List.of(
        Cell.text(((Line) series.eContainer()).getName()),
        Cell.text(series.getName()),
        Cell.number(number),
        Cell.text(exception != null && exception.isCancelled() ? "yes" : "no"),
        exception == null ? Cell.EMPTY : Cell.number(exception.getWeight()),
        Cell.text(name));
  }
}
