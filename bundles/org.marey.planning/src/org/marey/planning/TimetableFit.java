package org.marey.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.model.StationTime;
import org.marey.model.Timetable;
import org.marey.model.TrainRun;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * A stored timetable laid over today's corridors.
 *
 * @param schedules one for each corridor; a train that the timetable does not cover runs as
 *     requested
 * @param mismatches the trains on which the two disagree
 */
public record TimetableFit(List<Schedule> schedules, List<Mismatch> mismatches) {
  /** A train that one side lacks, or that has other stations there. */
  public record Mismatch(String line, String train, String message) {}

  /** Matches lines, trains and stations by name. */
  public static TimetableFit of(Timetable timetable, List<Corridor> corridors) {
    Map<List<String>, TrainRun> runs = new LinkedHashMap<>();
    timetable.getRuns().forEach(run -> runs.put(List.of(run.getLine(), run.getTrain()), run));
    List<Schedule> schedules = new ArrayList<>();
    List<Mismatch> mismatches = new ArrayList<>();
    for (Corridor corridor : corridors) {
      Schedule.Builder times = Schedule.alone(corridor).toBuilder();
      for (int train = 0; train < corridor.trains().size(); train++) {
        String name = corridor.train(train).name();
        TrainRun run = runs.remove(List.of(corridor.line(), name));
        String fault =
            run == null ? "is missing from the timetable" : lay(run, corridor, train, times);
        if (fault != null) {
          mismatches.add(new Mismatch(corridor.line(), name, name + " " + fault));
        }
      }
      schedules.add(times.build());
    }
    for (TrainRun run : runs.values()) {
      mismatches.add(
          new Mismatch(
              run.getLine(),
              run.getTrain(),
              run.getTrain() + " is in the timetable, but is no train of line " + run.getLine()));
    }
    return new TimetableFit(List.copyOf(schedules), List.copyOf(mismatches));
  }

  /** Returns why the run does not fit, or null after copying its times. */
  private static String lay(TrainRun run, Corridor corridor, int index, Schedule.Builder times) {
    CorridorTrain train = corridor.train(index);
    Map<String, StationTime> byStation = new HashMap<>();
    run.getTimes().forEach(time -> byStation.put(time.getStation(), time));
    for (int station = train.firstStation(); train.visits(station); station++) {
      if (!byStation.containsKey(corridor.station(station).name())) {
        return "has no times at " + corridor.station(station).name();
      }
    }
    for (int station = train.firstStation(); train.visits(station); station++) {
      StationTime time = byStation.remove(corridor.station(station).name());
      times
          .times(index, station, time.getArrival(), time.getDeparture())
          .track(index, station, time.getTrack());
    }
    return byStation.isEmpty()
        ? null
        : "has times at " + String.join(", ", byStation.keySet()) + ", where it does not run";
  }
}
