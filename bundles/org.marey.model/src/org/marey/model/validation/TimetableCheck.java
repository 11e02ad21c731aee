package org.marey.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.marey.base.Limits;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.StationTime;
import org.marey.model.Timetable;
import org.marey.model.TrainRun;

/**
 * Checks that a stored timetable can be read. It may break the plan's rules, or name trains that
 * are gone: that is for the solver's checker to say.
 */
final class TimetableCheck {
  private TimetableCheck() {}

  static void run(Timetable timetable, ProblemCollector report) {
    Set<List<String>> trains = new HashSet<>();
    for (TrainRun run : timetable.getRuns()) {
      if (report.name(run, Literals.TRAIN_RUN__LINE, "line")
          && report.name(run, Literals.TRAIN_RUN__TRAIN, "train")
          && !trains.add(List.of(run.getLine(), run.getTrain()))) {
        report.error(run, Literals.TRAIN_RUN__TRAIN, "the timetable lists this train twice");
      }
      if (run.getTimes().isEmpty()) {
        report.error(run, Literals.TRAIN_RUN__TIMES, "it has no times");
      }

      for (StationTime time : run.getTimes()) {
        report.name(time, Literals.STATION_TIME__STATION, "station");
        times(time, report);
      }
    }
  }

  private static void times(StationTime time, ProblemCollector report) {
    if (time.getArrival() == null || time.getDeparture() == null) {
      report.error(time, Literals.STATION_TIME__ARRIVAL, "it needs an arrival and a departure");
    }
    report.time(
        time, Literals.STATION_TIME__ARRIVAL, "the arrival", -Limits.TIME, Limits.TIMETABLE_TIME);
    report.time(
        time,
        Literals.STATION_TIME__DEPARTURE,
        "the departure",
        -Limits.TIME,
        Limits.TIMETABLE_TIME);
    if (time.getTrack() < 0) {
      report.error(time, Literals.STATION_TIME__TRACK, "tracks are numbered from 1");
    }
  }
}
