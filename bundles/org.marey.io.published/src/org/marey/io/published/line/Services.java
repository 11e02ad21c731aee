package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.base.Limits;
import org.marey.io.published.Assumptions;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.PatternCall;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.Train;
import org.marey.model.TrainCall;

/**
 * Turns runs into a line's patterns and trains. A pattern's limits lie around the median of its
 * trains, and a train whose own times fall outside them overrides them.
 */
final class Services {
  private record Kind(
      String type, String colour, boolean forward, int first, int calls, BitSet stops) {}

  private final Line line;
  private final Assumptions assumptions;
  private final UniqueNames patternNames = new UniqueNames();

  private Services(Line line, Assumptions assumptions) {
    this.line = line;
    this.assumptions = assumptions;
  }

  /** The line has its stations already. The trains keep the order of the runs. */
  static void add(List<Run> runs, Line line, Assumptions assumptions) {
    Services services = new Services(line, assumptions);
    Map<Kind, List<Run>> kinds = new LinkedHashMap<>();
    runs.forEach(run -> kinds.computeIfAbsent(kind(run), key -> new ArrayList<>()).add(run));
    Map<Run, StoppingPattern> patterns = new HashMap<>();
    kinds.forEach(
        (kind, alike) -> {
          StoppingPattern pattern = services.pattern(kind, alike);
          line.getPatterns().add(pattern);
          alike.forEach(run -> patterns.put(run, pattern));
        });
    line.getTrains()
        .addAll(runs.stream().map(run -> services.train(run, patterns.get(run))).toList());
  }

  private static Kind kind(Run run) {
    BitSet stops = new BitSet();
    for (int call = 0; call < run.calls(); call++) {
      stops.set(call, run.stops[call] || run.dwell(call) > 0);
    }
    return new Kind(
        run.working.type(), run.working.colour(), run.forward, run.first, run.calls(), stops);
  }

  private StoppingPattern pattern(Kind kind, List<Run> alike) {
    StoppingPattern pattern = MareyFactory.eINSTANCE.createStoppingPattern();
    pattern.setType(kind.type);
    pattern.setColour(kind.colour);
    for (int call = 0; call < kind.calls; call++) {
      pattern.getCalls().add(limits(alike, call, kind.stops.get(call)));
    }
    String end = station(alike.get(0), kind.calls - 1).getName();
    String name = kind.type == null ? "To " + end : kind.type + " to " + end;
    pattern.setName(patternNames.unique(UniqueNames.shortened(name)));
    return pattern;
  }

  private PatternCall limits(List<Run> alike, int call, boolean stops) {
    PatternCall limits = MareyFactory.eINSTANCE.createPatternCall();
    limits.setStation(station(alike.get(0), call));
    if (call > 0) {
      int[] times = alike.stream().mapToInt(run -> run.runningTime(call)).sorted().toArray();
      int median = times[(times.length - 1) / 2];
      limits.setMinRun(median - median * assumptions.margin() / 100);
      limits.setMaxRun(
          (int) Math.min(Limits.TIME, median + (long) median * assumptions.slowdown() / 100));
    }
    if (stops) {
      int least = alike.stream().mapToInt(run -> run.dwell(call)).min().orElseThrow();
      // A wait to be overtaken is this timetable's choice, and no limit of the train.
      boolean published = alike.stream().anyMatch(run -> run.arrivalTimed[call]);
      limits.setMinDwell(published ? least : Math.min(least, assumptions.dwell()));
      limits.setMaxDwell(Math.max(least, assumptions.maxDwell()));
    }
    return limits;
  }

  private Train train(Run run, StoppingPattern pattern) {
    Train train = MareyFactory.eINSTANCE.createTrain();
    train.setName(run.working.name());
    train.setPattern(pattern);
    for (int call = 0; call < run.calls(); call++) {
      PatternCall shared = pattern.getCalls().get(call);
      TrainCall own = MareyFactory.eINSTANCE.createTrainCall();
      boolean held = run.timed[call] && (run.stops[call] || call == run.calls() - 1);
      if (call == 0 || held && assumptions.windows() == Assumptions.Windows.STOPS) {
        own.setEarliestDeparture(Math.max(0, run.departure[call]));
      }
      if (call > 0 && run.runningTime(call) < shared.getMinRun()) {
        own.setMinRun(run.runningTime(call));
      }
      if (call > 0 && run.runningTime(call) > shared.getMaxRun()) {
        own.setMaxRun(run.runningTime(call));
      }
      if (run.dwell(call) > shared.getMaxDwell()) {
        own.setMaxDwell(run.dwell(call));
      }
      if (own.eClass().getEAllAttributes().stream().anyMatch(own::eIsSet)) {
        own.setStation(shared.getStation());
        train.getCalls().add(own);
      }
    }
    return train;
  }

  private Station station(Run run, int call) {
    return line.getStations().get(run.station(call, line.getStations().size()));
  }
}
