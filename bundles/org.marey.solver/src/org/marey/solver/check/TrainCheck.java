package org.marey.solver.check;

import java.util.List;
import java.util.stream.Collectors;
import org.marey.base.Clock;
import org.marey.solver.check.Violation.Kind;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Network;

/** The rules that one train can break on its own. */
final class TrainCheck {
  private final Network network;
  private final Findings findings;
  private final boolean finished;

  TrainCheck(Network network, Findings findings, boolean finished) {
    this.network = network;
    this.findings = findings;
    this.finished = finished;
  }

  void run(TimedCall visit) {
    Call limits = visit.call.limits();
    if (visit.before != null) {
      long run = (long) visit.arrival - visit.before.departure;
      duration(Kind.RUNNING_TIME, visit, run, limits.minRun(), limits.maxRun());
    }
    long dwell = (long) visit.departure - visit.arrival;
    long longest = visit.turns() ? Long.MAX_VALUE : limits.maxDwell();
    duration(Kind.DWELL, visit, dwell, limits.minDwell(), longest);
    int loss = visit.call.stopLoss();
    if (dwell > 0 && dwell < loss) {
      report(
          Kind.STOP_LOSS,
          visit,
          loss - dwell,
          dwells(visit, dwell)
              + ", "
              + (loss - dwell)
              + " s short of the "
              + loss
              + " s that it loses by stopping");
    }
    window(visit, limits);
    track(visit);
  }

  private void duration(Kind kind, TimedCall visit, long seconds, int least, long most) {
    if (seconds >= least && seconds <= most) {
      return;
    }
    String what =
        kind == Kind.DWELL
            ? dwells(visit, seconds)
            : "takes "
                + seconds
                + " s from "
                + findings.station(visit.before)
                + " to "
                + findings.station(visit);
    long miss = seconds < least ? least - seconds : seconds - most;
    String limit =
        seconds < least ? " s short of the minimum of " + least : " s over the maximum of " + most;
    report(kind, visit, miss, what + ", " + miss + limit + " s");
  }

  private String dwells(TimedCall visit, long seconds) {
    return "dwells " + seconds + " s at " + findings.station(visit);
  }

  private void window(TimedCall visit, Call call) {
    long departure = visit.departure;
    long early = call.earliestDeparture() - departure;
    long late = departure - call.latestDeparture();
    if (early > 0 || late > 0) {
      String limit =
          early > 0
              ? early + " s before its earliest departure " + Clock.format(call.earliestDeparture())
              : late + " s after its latest departure " + Clock.format(call.latestDeparture());
      report(
          Kind.WINDOW,
          visit,
          early > 0 ? early : late,
          "leaves " + findings.station(visit) + " at " + Clock.format(departure) + ", " + limit);
    }
  }

  private void track(TimedCall visit) {
    if (!visit.hasTrack()) {
      if (finished && visit.needsTrack(network)) {
        String reason =
            visit.turns()
                ? "where it turns"
                : visit.call.tracks().isEmpty() ? "which has shared tracks" : allowed(visit);
        report(
            Kind.NO_TRACK,
            visit,
            0,
            "is given no track at " + findings.station(visit) + ", " + reason);
      }
    } else if (visit.track < 0 || visit.track > network.station(visit.station).lastTrack()) {
      wrongTrack(visit, "which has no such track");
    } else if (!visit.call.mayUse(visit.track)) {
      wrongTrack(visit, allowed(visit));
    }
  }

  private void wrongTrack(TimedCall visit, String reason) {
    report(
        Kind.TRACK,
        visit,
        0,
        "uses track " + visit.track + " at " + findings.station(visit) + ", " + reason);
  }

  private static String allowed(TimedCall visit) {
    return "where it may use only track "
        + visit.call.tracks().stream().map(String::valueOf).collect(Collectors.joining(" or "));
  }

  private void report(Kind kind, TimedCall visit, long secondsShort, String predicate) {
    findings.add(
        kind,
        visit.station,
        List.of(visit.train),
        visit.departure,
        secondsShort,
        findings.train(visit) + " " + predicate);
  }
}
