package org.marey.diagram;

import org.marey.diagram.traffic.Traffic;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.PatternCall;
import org.marey.model.Plan;
import org.marey.model.Series;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.planning.Snapshots;
import org.marey.solver.snapshot.Schedule;

/** Small lines for the tests. */
final class Lines {
  private Lines() {}

  /** Stations S0, S1 and so on, with two tracks and a headway of a minute. */
  static Line at(Double... kms) {
    Line line = MareyFactory.eINSTANCE.createLine();
    line.setName("Line");
    for (Double km : kms) {
      Station station = MareyFactory.eINSTANCE.createStation();
      station.setName("S" + line.getStations().size());
      station.setKm(km);
      station.setTracks(2);
      line.getStations().add(station);
    }
    return line;
  }

  /** Over the whole line; a negative run goes backward. */
  static StoppingPattern pattern(Line line, String name, int run, int dwell) {
    StoppingPattern pattern = MareyFactory.eINSTANCE.createStoppingPattern();
    pattern.setName(name);
    for (Station station : line.getStations()) {
      PatternCall call = MareyFactory.eINSTANCE.createPatternCall();
      call.setStation(station);
      call.setMinRun(Math.abs(run));
      call.setMaxRun(Math.abs(run));
      call.setMinDwell(dwell);
      call.setMaxDwell(dwell);
      pattern.getCalls().add(run < 0 ? 0 : pattern.getCalls().size(), call);
    }
    line.getPatterns().add(pattern);
    return pattern;
  }

  static void trains(StoppingPattern pattern, int first, int count, int interval) {
    Series series = MareyFactory.eINSTANCE.createSeries();
    series.setName(pattern.getName());
    series.setPattern(pattern);
    series.setFirst(first);
    series.setLast(first + (count - 1) * interval);
    series.setInterval(interval);
    ((Line) pattern.eContainer()).getSeries().add(series);
  }

  static Traffic requested(Line line) {
    Plan plan = MareyFactory.eINSTANCE.createPlan();
    plan.getLines().add(line);
    return Traffic.of(line, Snapshots.network(plan).parts().stream().map(Schedule::alone).toList());
  }
}
