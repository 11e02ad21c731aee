package org.marey.solver.check;

import java.util.List;
import org.marey.base.Clock;
import org.marey.solver.check.Violation.Kind;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/** The rules that one train can break on its own. */
final class TrainCheck {
  private final Schedule schedule;
  private final int train;
  private final Findings findings;

  TrainCheck(Schedule schedule, int train, Findings findings) {
    this.schedule = schedule;
    this.train = train;
    this.findings = findings;
  }

  void run() {
    CorridorTrain limits = schedule.corridor().train(train);
    for (int station = limits.firstStation(); station <= limits.lastStation(); station++) {
      Call call = limits.call(station);
      long arrival = schedule.arrival(train, station);
      if (station > limits.firstStation()) {
        duration(
            Kind.RUNNING_TIME,
            station,
            arrival - schedule.departure(train, station - 1),
            call.minRun(),
            call.maxRun());
      }
      duration(
          Kind.DWELL,
          station,
          schedule.departure(train, station) - arrival,
          call.minDwell(),
          call.maxDwell());
      window(station, call);
      int track = schedule.track(train, station);
      if (track < Schedule.NO_TRACK || track > schedule.corridor().station(station).tracks()) {
        report(
            Kind.TRACK,
            station,
            0,
            "uses track "
                + track
                + " at "
                + findings.station(station)
                + ", which has no such track");
      }
    }
  }

  private void duration(Kind kind, int station, long seconds, int least, int most) {
    if (seconds >= least && seconds <= most) {
      return;
    }
    String what =
        kind == Kind.DWELL
            ? "dwells " + seconds + " s at " + findings.station(station)
            : "takes "
                + seconds
                + " s from "
                + findings.station(station - 1)
                + " to "
                + findings.station(station);
    long miss = Math.max(least - seconds, seconds - most);
    String limit =
        seconds < least ? " s short of the minimum of " + least : " s over the maximum of " + most;
    report(kind, station, miss, what + ", " + miss + limit + " s");
  }

  private void window(int station, Call call) {
    long departure = schedule.departure(train, station);
    long early = call.earliestDeparture() - departure;
    long late = departure - call.latestDeparture();
    if (early > 0 || late > 0) {
      String limit =
          early > 0
              ? early + " s before its earliest departure " + Clock.format(call.earliestDeparture())
              : late + " s after its latest departure " + Clock.format(call.latestDeparture());
      report(
          Kind.WINDOW,
          station,
          early > 0 ? early : late,
          "leaves " + findings.station(station) + " at " + Clock.format(departure) + ", " + limit);
    }
  }

  private void report(Kind kind, int station, long secondsShort, String predicate) {
    findings.add(
        kind,
        station,
        List.of(train),
        schedule.departure(train, station),
        secondsShort,
        findings.train(train) + " " + predicate);
  }
}
