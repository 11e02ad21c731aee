package org.marey.io.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.base.text.TrackNumbers;
import org.marey.io.sheet.Cell;
import org.marey.model.Boarding;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.PatternCall;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.topology.Topology;

/** Reads and writes the table of stopping patterns. */
final class PatternRows {
  private PatternRows() {}

  /** An unknown station is no fault yet: the pattern may still take its route from its trains. */
  static void read(List<TableEntry> entries, PlanIndex index, TableFaults faults) {
    Map<List<Object>, StoppingPattern> patterns = new HashMap<>();
    for (TableEntry entry : entries) {
      Line line = index.line(entry);
      if (line == null) {
        continue;
      }
      List<Object> key = List.of(line, requireNonNullElse(entry.text(Column.PATTERN), ""));
      StoppingPattern pattern = patterns.get(key);
      if (pattern == null) {
        pattern = faults.from(entry, MareyFactory.eINSTANCE.createStoppingPattern());
        pattern.setName(entry.text(Column.PATTERN));
        pattern.setType(entry.text(Column.TYPE));
        pattern.setColour(entry.text(Column.COLOUR));
        patterns.put(key, pattern);
        line.getPatterns().add(pattern);
      }
      PatternCall call = faults.from(entry, call(entry, pattern.getCalls().isEmpty()));
      call.setStation(RouteRows.station(entry, line, pattern.getCalls(), index));
      call.setPickup(entry.choice(Column.PICKUP, Boarding.VALUES));
      call.setDropOff(entry.choice(Column.DROP_OFF, Boarding.VALUES));
      pattern.getCalls().add(call);
    }
  }

  /** The limits of a row. A first station needs no running times. */
  static PatternCall call(TableEntry entry, boolean first) {
    if (!first) {
      entry.require(Column.MIN_RUN, Column.MAX_RUN);
    }
    entry.require(Column.MIN_DWELL, Column.MAX_DWELL);
    PatternCall call = MareyFactory.eINSTANCE.createPatternCall();
    call.setMinRun(requireNonNullElse(entry.duration(Column.MIN_RUN), 0));
    call.setMaxRun(requireNonNullElse(entry.duration(Column.MAX_RUN), 0));
    call.setMinDwell(requireNonNullElse(entry.duration(Column.MIN_DWELL), 0));
    call.setMaxDwell(requireNonNullElse(entry.duration(Column.MAX_DWELL), 0));
    call.setUseTracks(entry.tracks(Column.USE_TRACKS));
    call.setStopWeight(requireNonNullElse(entry.whole(Column.STOP_WEIGHT), 0));
    call.setStopLoss(requireNonNullElse(entry.duration(Column.STOP_LOSS), 0));
    return call;
  }

  private static Cell boarding(Boarding boarding) {
    return boarding == Boarding.YES ? Cell.EMPTY : Cell.text(boarding.getLiteral());
  }

  /** Empty for null. */
  static Cell tracks(List<Integer> tracks) {
    return tracks == null ? Cell.EMPTY : Cell.text(TrackNumbers.format(tracks));
  }

  /** Empty for 0, so that a column which nobody uses can be left out. */
  static Cell unlessZero(int number) {
    return number == 0 ? Cell.EMPTY : Cell.number(number);
  }

  static List<List<Cell>> write(Plan plan, Topology topology) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Line line : plan.getLines()) {
      for (StoppingPattern pattern : line.getPatterns()) {
        Station previous = null;
        for (PatternCall call : pattern.getCalls()) {
          boolean first = previous == null;
          rows.add(
              List.of(
                  Cell.text(line.getName()),
                  Cell.text(pattern.getName()),
                  first ? Cell.text(pattern.getType()) : Cell.EMPTY,
                  first ? Cell.text(pattern.getColour()) : Cell.EMPTY,
                  Cell.text(call.getStation().getName()),
                  first && call.getMinRun() == 0 ? Cell.EMPTY : Cell.number(call.getMinRun()),
                  first && call.getMaxRun() == 0 ? Cell.EMPTY : Cell.number(call.getMaxRun()),
                  Cell.number(call.getMinDwell()),
                  Cell.number(call.getMaxDwell()),
                  RouteRows.via(previous, call.getStation(), topology),
                  tracks(call.getUseTracks()),
                  unlessZero(call.getStopWeight()),
                  unlessZero(call.getStopLoss()),
                  boarding(call.getPickup()),
                  boarding(call.getDropOff())));
          previous = call.getStation();
        }
      }
    }
    return rows;
  }
}
