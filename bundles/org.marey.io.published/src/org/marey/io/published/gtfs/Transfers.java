package org.marey.io.published.gtfs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.ImportNotes;

/** Reads transfers.txt, and finds the connections and through trains that its rows describe. */
final class Transfers {
  static final int TIMED = 1;
  private static final int IN_SEAT = 4;
  private static final int MOST_ROWS = 20_000_000;

  /** Where a row names no trips, a train that leaves later than this is no connection. */
  private static final int LONGEST_WAIT = 10 * 60;

  /** One end of a row. What it leaves open is null or empty. */
  private record End(String station, String stop, String route, String trip) {}

  private record Rule(End from, End to, int least) {}

  private record Call(TripRun journey, int index) {
    Halt halt() {
      return journey.halts().get(index);
    }

    // A journey's own equality would compare all its halts.
    @Override
    public boolean equals(Object other) {
      return other instanceof Call call && journey == call.journey && index == call.index;
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(journey) + index;
    }

    /** Its route, and the station before it for a step of -1 or after it for 1. */
    List<Object> service(int step) {
      return List.of(journey.trip().route, journey.halts().get(index + step).station());
    }
  }

  /** A connection between two journeys, at places of the lines. */
  record Connection(TripRun from, String station, TripRun to, String toStation, int least) {}

  private final Set<Rule> rules = new LinkedHashSet<>();
  private final Map<String, String> inSeat = new HashMap<>();
  private final UnknownIds unknownTrips = new UnknownIds("trip");
  private final UnknownIds unknownStops = new UnknownIds("stop");
  private final UnknownIds unknownRoutes = new UnknownIds("route");
  private final TripIds listed;
  private int untimed;

  Transfers(
      FeedFiles files,
      Set<String> trips,
      TripIds listed,
      FeedStations stations,
      ImportNotes report) {
    this.listed = listed;
    files.readOptional(
        "transfers.txt",
        List.of("transfer_type"),
        MOST_ROWS,
        row -> add(row, trips, stations),
        report);
    Stream.of(unknownTrips, unknownStops, unknownRoutes).forEach(ids -> ids.report(files, report));
    if (untimed > 0) {
      report.drop(Wording.count(untimed, "transfer") + " for which no train waits.");
    }
  }

  /** By trip_id, the trip as which its vehicles go on. */
  Map<String, String> inSeat() {
    return inSeat;
  }

  /** The journeys have a halt at every station. */
  List<Connection> connections(List<TripRun> journeys) {
    Map<String, List<Call>> byStation = new HashMap<>();
    Map<List<String>, List<Call>> byTrip = new HashMap<>();
    for (TripRun journey : rules.isEmpty() ? List.<TripRun>of() : journeys) {
      Set<String> seen = new HashSet<>();
      for (int index = 0; index < journey.halts().size(); index++) {
        Call call = new Call(journey, index);
        // A link can only name a train's first call at a station.
        if (seen.add(call.halt().station()) && call.halt().stops()) {
          String station = call.halt().station();
          byStation.computeIfAbsent(station, key -> new ArrayList<>()).add(call);
          byTrip
              .computeIfAbsent(List.of(station, journey.trip().id), key -> new ArrayList<>(1))
              .add(call);
        }
      }
    }
    Function<End, Stream<Call>> calls =
        end ->
            (end.trip.isEmpty()
                    ? byStation.getOrDefault(end.station, List.of())
                    : byTrip.getOrDefault(List.of(end.station, end.trip), List.of()))
                .stream().filter(call -> suits(call, end));
    Map<List<Call>, Connection> found = new LinkedHashMap<>();
    for (Rule rule : rules) {
      connect(
          rule,
          calls.apply(rule.from).filter(call -> call.index > 0).toList(),
          calls
              .apply(rule.to)
              .filter(call -> call.index < call.journey.halts().size() - 1)
              .toList(),
          found);
    }
    return List.copyOf(found.values());
  }

  private void add(FeedTable row, Set<String> trips, FeedStations stations) throws InputException {
    row.requireNoSurplus();
    int type = row.text("transfer_type").isEmpty() ? 0 : row.whole("transfer_type");
    End from = end(row, "from_", stations);
    End to = end(row, "to_", stations);
    lookUpIds(row, "from_", from);
    lookUpIds(row, "to_", to);
    if (Stream.of(from.trip, to.trip).anyMatch(trip -> !trip.isEmpty() && !trips.contains(trip))) {
      return;
    }
    if (type == IN_SEAT || type == IN_SEAT + 1) {
      inSeat.put(row.required("from_trip_id"), row.required("to_trip_id"));
    } else if (type == TIMED) {
      row.required("from_stop_id");
      row.required("to_stop_id");
      if (from.station != null && to.station != null) {
        String least = "min_transfer_time";
        rules.add(new Rule(from, to, row.text(least).isEmpty() ? 0 : row.whole(least)));
      }
    } else if (from.station != null && to.station != null) {
      untimed++;
    }
  }

  /** At a stop that these routes do not serve, the trip and the route are no concern of theirs. */
  private void lookUpIds(FeedTable row, String side, End end) {
    String stop = row.text(side + "stop_id");
    if (end.station == null && !stop.isEmpty()) {
      unknownStops.lookUp(stop, row);
      return;
    }
    unknownRoutes.lookUp(end.route, row);
    if (!listed.contains(end.trip)) {
      unknownTrips.lookUp(end.trip, row);
    }
  }

  /** A parent station stands for all its stops. */
  private static End end(FeedTable row, String side, FeedStations stations) {
    String stop = row.text(side + "stop_id");
    return new End(
        stations.any(stop),
        stations.of(stop) == null ? null : stop,
        row.text(side + "route_id"),
        row.text(side + "trip_id"));
  }

  private static boolean suits(Call call, End end) {
    Trip trip = call.journey.trip();
    return (end.route.isEmpty() || end.route.equals(trip.route.id()))
        && (end.stop == null
            || !end.trip.isEmpty()
            || trip.stopsAt(end.station).contains(end.stop));
  }

  /**
   * Each arrival meets the next train of each other service, unless a later one of its own does.
   */
  private static void connect(
      Rule rule, List<Call> arrivals, List<Call> departures, Map<List<Call>, Connection> found) {
    boolean named = !rule.from.trip.isEmpty() && !rule.to.trip.isEmpty();
    Map<List<Object>, TreeMap<Integer, Call>> services = new LinkedHashMap<>();
    for (Call call : departures) {
      services
          .computeIfAbsent(call.service(1), key -> new TreeMap<>())
          .putIfAbsent(call.halt().departure(), call);
    }
    Set<List<Object>> fed = new HashSet<>();
    List<Call> latestFirst = new ArrayList<>(arrivals);
    latestFirst.sort(Comparator.comparingInt((Call call) -> call.halt().arrival()).reversed());
    for (Call from : latestFirst) {
      int ready = from.halt().arrival() + (named ? 0 : rule.least);
      for (TreeMap<Integer, Call> service : services.values()) {
        Map.Entry<Integer, Call> next = service.ceilingEntry(ready);
        Call to = next == null ? named ? service.lastEntry().getValue() : null : next.getValue();
        if (to != null
            && to.journey != from.journey
            && (named || isUseful(from, to, ready))
            && fed.add(List.of(to, from.service(-1)))) {
          found.putIfAbsent(
              List.of(from, to),
              new Connection(
                  from.journey,
                  from.halt().station(),
                  to.journey,
                  to.halt().station(),
                  rule.least));
        }
      }
    }
  }

  /** Nobody changes to go back, or to go where the first train goes anyway. */
  private static boolean isUseful(Call from, Call to, int ready) {
    if (!from.halt().isTimed()
        || !to.halt().isTimed()
        || to.halt().departure() > ready + LONGEST_WAIT) {
      return false;
    }
    Set<String> ahead = new HashSet<>();
    from.journey.halts().stream()
        .skip(from.index)
        .filter(Halt::stops)
        .forEach(halt -> ahead.add(halt.station()));
    return !from.service(-1).get(1).equals(to.service(1).get(1))
        && to.journey.halts().stream()
            .skip(to.index + 1L)
            .anyMatch(halt -> halt.stops() && !ahead.contains(halt.station()));
  }
}
