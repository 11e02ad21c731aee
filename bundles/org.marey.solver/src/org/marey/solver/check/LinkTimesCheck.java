package org.marey.solver.check;

import org.marey.base.Clock;
import org.marey.solver.check.Violation.Kind;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;

/** The turns, connections and intervals. */
final class LinkTimesCheck {
  private final Network network;
  private final TimedCalls visits;
  private final Findings findings;

  LinkTimesCheck(Network network, TimedCalls visits, Findings findings) {
    this.network = network;
    this.visits = visits;
    this.findings = findings;
  }

  void run() {
    for (Link link : network.links()) {
      if (link.call() == Link.EVERY_CALL) {
        for (int call = 0; call <= network.train(link.train()).lastCall(); call++) {
          TimedCall one = visits.of(link.train(), call);
          TimedCall other = visits.of(link.toTrain(), call);
          span(link, one, Moment.ARRIVAL, other, Moment.ARRIVAL);
          span(link, one, Moment.DEPARTURE, other, Moment.DEPARTURE);
        }
      } else {
        TimedCall one = visits.of(link.train(), link.call());
        TimedCall other = visits.of(link.toTrain(), link.toCall());
        Moment from = link.kind() == Link.Kind.INTERVAL ? Moment.DEPARTURE : Moment.ARRIVAL;
        span(link, one, from, other, Moment.DEPARTURE);
        if (link.kind() == Link.Kind.TURN) {
          handOver(one, other);
        }
      }
    }
  }

  private void span(Link link, TimedCall one, Moment from, TimedCall other, Moment to) {
    long seconds = (long) to.of(other) - from.of(one);
    boolean tooShort = seconds < link.min();
    if (!findings.hasRoom() || !tooShort && (!link.hasMax() || seconds <= link.max())) {
      return;
    }
    long miss = tooShort ? link.min() - seconds : seconds - link.max();
    Kind kind =
        switch (link.kind()) {
          case TURN -> Kind.TURN;
          case CONNECTION -> Kind.CONNECTION;
          case INTERVAL -> Kind.INTERVAL;
        };
    String limit = link.min() == link.max() ? "" : tooShort ? "shortest " : "longest ";
    findings.add(
        kind,
        one,
        other,
        to.of(other),
        miss,
        findings.train(other)
            + (to == Moment.ARRIVAL ? " arrives at " : " leaves ")
            + findings.station(other)
            + " at "
            + Clock.format(to.of(other))
            + ", "
            + Math.abs(seconds)
            + (seconds < 0 ? " s before " : " s after ")
            + findings.train(one)
            + move(from, one, other)
            + ": "
            + miss
            + (tooShort ? " s short of the " : " s over the ")
            + limit
            + (kind == Kind.TURN ? "turn" : kind == Kind.CONNECTION ? "connection" : "interval")
            + " of "
            + (tooShort ? link.min() : link.max())
            + " s");
  }

  private String move(Moment moment, TimedCall one, TimedCall other) {
    if (one.station == other.station) {
      return moment == Moment.ARRIVAL ? " arrives" : " leaves";
    }
    return (moment == Moment.ARRIVAL ? " arrives at " : " leaves ") + findings.station(one);
  }

  private void handOver(TimedCall ending, TimedCall starting) {
    if (ending.departure != starting.arrival) {
      findings.add(
          Kind.TURN,
          ending,
          starting,
          starting.arrival,
          Math.abs((long) starting.arrival - ending.departure),
          turn(ending, starting)
              + ", so its departure ("
              + Clock.format(ending.departure)
              + ") must be the same time as that train's arrival ("
              + Clock.format(starting.arrival)
              + ")");
    }
    if (ending.hasTrack() && starting.hasTrack() && ending.track != starting.track) {
      findings.add(
          Kind.TURN,
          ending,
          starting,
          starting.arrival,
          0,
          turn(ending, starting)
              + ", but ends on track "
              + ending.track
              + " while that train starts on track "
              + starting.track);
    }
  }

  private String turn(TimedCall ending, TimedCall starting) {
    return findings.train(ending)
        + " turns into "
        + findings.train(starting)
        + " at "
        + findings.station(ending);
  }
}
