package org.marey.planning;

import java.util.List;
import java.util.stream.Collectors;
import org.marey.model.MareyFactory;
import org.marey.model.Origin;
import org.marey.model.StationTime;
import org.marey.model.Timetable;
import org.marey.model.TrainRun;
import org.marey.solver.PartResult;
import org.marey.solver.Result;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/** Turns the solver's schedules into timetables that a plan can hold. */
public final class Timetables {
  private Timetables() {}

  /** The timetable of a result that has one, with how it was made. It is in no plan yet. */
  public static Timetable of(String name, Result result) {
    Timetable timetable = of(name, Origin.SOLVED, result.schedules());
    timetable.setEngine(result.options().engine().id());
    if (!result.options().rules().isEmpty()) {
      timetable.setRules(
          result.options().rules().stream().map(Contribution::id).collect(Collectors.joining(",")));
    }
    timetable.setStatus(result.status().id());
    timetable.setBound(result.bound());
    timetable.setPlanFingerprint(
        Fingerprint.ofParts(result.parts().stream().map(PartResult::network).toList()));
    return timetable;
  }

  /** A timetable of these schedules, which are for all parts of a plan. It is in no plan yet. */
  public static Timetable of(String name, Origin origin, List<Schedule> schedules) {
    Timetable timetable = MareyFactory.eINSTANCE.createTimetable();
    timetable.setName(name);
    timetable.setOrigin(origin);
    timetable.setPlanFingerprint(
        Fingerprint.ofParts(schedules.stream().map(Schedule::network).toList()));
    for (Schedule schedule : schedules) {
      for (int train = 0; train < schedule.network().trains().size(); train++) {
        timetable.getRuns().add(run(schedule, train));
      }
    }
    return timetable;
  }

  /** The times of one train. */
  public static TrainRun run(Schedule schedule, int index) {
    Network network = schedule.network();
    NetworkTrain train = network.train(index);
    TrainRun run = MareyFactory.eINSTANCE.createTrainRun();
    run.setLine(train.line());
    run.setTrain(train.name());
    for (int call = 0; call <= train.lastCall(); call++) {
      StationTime time = MareyFactory.eINSTANCE.createStationTime();
      time.setStation(network.station(train.call(call).station()).name());
      time.setArrival(schedule.arrivalOfCall(index, call));
      time.setDeparture(schedule.departureOfCall(index, call));
      time.setTrack(schedule.trackOfCall(index, call));
      run.getTimes().add(time);
    }
    return run;
  }

  /** What {@link Timetable#getPlanFingerprint} holds for a plan with these corridors. */
  public static String fingerprint(List<Corridor> corridors) {
    return Fingerprint.of(corridors);
  }

  /** The same for a plan with this network. On plain lines, both give the same. */
  public static String fingerprint(Network network) {
    return Fingerprint.ofParts(network.parts());
  }

  /** Whether the timetable was made for a plan with another network than this. */
  public static boolean isOutdated(Timetable timetable, Network network) {
    return timetable.getPlanFingerprint() != null
        && !timetable.getPlanFingerprint().equals(fingerprint(network));
  }

  /** Whether the timetable was made for a plan with other corridors than these. */
  public static boolean isOutdated(Timetable timetable, List<Corridor> corridors) {
    return timetable.getPlanFingerprint() != null
        && !timetable.getPlanFingerprint().equals(fingerprint(corridors));
  }
}
