package org.marey.io.published.gtfs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.marey.base.Clock;
import org.marey.base.text.Wording;
import org.marey.io.published.line.ImplausibleTimes;
import org.marey.io.published.line.ImportNotes;

/** Finds the turns: which train goes on with the vehicles of which. */
final class VehicleTurns {
  /** What a turn needs at least, unless the published one is shorter. */
  static final int LEAST = 180;

  /** Trains that only their times pair are no further apart than this. */
  private static final int LONGEST_PAIRED = 3600;

  /** The first train's vehicles go on as the second. */
  record Turn(TripRun from, TripRun to) {}

  private final List<Turn> turns = new ArrayList<>();
  private final Set<TripRun> arrived = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<TripRun> left = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<String> apart = new ArrayList<>();
  private final List<String> waits = new ArrayList<>();

  private VehicleTurns() {}

  /** The map gives, by trip_id, the trip as which one goes on. */
  static List<Turn> of(
      List<TripRun> all, Map<String, String> inSeat, FeedChoices.Turns wanted, ImportNotes report) {
    if (wanted == FeedChoices.Turns.NONE) {
      report.drop("The turns, as none were asked for.");
      return List.of();
    }
    VehicleTurns found = new VehicleTurns();
    List<TripRun> journeys = new ArrayList<>(all);
    journeys.sort(Comparator.comparingInt(journey -> journey.working().departure()));
    found.follow(journeys, inSeat);
    report.drop("Turns between trips that do not meet at one station in time", found.apart);
    report.drop("Turns with a wait of hours, for which the train leaves the line", found.waits);
    int given = found.turns.size();
    found.pair(journeys);
    String paired = Wording.count(found.turns.size() - given, "turn");
    if (wanted == FeedChoices.Turns.PAIR) {
      report.assume("Arrivals and departures at the termini are paired into " + paired + ".");
      return found.turns;
    } else if (found.turns.size() > given) {
      report.assume(
          "Trips without a block_id do not turn; --turns pair would pair arrivals and departures at"
              + " the termini into "
              + paired
              + ".");
    }
    return found.turns.subList(0, given);
  }

  private void follow(List<TripRun> journeys, Map<String, String> inSeat) {
    Map<String, TripRun> byTrip = new HashMap<>();
    journeys.forEach(journey -> byTrip.putIfAbsent(journey.id(), journey));
    for (TripRun journey : journeys) {
      TripRun next = byTrip.get(inSeat.get(journey.id()));
      if (next != null) {
        join(journey, next);
      }
    }
    Map<String, TripRun> latest = new HashMap<>();
    for (TripRun journey : journeys) {
      TripRun before = isInBlock(journey) ? latest.put(journey.trip().block, journey) : null;
      if (before != null && before.trip() != journey.trip()) {
        join(before, journey);
      }
    }
  }

  /** The runs of a repeated trip overlap, so its block says nothing of them. */
  private static boolean isInBlock(TripRun journey) {
    return !journey.trip().block.isEmpty() && journey.suffix().isEmpty();
  }

  private void join(TripRun from, TripRun to) {
    if (arrived.contains(from) || left.contains(to)) {
      return;
    }
    int wait = to.working().departure() - from.arrival();
    String names = from.id() + " to " + to.id();
    if (wait < 0
        || to.working().departure() <= from.working().departure()
        || !end(from).get(0).equals(start(to).get(0))) {
      apart.add(names);
    } else if (wait >= ImplausibleTimes.LONG_WAIT) {
      waits.add(names + " (" + Clock.formatDuration(wait) + ")");
    } else {
      arrived.add(from);
      left.add(to);
      turns.add(new Turn(from, to));
    }
  }

  /** A departure takes the last train that came in time from where it goes, of its route if any. */
  private void pair(List<TripRun> journeys) {
    for (boolean byRoute : new boolean[] {true, false}) {
      Map<List<Object>, TreeMap<Integer, TripRun>> waiting = new HashMap<>();
      List<TripRun> free = journeys.stream().filter(journey -> !isInBlock(journey)).toList();
      for (TripRun journey : free) {
        if (!arrived.contains(journey)) {
          waiting
              .computeIfAbsent(key(journey, end(journey), byRoute), key -> new TreeMap<>())
              .putIfAbsent(journey.arrival(), journey);
        }
      }
      for (TripRun journey : free) {
        TreeMap<Integer, TripRun> there = waiting.get(key(journey, start(journey), byRoute));
        int departure = journey.working().departure();
        Integer arrival =
            there == null || left.contains(journey) ? null : there.floorKey(departure - LEAST);
        if (arrival != null && departure - arrival <= LONGEST_PAIRED) {
          join(there.remove(arrival), journey);
        }
      }
    }
  }

  private static List<Object> key(TripRun journey, List<String> section, boolean byRoute) {
    return List.of(section, byRoute ? journey.trip().route : "");
  }

  /** Its first station and the next. */
  private static List<String> start(TripRun journey) {
    return List.of(journey.halts().get(0).station(), journey.halts().get(1).station());
  }

  /** Its last station and the one before. */
  private static List<String> end(TripRun journey) {
    int last = journey.halts().size() - 1;
    return List.of(journey.halts().get(last).station(), journey.halts().get(last - 1).station());
  }
}
