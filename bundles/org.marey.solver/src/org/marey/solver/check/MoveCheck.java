package org.marey.solver.check;

import java.util.ArrayList;
import java.util.List;
import org.marey.base.Clock;
import org.marey.solver.check.Violation.Kind;
import org.marey.solver.snapshot.FlatCrossing;
import org.marey.solver.snapshot.FlatCrossing.Move;
import org.marey.solver.snapshot.Network;

/** The rules that keep two moves at a station apart: headways and flat crossings. */
final class MoveCheck {
  private final Network network;
  private final TimedCalls visits;
  private final Findings findings;

  MoveCheck(Network network, TimedCalls visits, Findings findings) {
    this.network = network;
    this.visits = visits;
    this.findings = findings;
  }

  /** Takes the station's visits in the order of their arrivals. */
  void headways(int station, List<TimedCall> arrivals) {
    int headway = network.station(station).headway();
    headways(Moment.ARRIVAL, arrivals, headway);
    headways(Moment.DEPARTURE, Moment.DEPARTURE.sorted(visits.at(station)), headway);
  }

  private void headways(Moment moment, List<TimedCall> sorted, int headway) {
    boolean arrive = moment == Moment.ARRIVAL;
    List<TimedCall> forward = new ArrayList<>(sorted.size());
    List<TimedCall> backward = new ArrayList<>();
    for (TimedCall visit : sorted) {
      // The hand-over of a turn is no move.
      if (!(arrive ? visit.afterTurn : visit.beforeTurn)) {
        ((arrive ? visit.arrivesForward : visit.leavesForward) ? forward : backward).add(visit);
      }
    }
    headwaysOneWay(moment, forward, headway);
    headwaysOneWay(moment, backward, headway);
  }

  private void headwaysOneWay(Moment moment, List<TimedCall> sorted, int headway) {
    for (int first = 0; first < sorted.size(); first++) {
      TimedCall leader = sorted.get(first);
      for (int second = first + 1; second < sorted.size() && findings.hasRoom(); second++) {
        TimedCall follower = sorted.get(second);
        long gap = (long) moment.of(follower) - moment.of(leader);
        if (gap >= headway) {
          break;
        }
        if (network.areStrangers(leader.train, follower.train)) {
          shortHeadway(moment, leader, follower, gap, headway - gap);
        }
      }
    }
  }

  private void shortHeadway(
      Moment moment, TimedCall leader, TimedCall follower, long gap, long missing) {
    boolean arrive = moment == Moment.ARRIVAL;
    findings.add(
        arrive ? Kind.ARRIVAL_HEADWAY : Kind.DEPARTURE_HEADWAY,
        leader,
        follower,
        moment.of(follower),
        missing,
        findings.trains(leader, follower)
            + (arrive ? " arrive at " : " leave ")
            + findings.station(follower)
            + " "
            + gap
            + " s apart at "
            + Clock.format(moment.of(follower))
            + ", "
            + missing
            + " s short of the headway");
  }

  void flatCrossings() {
    for (FlatCrossing crossing : network.crossings()) {
      Moves ones = moves(crossing.station(), crossing.move(), crossing.section());
      Moves others = moves(crossing.station(), crossing.otherMove(), crossing.otherSection());
      boolean alike =
          crossing.move() == crossing.otherMove() && crossing.section() == crossing.otherSection();
      int start = 0;
      for (int one = 0; one < ones.size(); one++) {
        while (start < others.size() && others.time(start) <= ones.time(one) - crossing.gap()) {
          start++;
        }
        for (int other = alike ? one + 1 : start;
            other < others.size()
                && others.time(other) < ones.time(one) + crossing.gap()
                && findings.hasRoom();
            other++) {
          if (others.time(other) < ones.time(one)) {
            tooClose(crossing, others, other, ones, one);
          } else {
            tooClose(crossing, ones, one, others, other);
          }
        }
      }
    }
  }

  private Moves moves(int station, Move move, int section) {
    boolean arrive = move == Move.ARRIVAL;
    Moment moment = arrive ? Moment.ARRIVAL : Moment.ENTRY;
    int end = arrive ? station : network.section(section).otherEnd(station);
    return new Moves(moment, moment.sorted(visits.over(section, end)));
  }

  private void tooClose(FlatCrossing crossing, Moves firsts, int first, Moves seconds, int second) {
    int leader = firsts.visits.get(first).train;
    int follower = seconds.visits.get(second).train;
    if (network.areStrangers(leader, follower)) {
      long gap = seconds.time(second) - firsts.time(first);
      findings.add(
          Kind.FLAT_CROSSING,
          crossing.station(),
          List.of(leader, follower),
          (int) seconds.time(second),
          crossing.gap() - gap,
          describe(firsts, first)
              + " and "
              + describe(seconds, second)
              + " cross on the level at "
              + network.station(crossing.station()).name()
              + " "
              + gap
              + " s apart at "
              + Clock.format(seconds.time(second))
              + ", "
              + (crossing.gap() - gap)
              + " s short of the gap");
    }
  }

  private String describe(Moves moves, int index) {
    TimedCall visit = moves.visits.get(index);
    return findings.train(visit)
        + (moves.moment == Moment.ARRIVAL
            ? " from " + findings.station(visit.before)
            : " to " + findings.station(visit));
  }

  /** The trains that make one move, in order, each by its visit at the end of the section. */
  private record Moves(Moment moment, List<TimedCall> visits) {
    int size() {
      return visits.size();
    }

    long time(int index) {
      return moment.of(visits.get(index));
    }
  }
}
