package org.marey.io.published.gtfs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.io.published.line.Halt;
import org.marey.model.Boarding;

/** A row of trips.txt with its stop times. */
final class Trip {
  private static final int DAY = 86_400;

  /**
   * A row of stop_times.txt.
   *
   * @param distance in the feed's own unit, or NaN
   */
  record StopTime(
      int row,
      int sequence,
      String stop,
      int arrival,
      int departure,
      Boarding pickup,
      Boarding dropOff,
      double distance) {}

  /** In trips.txt. */
  final int row;

  final String id;
  final Route route;
  final String shortName;
  final String shape;
  final String block;
  final boolean inbound;
  final boolean hasPlaceholder;

  /** One for each station, in running order, once they are found. Of use only without faults. */
  final List<Halt> halts = new ArrayList<>();

  /** For each halt, in the feed's own unit, or NaN. */
  final List<Double> distances = new ArrayList<>();

  /** The rows with values that a trip can do without, and that cannot be read. */
  final List<String> blemishes = new ArrayList<>();

  final List<StopTime> stopTimes = new ArrayList<>();
  final List<String> faults = new ArrayList<>();
  private String source;
  private boolean wrapped;
  private boolean approximate;
  private FeedStations stations;

  Trip(FeedTable row, Route route) throws InputException {
    this.route = route;
    id = row.required("trip_id");
    shortName = row.name("trip_short_name");
    hasPlaceholder = row.isPlaceholder("trip_short_name");
    this.row = row.number();
    block = row.name("block_id");
    shape = row.text("shape_id");
    inbound = row.text("direction_id").equals("1");
  }

  /** Takes a row of stop_times.txt. Where only one of its times is given, that stands for both. */
  void add(FeedTable row) {
    source = row.source();
    try {
      int arrival = row.time("arrival_time");
      int departure = row.time("departure_time");
      stopTimes.add(
          new StopTime(
              row.number(),
              row.whole("stop_sequence"),
              row.required("stop_id"),
              arrival == Halt.UNTIMED ? departure : arrival,
              departure == Halt.UNTIMED ? arrival : departure,
              boarding(row, "pickup_type"),
              boarding(row, "drop_off_type"),
              distance(row)));
      approximate |= row.text("timepoint").startsWith("0") && departure != Halt.UNTIMED;
    } catch (InputException fault) {
      faults.addAll(fault.problems());
    }
  }

  private Boarding boarding(FeedTable row, String column) {
    String text = row.text(column);
    if (text.isEmpty()) {
      return Boarding.YES;
    }
    Boarding boarding =
        text.length() == 1 || text.matches("\\d[.,]0+") ? Boarding.get(text.charAt(0) - '0') : null;
    if (boarding == null) {
      blemishes.add(column + " in row " + row.number());
    }
    return boarding == null ? Boarding.YES : boarding;
  }

  private double distance(FeedTable row) {
    try {
      Double distance = row.decimal("shape_dist_traveled", Integer.MAX_VALUE);
      return distance == null ? Double.NaN : distance;
    } catch (InputException unreadable) {
      blemishes.add("shape_dist_traveled in row " + row.number());
      return Double.NaN;
    }
  }

  /** Whether the feed marks some of its times as approximate. */
  boolean isApproximate() {
    return approximate;
  }

  /** Its stop_ids at a station. */
  List<String> stopsAt(String station) {
    return stopTimes.stream()
        .map(StopTime::stop)
        .filter(stop -> station.equals(stations.of(stop)))
        .toList();
  }

  /** Whether its times started again from 0:00 at midnight. Known after {@link #findHalts}. */
  boolean isWrapped() {
    return wrapped;
  }

  /** Puts the stop times into running order, once all are added. */
  void sort() {
    stopTimes.sort(Comparator.comparingInt(StopTime::sequence));
  }

  /** Fills {@link #halts} and {@link #distances}, or else {@link #faults}. */
  void findHalts(FeedStations known) {
    stations = known;
    int latest = 0;
    StopTime before = null;
    for (StopTime time : stopTimes) {
      if (before != null && before.sequence == time.sequence) {
        if (!before.stop.equals(time.stop) || before.departure != time.departure) {
          fault(time, "has stop_sequence " + time.sequence + " twice");
        }
        continue;
      }
      before = time;
      String station = stations.of(time.stop);
      if (station == null) {
        fault(time, "calls at stop " + time.stop + ", which is not in stops.txt");
        continue;
      }
      int arrival = Halt.UNTIMED;
      int departure = Halt.UNTIMED;
      if (time.departure != Halt.UNTIMED) {
        arrival = after(latest, time.arrival, time);
        departure = after(arrival, time.departure, time);
        latest = departure;
      }
      boolean stops =
          time.pickup != Boarding.NO || time.dropOff != Boarding.NO || arrival < departure;
      join(new Halt(station, arrival, departure, stops, time.pickup, time.dropOff), time.distance);
    }
    if (faults.isEmpty() && halts.size() > 1) {
      if (!halts.get(0).isTimed()) {
        fault(stopTimes.get(0), "has no time at its first stop");
      } else if (!halts.get(halts.size() - 1).isTimed()) {
        fault(before, "has no time at its last stop");
      }
    }
  }

  /** Two platforms of one station in a row are one halt. */
  private void join(Halt halt, double distance) {
    Halt last = halts.isEmpty() ? null : halts.get(halts.size() - 1);
    if (last == null || !last.station().equals(halt.station())) {
      halts.add(halt);
      distances.add(distance);
    } else if (halt.isTimed()) {
      int arrival = last.isTimed() ? last.arrival() : halt.arrival();
      halts.set(
          halts.size() - 1,
          new Halt(halt.station(), arrival, halt.departure(), true, halt.pickup(), last.dropOff()));
    }
  }

  private int after(int latest, int given, StopTime time) {
    if (given >= latest) {
      return given;
    }
    if (given < DAY && latest - given > DAY / 2 && given + DAY >= latest) {
      wrapped = true;
      return given + DAY;
    }
    fault(time, "goes back in time, from " + Clock.format(latest) + " to " + Clock.format(given));
    return given;
  }

  private void fault(StopTime time, String cause) {
    faults.add(source + ", row " + time.row + ": trip " + id + " " + cause);
  }
}
