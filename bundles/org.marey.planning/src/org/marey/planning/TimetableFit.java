package org.marey.planning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.model.StationTime;
import org.marey.model.Timetable;
import org.marey.model.TrainRun;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.Schedule;

/**
 * Lays a stored timetable over the plan as it is now, which may have changed since the timetable
 * was made.
 *
 * @param schedules one for each part of the network, or each corridor; a train that the timetable
 *     does not cover runs as requested
 * @param mismatches the trains on which the two disagree
 */
public record TimetableFit(List<Schedule> schedules, List<Mismatch> mismatches) {
  /** A train that one side lacks, or that has other stations there. */
  public record Mismatch(String line, String train, String message) {}

  /** Matches lines, trains and stations by name. */
  public static TimetableFit of(Timetable timetable, List<Corridor> corridors) {
    return ofParts(timetable, corridors.stream().map(Network::of).toList());
  }

  /**
   * The same for the parts of a network. A train's times at one station go to its calls there in
   * order.
   */
  public static TimetableFit of(Timetable timetable, Network network) {
    return ofParts(timetable, network.parts());
  }

  private static TimetableFit ofParts(Timetable timetable, List<Network> parts) {
    Map<List<String>, TrainRun> runs = new LinkedHashMap<>();
    timetable.getRuns().forEach(run -> runs.put(List.of(run.getLine(), run.getTrain()), run));
    List<Schedule> schedules = new ArrayList<>();
    List<Mismatch> mismatches = new ArrayList<>();
    for (Network part : parts) {
      Schedule.Builder times = Schedule.alone(part).toBuilder();
      for (int train = 0; train < part.trains().size(); train++) {
        String line = part.train(train).line();
        String name = part.train(train).name();
        TrainRun run = runs.remove(List.of(line, name));
        String fault = run == null ? "is missing from the timetable" : lay(run, part, train, times);
        if (fault != null) {
          mismatches.add(new Mismatch(line, name, name + " " + fault));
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
  private static String lay(TrainRun run, Network part, int train, Schedule.Builder times) {
    Map<String, Deque<StationTime>> unused = new LinkedHashMap<>();
    for (StationTime time : run.getTimes()) {
      unused.computeIfAbsent(time.getStation(), station -> new ArrayDeque<>(1)).add(time);
    }
    List<StationTime> byCall = new ArrayList<>();
    for (NetworkCall call : part.train(train).calls()) {
      String station = part.station(call.station()).name();
      Deque<StationTime> here = unused.get(station);
      if (here == null || here.isEmpty()) {
        return (here == null ? "has no times at " : "has no times for its return to ") + station;
      }
      byCall.add(here.remove());
    }
    for (int call = 0; call < byCall.size(); call++) {
      StationTime time = byCall.get(call);
      times
          .timesOfCall(train, call, time.getArrival(), time.getDeparture())
          .trackOfCall(train, call, time.getTrack());
    }
    unused.values().removeIf(Deque::isEmpty);
    if (unused.isEmpty()) {
      return null;
    }
    String stations = String.join(", ", unused.keySet());
    return byCall.stream().anyMatch(time -> unused.containsKey(time.getStation()))
        ? "has more times than calls at " + stations
        : "has times at " + stations + ", where it does not run";
  }
}
