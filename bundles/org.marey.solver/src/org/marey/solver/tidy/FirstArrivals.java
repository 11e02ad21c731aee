package org.marey.solver.tidy;

import java.util.TreeSet;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Schedule;

/**
 * Lets a train take its first track as late as it can. A later arrival only frees the track, so the
 * arrival headway is the one rule to mind.
 */
final class FirstArrivals {
  private FirstArrivals() {}

  static void postpone(Corridor corridor, Schedule.Builder times, int station) {
    int headway = corridor.station(station).headway();
    int[] trains = StationOrder.by(corridor, station, train -> times.departure(train, station));
    TreeSet<Integer> arrivals = new TreeSet<>();
    for (int train : trains) {
      arrivals.add(times.arrival(train, station));
    }
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int place = trains.length - 1; place >= 0; place--) {
        int train = trains[place];
        if (corridor.train(train).firstStation() == station) {
          int departure = times.departure(train, station);
          arrivals.remove(times.arrival(train, station));
          int arrival =
              latestGap(
                  arrivals, departure - corridor.train(train).call(station).minDwell(), headway);
          moved |= arrival != times.arrival(train, station);
          times.times(train, station, arrival, departure);
          arrivals.add(arrival);
        }
      }
    }
  }

  private static int latestGap(TreeSet<Integer> arrivals, int wanted, int headway) {
    int time = wanted;
    for (Integer other = arrivals.lower(time + headway);
        other != null && other > time - headway;
        other = arrivals.lower(other)) {
      time = other - headway;
    }
    return time;
  }
}
