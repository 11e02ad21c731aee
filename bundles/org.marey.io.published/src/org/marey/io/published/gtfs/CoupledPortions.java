package org.marey.io.published.gtfs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.ImportNotes;

/** Makes one train of trips that are at the same stations at the same times. */
final class CoupledPortions {
  /** A train's run from one stop to the next. */
  private record Leg(String from, int departure, String to, int arrival) {}

  private record Owner(TripRun journey, int leg) {}

  /** A portion that leaves its train at a station, or joins it there. */
  record Coupling(TripRun from, TripRun to, String station) {}

  private final Map<Leg, Owner> owners = new HashMap<>();
  private final List<TripRun> kept = new ArrayList<>();
  private final List<Coupling> couplings = new ArrayList<>();
  private final List<String> duplicates = new ArrayList<>();
  private final List<String> coupled = new ArrayList<>();
  private final List<String> alongside = new ArrayList<>();

  /** The trip with more stops runs through. */
  CoupledPortions(List<TripRun> journeys, ImportNotes report) {
    journeys.stream()
        .sorted(Comparator.comparingInt(journey -> -journey.halts().size()))
        .forEach(this::add);
    report.drop("Duplicate trips, with the stops and times of another", duplicates);
    report.assume("Portions that run coupled are one train on the common stretch", coupled);
    report.assume(
        "Trips that share their times for a stretch may run coupled, but stay two trains",
        alongside);
  }

  List<TripRun> journeys() {
    return kept;
  }

  List<Coupling> couplings() {
    return couplings;
  }

  private void add(TripRun journey) {
    int legs = journey.halts().size() - 1;
    int front = shared(journey, 0, 1);
    int back = front == legs ? 0 : shared(journey, legs - 1, -1);
    TripRun ahead = front == 0 ? null : owners.get(leg(journey, 0)).journey;
    TripRun behind = back == 0 ? null : owners.get(leg(journey, legs - 1)).journey;
    if (front == legs && ahead.halts().size() == legs + 1) {
      duplicates.add(journey.id() + " (as " + ahead.id() + ")");
      return;
    }
    // Times from a frequency are not exact, and two trains in the same minutes may be chance.
    boolean exact = journey.suffix().isEmpty();
    front = exact && front > 0 && (front == legs && legs > 1 || isEnd(journey, 0, 0)) ? front : 0;
    back = exact && back > 0 && isEnd(journey, legs - 1, 1) ? back : 0;
    front = front == 1 && legs > 1 && staysTogether(journey, 0, 1) ? 0 : front;
    back = back == 1 && legs > 1 && staysTogether(journey, legs - 1, -1) ? 0 : back;
    if (front > 0) {
      coupled.add(name(journey, ahead, 0, front));
    }
    if (back > 0) {
      coupled.add(name(journey, behind, legs - back, legs));
    }
    TripRun own = front + back == 0 ? journey : alone(journey, front, legs - back);
    if (own == null) {
      return;
    }
    kept.add(own);
    if (front > 0) {
      couplings.add(new Coupling(ahead, own, own.halts().get(0).station()));
    }
    if (back > 0) {
      couplings.add(new Coupling(own, behind, own.halts().get(own.halts().size() - 1).station()));
    }
    register(own);
  }

  private void register(TripRun journey) {
    int named = 0;
    for (int at = 0; at < journey.halts().size() - 1; at++) {
      int common = at < named ? 0 : shared(journey, at, 1);
      if (common > 1) {
        alongside.add(name(journey, owners.get(leg(journey, at)).journey, at, at + common));
        named = at + common;
      }
    }
    for (int at = 0; at < journey.halts().size() - 1; at++) {
      owners.putIfAbsent(leg(journey, at), new Owner(journey, at));
    }
  }

  /** The part that runs by itself, which takes a track of its own only as it leaves or arrives. */
  private static TripRun alone(TripRun journey, int from, int to) {
    List<Halt> halts = new ArrayList<>(journey.halts());
    if (from > 0) {
      halts.set(
          from, halts.get(from).timed(halts.get(from).departure(), halts.get(from).departure()));
    }
    if (to < halts.size() - 1) {
      halts.set(to, halts.get(to).timed(halts.get(to).arrival(), halts.get(to).arrival()));
    }
    return journey.with(halts).part(from, to).orElse(null);
  }

  /** How many legs in a row, from this one on, the journey shares with one earlier train. */
  private int shared(TripRun journey, int start, int step) {
    Owner owner = owners.get(leg(journey, start));
    if (owner == null) {
      return 0;
    }
    int count = 0;
    int timed = 0;
    for (int at = start, other = owner.leg;
        Math.min(at, other) >= 0
            && at < journey.halts().size() - 1
            && other < owner.journey.halts().size() - 1
            && leg(journey, at).equals(leg(owner.journey, other));
        at += step, other += step) {
      count++;
      timed = journey.halts().get(step > 0 ? at + 1 : at).isTimed() ? count : timed;
    }
    return journey.halts().get(step > 0 ? start : start + 1).isTimed() ? timed : 0;
  }

  /** Whether the train that has this leg too shares the stops of the next, or for -1 the last. */
  private boolean staysTogether(TripRun journey, int leg, int step) {
    Owner owner = owners.get(leg(journey, leg));
    int offset = step > 0 ? 2 : -1;
    int other = owner.leg + offset;
    return other >= 0
        && other < owner.journey.halts().size()
        && owner
            .journey
            .halts()
            .get(other)
            .station()
            .equals(journey.halts().get(leg + offset).station());
  }

  /** Whether the train that has this leg starts with it (end 0), or ends with it (end 1). */
  private boolean isEnd(TripRun journey, int leg, int end) {
    Owner owner = owners.get(leg(journey, leg));
    return owner.leg == end * (owner.journey.halts().size() - 2);
  }

  /** A leg from a stop without times goes by the last time before it. */
  private static Leg leg(TripRun journey, int at) {
    Halt from = journey.halts().get(at);
    Halt to = journey.halts().get(at + 1);
    int timed = at;
    while (!journey.halts().get(timed).isTimed()) {
      timed--;
    }
    return new Leg(
        from.station(), journey.halts().get(timed).departure(), to.station(), to.arrival());
  }

  private static String name(TripRun journey, TripRun other, int from, int to) {
    return (journey.id() + " with " + other.id())
        + (" from " + journey.halts().get(from).station())
        + (" to " + journey.halts().get(to).station());
  }
}
