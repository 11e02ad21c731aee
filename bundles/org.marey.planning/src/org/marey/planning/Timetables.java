package org.marey.planning;

import java.util.List;
import java.util.stream.Collectors;
import org.marey.model.MareyFactory;
import org.marey.model.Origin;
import org.marey.model.StationTime;
import org.marey.model.Timetable;
import org.marey.model.TrainRun;
import org.marey.solver.CorridorResult;
import org.marey.solver.Result;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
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
        fingerprint(result.corridors().stream().map(CorridorResult::corridor).toList()));
    return timetable;
  }

  /**
   * A timetable of these schedules, which are for all corridors of a plan. It is in no plan yet.
   */
  public static Timetable of(String name, Origin origin, List<Schedule> schedules) {
    Timetable timetable = MareyFactory.eINSTANCE.createTimetable();
    timetable.setName(name);
    timetable.setOrigin(origin);
    timetable.setPlanFingerprint(fingerprint(schedules.stream().map(Schedule::corridor).toList()));
    for (Schedule schedule : schedules) {
      for (int train = 0; train < schedule.corridor().trains().size(); train++) {
        timetable.getRuns().add(run(schedule, train));
      }
    }
    return timetable;
  }

  /** The times of one train. */
  public static TrainRun run(Schedule schedule, int index) {
    Corridor corridor = schedule.corridor();
    CorridorTrain train = corridor.train(index);
    TrainRun run = MareyFactory.eINSTANCE.createTrainRun();
    run.setLine(corridor.line());
    run.setTrain(train.name());
    for (int station = train.firstStation(); train.visits(station); station++) {
      StationTime time = MareyFactory.eINSTANCE.createStationTime();
      time.setStation(corridor.station(station).name());
      time.setArrival(schedule.arrival(index, station));
      time.setDeparture(schedule.departure(index, station));
      time.setTrack(schedule.track(index, station));
      run.getTimes().add(time);
    }
    return run;
  }

  /** What {@link Timetable#getPlanFingerprint} holds for a plan with these corridors. */
  public static String fingerprint(List<Corridor> corridors) {
    return Fingerprint.of(corridors);
  }

  /** Whether the timetable was made for a plan with other corridors than these. */
  public static boolean isOutdated(Timetable timetable, List<Corridor> corridors) {
    return timetable.getPlanFingerprint() != null
        && !timetable.getPlanFingerprint().equals(fingerprint(corridors));
  }
}
