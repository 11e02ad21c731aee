package org.marey.io.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.io.sheet.Cell;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.Series;
import org.marey.model.SeriesException;
import org.marey.model.Train;
import org.marey.model.TrainCall;
import org.marey.model.topology.Topology;
import org.marey.model.validation.Problem;

/**
 * Reads and writes the overrides table, which holds what the model stores for one train alone. The
 * trains table shows only the effect, and so cannot tell a pin from a closed window, nor keep the
 * window under a pin.
 */
final class OverrideRows {
  private final Map<List<Object>, List<TrainCall>> ofTrains = new HashMap<>();

  /** A row for a station that is gone is dropped with it. */
  void read(List<TableEntry> entries, PlanIndex index, SeriesRows series, TableFaults faults) {
    for (TableEntry entry : entries) {
      Line line = index.line(entry);
      if (line == null) {
        continue;
      }
      TrainCall call = faults.from(entry, MareyFactory.eINSTANCE.createTrainCall());
      Line via = entry.text(Column.VIA) == null ? line : index.line(entry.text(Column.VIA));
      call.setStation(via == null ? null : index.station(via, entry.text(Column.STATION)));
      call.setVisit(requireNonNullElse(entry.whole(Column.VISIT), 1));
      call.setUseTracks(entry.tracks(Column.USE_TRACKS));
      call.setStopWeight(entry.whole(Column.STOP_WEIGHT));
      call.setStopLoss(entry.duration(Column.STOP_LOSS));
      call.setMinRun(entry.duration(Column.MIN_RUN));
      call.setMaxRun(entry.duration(Column.MAX_RUN));
      call.setMinDwell(entry.duration(Column.MIN_DWELL));
      call.setMaxDwell(entry.duration(Column.MAX_DWELL));
      call.setEarliestDeparture(entry.time(Column.EARLIEST_DEPARTURE));
      call.setLatestDeparture(entry.time(Column.LATEST_DEPARTURE));
      call.setPinnedDeparture(entry.time(Column.PINNED_DEPARTURE));
      if (entry.text(Column.SERIES) == null) {
        ofTrains
            .computeIfAbsent(
                Arrays.asList(line, entry.text(Column.TRAIN)), key -> new ArrayList<>())
            .add(call);
      } else {
        SeriesException exception = series.exception(entry);
        if (exception != null) {
          exception.getCalls().add(call);
        }
      }
    }
  }

  /** Hands out those of a single train, once. */
  List<TrainCall> take(Line line, String train) {
    return requireNonNullElse(ofTrains.remove(List.of(line, train)), List.of());
  }

  /** A fault for each row that no train has taken. */
  List<Problem> untaken() {
    return ofTrains.values().stream()
        .flatMap(List::stream)
        .map(call -> new Problem(true, call, null, "unknown train: no single train has this name"))
        .toList();
  }

  static List<List<Cell>> write(Plan plan) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Line line : plan.getLines()) {
      for (Train train : line.getTrains()) {
        if (!hasOnlyDeparture(train)) {
          train.getCalls().forEach(call -> rows.add(row(line, train.getName(), null, null, call)));
        }
      }
      for (Series series : line.getSeries()) {
        for (SeriesException exception : series.getExceptions()) {
          exception
              .getCalls()
              .forEach(
                  call -> rows.add(row(line, null, series.getName(), exception.getNumber(), call)));
        }
      }
    }
    return rows;
  }

  /** The usual train, about which the trains table says everything. */
  private static boolean hasOnlyDeparture(Train train) {
    if (train.getCalls().size() != 1) {
      return false;
    }
    TrainCall call = train.getCalls().get(0);
    return call.getEarliestDeparture() != null
        && call.getPinnedDeparture() == null
        && !OverrideFinder.hasLimits(call);
  }

  private static List<Cell> row(
      Line line, String train, String series, Integer number, TrainCall call) {
    Line via = Topology.line(call.getStation());
    return List.of(
        Cell.text(line.getName()),
        Cell.text(train),
        Cell.text(series),
        Cell.number(number),
        Cell.text(call.getStation().getName()),
        Cell.number(call.getMinRun()),
        Cell.number(call.getMaxRun()),
        Cell.number(call.getMinDwell()),
        Cell.number(call.getMaxDwell()),
        Cell.time(call.getEarliestDeparture()),
        Cell.time(call.getLatestDeparture()),
        Cell.time(call.getPinnedDeparture()),
        via == line ? Cell.EMPTY : Cell.text(via.getName()),
        call.getVisit() == 1 ? Cell.EMPTY : Cell.number(call.getVisit()),
        PatternRows.tracks(call.getUseTracks()),
        Cell.number(call.getStopWeight()),
        Cell.number(call.getStopLoss()));
  }
}
