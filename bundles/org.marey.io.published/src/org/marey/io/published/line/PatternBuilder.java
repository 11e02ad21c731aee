package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.base.Limits;
import org.marey.io.published.Assumptions;
import org.marey.model.Boarding;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.PatternCall;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.Train;
import org.marey.model.TrainCall;
import org.marey.model.topology.Visit;

/**
 * Turns runs into a line's patterns and trains. A pattern's limits lie around the median of its
 * trains, and a train whose own times fall outside them overrides them.
 */
final class PatternBuilder {
  /** Where on the plan's lines a run calls. */
  @FunctionalInterface
  interface Calls {
    Station station(EstimatedRun run, int call);
  }

  private record Kind(String type, String colour, List<Stop> calls) {}

  private record Stop(int station, boolean stops, Boarding pickup, Boarding dropOff) {}

  private final Calls stations;
  private final Assumptions assumptions;
  private final UniqueNames patternNames = new UniqueNames();

  private PatternBuilder(Calls stations, Assumptions assumptions) {
    this.stations = stations;
    this.assumptions = assumptions;
  }

  /** The runs start on the line. The trains keep their order. */
  static void add(List<EstimatedRun> runs, Line line, Calls stations, Assumptions assumptions) {
    PatternBuilder services = new PatternBuilder(stations, assumptions);
    Map<Kind, List<EstimatedRun>> kinds = new LinkedHashMap<>();
    runs.forEach(run -> kinds.computeIfAbsent(kind(run), key -> new ArrayList<>()).add(run));
    Map<EstimatedRun, StoppingPattern> patterns = new HashMap<>();
    kinds.forEach(
        (kind, alike) -> {
          StoppingPattern pattern = services.pattern(kind, alike);
          line.getPatterns().add(pattern);
          alike.forEach(run -> patterns.put(run, pattern));
        });
    line.getTrains()
        .addAll(runs.stream().map(run -> services.train(run, patterns.get(run))).toList());
  }

  private static Kind kind(EstimatedRun run) {
    List<Stop> calls = new ArrayList<>();
    for (int call = 0; call < run.calls(); call++) {
      Halt halt = run.halts[call];
      boolean stands = run.stops[call] || ownDwell(run, call) > 0;
      // A pass at an end keeps its restrictions, as an export would open it otherwise.
      boolean asPublished = run.stops[call] || !stands && (call == 0 || call == run.calls() - 1);
      Boarding otherwise = stands ? Boarding.NO : Boarding.YES;
      calls.add(
          new Stop(
              run.station[call],
              stands,
              asPublished ? halt.pickup() : otherwise,
              asPublished ? halt.dropOff() : otherwise));
    }
    return new Kind(run.working.type(), run.working.colour(), calls);
  }

  /** The wait of a turn belongs to the turn, and is no limit of either train. */
  private static int ownDwell(EstimatedRun run, int call) {
    return run.turnsAt(call) ? 0 : run.dwell(call);
  }

  private StoppingPattern pattern(Kind kind, List<EstimatedRun> alike) {
    StoppingPattern pattern = MareyFactory.eINSTANCE.createStoppingPattern();
    pattern.setType(kind.type);
    pattern.setColour(kind.colour);
    for (Stop stop : kind.calls) {
      PatternCall call = limits(alike, pattern.getCalls().size(), stop.stops);
      List<Integer> usable = alike.get(0).halts[pattern.getCalls().size()].details().usable();
      call.setUseTracks(usable.isEmpty() ? null : usable);
      call.setPickup(stop.pickup);
      call.setDropOff(stop.dropOff);
      pattern.getCalls().add(call);
    }
    String end = stations.station(alike.get(0), kind.calls.size() - 1).getName();
    String name = kind.type == null ? "To " + end : kind.type + " to " + end;
    pattern.setName(patternNames.unique(UniqueNames.shortened(name)));
    return pattern;
  }

  private PatternCall limits(List<EstimatedRun> alike, int call, boolean stops) {
    PatternCall limits = MareyFactory.eINSTANCE.createPatternCall();
    limits.setStation(stations.station(alike.get(0), call));
    if (call > 0) {
      int[] times = alike.stream().mapToInt(run -> run.runningTime(call)).sorted().toArray();
      int median = times[(times.length - 1) / 2];
      limits.setMinRun(median - median * assumptions.margin() / 100);
      limits.setMaxRun(
          (int) Math.min(Limits.TIME, median + (long) median * assumptions.slowdown() / 100));
    }
    if (stops) {
      int least = alike.stream().mapToInt(run -> ownDwell(run, call)).min().orElseThrow();
      // A wait to be overtaken is this timetable's choice, and no limit of the train.
      boolean published = alike.stream().anyMatch(run -> run.arrivalTimed[call]);
      limits.setMinDwell(published ? least : Math.min(least, assumptions.dwell()));
      Integer stated = alike.get(0).halts[call].details().leastDwell();
      if (stated != null && stated < limits.getMinDwell()) {
        limits.setMinDwell(stated);
      }
      limits.setMaxDwell(Math.max(least, assumptions.maxDwell()));
    }
    return limits;
  }

  private Train train(EstimatedRun run, StoppingPattern pattern) {
    Train train = MareyFactory.eINSTANCE.createTrain();
    train.setName(run.name);
    run.train = train;
    List<Visit> visits = Visit.of(pattern);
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
      if (ownDwell(run, call) > shared.getMaxDwell()) {
        own.setMaxDwell(run.dwell(call));
      }
      if (own.eClass().getEAllAttributes().stream().anyMatch(own::eIsSet)) {
        own.setStation(shared.getStation());
        own.setVisit(visits.get(call).number());
        train.getCalls().add(own);
      }
    }
    return train;
  }
}
