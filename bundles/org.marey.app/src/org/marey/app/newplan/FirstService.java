package org.marey.app.newplan;

import java.util.List;
import org.marey.model.Line;
import org.marey.model.PatternCall;
import org.marey.model.StoppingPattern;
import org.marey.planning.edits.PatternEdits;
import org.marey.planning.edits.SeriesEdits;

/**
 * Adds to a new plan a pattern over the whole line, and a series of it. Times are in seconds.
 *
 * @param speed in km/h
 * @param nonStop whether it stops only at the two ends
 */
record FirstService(String name, int speed, boolean nonStop, int first, int last, int interval) {
  private static final int NON_STOP_WEIGHT = 2;

  void addTo(Line line, boolean bothDirections) {
    StoppingPattern pattern = PatternEdits.add(line, name, speed);
    pattern.setType(name);
    List<PatternCall> calls = pattern.getCalls();
    calls.subList(1, calls.size() - 1).forEach(call -> PatternEdits.setStops(call, !nonStop));
    addSeries(pattern);
    if (bothDirections) {
      addSeries(PatternEdits.copyReversed(pattern));
    }
  }

  private void addSeries(StoppingPattern pattern) {
    var series = SeriesEdits.add(pattern, first, first, interval);
    SeriesEdits.retime(series, first, last, interval);
    series.setWeight(nonStop ? NON_STOP_WEIGHT : 1);
  }
}
