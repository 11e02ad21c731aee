package org.marey.solver.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.marey.base.Clock;
import org.marey.solver.check.Violation.Kind;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Schedule;

/** The rules between trains at one station and on the section that leads to it. */
final class StationCheck {
  private final Schedule schedule;
  private final Corridor corridor;
  private final int station;
  private final int headway;
  private final Findings findings;

  StationCheck(Schedule schedule, int station, Findings findings) {
    this.schedule = schedule;
    this.station = station;
    this.findings = findings;
    corridor = schedule.corridor();
    headway = corridor.station(station).headway();
  }

  void run() {
    IntPredicate visits = train -> corridor.train(train).visits(station);
    List<Integer> arrivals = sorted(visits, this::arrival);
    headways(Kind.ARRIVAL_HEADWAY, "arrive at", arrivals, this::arrival);
    headways(Kind.DEPARTURE_HEADWAY, "leave", sorted(visits, this::departure), this::departure);
    tracks(arrivals);
    IntUnaryOperator leftBefore = train -> schedule.departure(train, station - 1);
    List<Integer> section = sorted(train -> corridor.train(train).runsInto(station), this::arrival);
    section.sort(Comparator.comparingInt(leftBefore::applyAsInt));
    reversals(Kind.OPEN_LINE, section, this::arrival);
    if (corridor.fixedDispatch()) {
      reversals(
          Kind.DISPATCH,
          sorted(
              train -> corridor.train(train).firstStation() == station,
              train -> corridor.train(train).requestedDeparture()),
          this::departure);
    }
  }

  private void headways(Kind kind, String verb, List<Integer> trains, IntUnaryOperator time) {
    for (int first = 0; first < trains.size(); first++) {
      int leader = trains.get(first);
      for (int second = first + 1; second < trains.size() && findings.hasRoom(); second++) {
        int follower = trains.get(second);
        long gap = (long) time.applyAsInt(follower) - time.applyAsInt(leader);
        if (gap >= headway) {
          break;
        }
        findings.add(
            kind,
            station,
            List.of(leader, follower),
            time.applyAsInt(follower),
            headway - gap,
            pair(leader, follower)
                + " "
                + verb
                + " "
                + findings.station(station)
                + " "
                + gap
                + " s apart at "
                + Clock.format(time.applyAsInt(follower))
                + ", "
                + (headway - gap)
                + " s short of the headway");
      }
    }
  }

  private void tracks(List<Integer> arrivals) {
    int tracks = corridor.station(station).tracks();
    List<Integer> holders = new ArrayList<>();
    for (int train : arrivals) {
      if (!findings.hasRoom()) {
        return;
      }
      holders.removeIf(holder -> release(holder) <= arrival(train));
      if (holders.size() >= tracks) {
        noFreeTrack(train, holders, tracks);
      }
      // With one track, the two rules say the same.
      if (tracks > 1 && schedule.track(train, station) != Schedule.NO_TRACK) {
        holders.forEach(holder -> sameTrack(holder, train));
      }
      holders.add(train);
    }
  }

  private void noFreeTrack(int train, List<Integer> holders, int tracks) {
    // The trains that stay longest are those that keep this one out.
    List<Integer> involved =
        new ArrayList<>(
            holders.stream()
                .sorted(Comparator.comparingLong(this::release))
                .skip(holders.size() - tracks)
                .toList());
    long wait = release(involved.get(0)) - arrival(train);
    String others = String.join(", ", involved.stream().map(findings::train).toList());
    involved.add(train);
    findings.add(
        Kind.CAPACITY,
        station,
        involved,
        arrival(train),
        wait,
        findings.train(train)
            + " finds no free track at "
            + findings.station(station)
            + " at "
            + Clock.format(arrival(train))
            + ": "
            + others
            + (tracks == 1 ? " holds it" : " hold them")
            + " for another "
            + wait
            + " s");
  }

  private void sameTrack(int holder, int train) {
    int track = schedule.track(train, station);
    if (schedule.track(holder, station) == track) {
      long wait = release(holder) - arrival(train);
      findings.add(
          Kind.TRACK,
          station,
          List.of(holder, train),
          arrival(train),
          wait,
          pair(holder, train)
              + " both hold track "
              + track
              + " at "
              + findings.station(station)
              + " at "
              + Clock.format(arrival(train))
              + ", for "
              + wait
              + " s");
    }
  }

  /** Sorts by insertion, since each swap is one pair in the wrong order. */
  private void reversals(Kind kind, List<Integer> trains, IntUnaryOperator time) {
    for (int next = 1; next < trains.size(); next++) {
      int passer = trains.get(next);
      for (int place = next; place > 0 && findings.hasRoom(); place--) {
        int passed = trains.get(place - 1);
        long lead = (long) time.applyAsInt(passed) - time.applyAsInt(passer);
        if (lead <= 0) {
          break;
        }
        String what =
            kind == Kind.OPEN_LINE
                ? " overtakes "
                    + findings.train(passed)
                    + " on the open line between "
                    + findings.station(station - 1)
                    + " and "
                    + findings.station(station)
                    + ", arriving "
                    + lead
                    + " s ahead"
                : " leaves "
                    + findings.station(station)
                    + " "
                    + lead
                    + " s before "
                    + findings.train(passed)
                    + ", against the fixed dispatch order";
        findings.add(
            kind,
            station,
            List.of(passed, passer),
            time.applyAsInt(passer),
            lead,
            findings.train(passer) + what);
        trains.set(place, passed);
        trains.set(place - 1, passer);
      }
    }
  }

  /** Ties stay in plan order. */
  private List<Integer> sorted(IntPredicate chosen, IntUnaryOperator key) {
    List<Integer> trains = new ArrayList<>();
    for (int train = 0; train < corridor.trains().size(); train++) {
      if (chosen.test(train)) {
        trains.add(train);
      }
    }
    trains.sort(Comparator.comparingInt(key::applyAsInt));
    return trains;
  }

  private String pair(int one, int other) {
    return findings.train(one) + " and " + findings.train(other);
  }

  private int arrival(int train) {
    return schedule.arrival(train, station);
  }

  private int departure(int train) {
    return schedule.departure(train, station);
  }

  private long release(int train) {
    return (long) departure(train) + headway;
  }
}
