package org.marey.io.published.gtfs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.io.published.line.Halt;

/** A row of trips.txt with its stop times. */
final class Trip {
  private static final int DAY = 86_400;

  /**
   * A row of stop_times.txt.
   *
   * @param open whether passengers may get on or off
   * @param distance in the feed's own unit, or null
   */
  record StopTime(
      int row,
      int sequence,
      String stop,
      int arrival,
      int departure,
      boolean open,
      Double distance) {}

  final String id;
  final Route route;
  final String shortName;
  final String shape;
  final boolean inbound;
  final List<StopTime> stopTimes = new ArrayList<>();
  final List<String> faults = new ArrayList<>();
  private String source;
  private boolean wrapped;

  Trip(FeedTable row, Route route) throws InputException {
    this.route = route;
    id = row.required("trip_id");
    shortName = row.text("trip_short_name");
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
              !row.text("pickup_type").equals("1") || !row.text("drop_off_type").equals("1"),
              row.decimal("shape_dist_traveled", Integer.MAX_VALUE)));
    } catch (InputException fault) {
      faults.addAll(fault.problems());
    }
  }

  /** Whether its times started again from 0:00 at midnight. Known after {@link #halts}. */
  boolean isWrapped() {
    return wrapped;
  }

  /** Puts the stop times into running order, once all are added. */
  void sort() {
    stopTimes.sort(Comparator.comparingInt(StopTime::sequence));
  }

  /** One for each station, in running order. They are of use only if no fault is found. */
  List<Halt> halts(FeedStations stations) {
    List<Halt> halts = new ArrayList<>();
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
      Halt halt = new Halt(station, Halt.UNTIMED, Halt.UNTIMED, time.open);
      if (time.departure != Halt.UNTIMED) {
        int arrival = after(latest, time.arrival, time);
        latest = after(arrival, time.departure, time);
        halt = new Halt(station, arrival, latest, time.open || arrival < latest);
      }
      join(halts, halt);
    }
    if (faults.isEmpty() && halts.size() > 1) {
      if (!halts.get(0).isTimed()) {
        fault(stopTimes.get(0), "has no time at its first stop");
      } else if (!halts.get(halts.size() - 1).isTimed()) {
        fault(before, "has no time at its last stop");
      }
    }
    return halts;
  }

  /** Two platforms of one station in a row are one halt. */
  private static void join(List<Halt> halts, Halt halt) {
    Halt last = halts.isEmpty() ? null : halts.get(halts.size() - 1);
    if (last == null || !last.station().equals(halt.station())) {
      halts.add(halt);
    } else if (halt.isTimed()) {
      int arrival = last.isTimed() ? last.arrival() : halt.arrival();
      halts.set(halts.size() - 1, new Halt(halt.station(), arrival, halt.departure(), true));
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
