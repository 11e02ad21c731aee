package org.marey.solver.check;

import java.util.ArrayList;
import java.util.List;
import org.marey.base.Clock;
import org.marey.solver.check.Violation.Kind;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkStation;

/** The rules for the tracks of a station: there are enough, and each holds one train at a time. */
final class TrackCheck {
  private final Network network;
  private final Findings findings;
  private final boolean finished;
  private NetworkStation station;

  TrackCheck(Network network, Findings findings, boolean finished) {
    this.network = network;
    this.findings = findings;
    this.finished = finished;
  }

  /** Takes the station's visits in the order of their arrivals. */
  void run(int index, List<TimedCall> arrivals) {
    station = network.station(index);
    boolean onlyCounted = finished;
    for (int place = 0; place < arrivals.size() && onlyCounted; place++) {
      onlyCounted = !arrivals.get(place).hasTrack() && !arrivals.get(place).needsTrack(network);
    }
    List<TimedCall> forward = new ArrayList<>();
    List<TimedCall> backward = station.sharedTracks() > 0 ? forward : new ArrayList<>();
    for (int place = 0; place < arrivals.size() && findings.hasRoom(); place++) {
      TimedCall visit = arrivals.get(place);
      List<TimedCall> holders = visit.arrivesForward ? forward : backward;
      for (int holder = holders.size() - 1; holder >= 0; holder--) {
        if (release(holders.get(holder)) <= visit.arrival) {
          holders.remove(holder);
        }
      }
      if (holders.size() >= station.lastTrack()) {
        freeTrack(visit, onlyCounted ? new ArrayList<>(holders) : strangers(visit, holders));
      }
      // With one track, the two rules say the same.
      if (station.lastTrack() > 1 && visit.hasTrack()) {
        for (int holder = 0; holder < holders.size(); holder++) {
          sameTrack(holders.get(holder), visit);
        }
      }
      holders.add(visit);
    }
  }

  /**
   * Holders that surely need a track each. A train may share one with itself, and with a train that
   * a turn joins it to, so of those only the one that stays longest counts.
   */
  private List<TimedCall> strangers(TimedCall visit, List<TimedCall> holders) {
    List<TimedCall> sorted = Moment.DEPARTURE.sorted(holders);
    List<TimedCall> strangers = new ArrayList<>();
    for (int place = sorted.size() - 1; place >= 0; place--) {
      TimedCall holder = sorted.get(place);
      boolean apart = network.areStrangers(holder.train, visit.train);
      for (int other = 0; other < strangers.size() && apart; other++) {
        apart = network.areStrangers(holder.train, strangers.get(other).train);
      }
      if (apart) {
        strangers.add(0, holder);
        if (isFull(visit, strangers)) {
          break;
        }
      }
    }
    return strangers;
  }

  private void freeTrack(TimedCall visit, List<TimedCall> holders) {
    // The trains that stay longest are those that keep this one out.
    holders.sort(Moment.DEPARTURE);
    for (int first = holders.size() - station.lastTrack(); first >= 0; first--) {
      List<TimedCall> staying = holders.subList(first, holders.size());
      if (isFull(visit, staying)) {
        noFreeTrack(visit, staying);
        return;
      }
    }
  }

  private boolean isFull(TimedCall visit, List<TimedCall> holders) {
    int opposing = opposing(visit, holders);
    int sharedTaken = Math.max(0, opposing - station.tracks());
    return holders.size() - opposing + Math.min(sharedTaken, station.sharedTracks())
        >= station.lastTrack();
  }

  private static int opposing(TimedCall visit, List<TimedCall> holders) {
    int count = 0;
    for (TimedCall holder : holders) {
      count += holder.arrivesForward == visit.arrivesForward ? 0 : 1;
    }
    return count;
  }

  private void noFreeTrack(TimedCall visit, List<TimedCall> staying) {
    boolean opposingMatter = opposing(visit, staying) > station.tracks();
    List<Integer> involved = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (TimedCall holder : staying) {
      if (opposingMatter || holder.arrivesForward == visit.arrivesForward) {
        involved.add(holder.train);
        names.add(findings.train(holder));
      }
    }
    involved.add(visit.train);
    long wait = release(staying.get(0)) - visit.arrival;
    findings.add(
        Kind.CAPACITY,
        visit.station,
        involved,
        visit.arrival,
        wait,
        findings.train(visit)
            + " finds no free track at "
            + station.name()
            + " at "
            + Clock.format(visit.arrival)
            + ": "
            + String.join(", ", names)
            + (names.size() == 1 ? " holds it" : " hold them")
            + " for another "
            + wait
            + " s");
  }

  private void sameTrack(TimedCall holder, TimedCall visit) {
    if (holder.track == visit.track
        && (visit.track > station.tracks() || holder.arrivesForward == visit.arrivesForward)
        && network.areStrangers(holder.train, visit.train)) {
      long wait = release(holder) - visit.arrival;
      findings.add(
          Kind.TRACK,
          holder,
          visit,
          visit.arrival,
          wait,
          findings.trains(holder, visit)
              + " both hold track "
              + visit.track
              + " at "
              + station.name()
              + " at "
              + Clock.format(visit.arrival)
              + ", for "
              + wait
              + " s");
    }
  }

  private long release(TimedCall visit) {
    return (long) visit.departure + station.headway();
  }
}
