package org.marey.solver.tidy;

import java.util.Arrays;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Schedule;

/** A train keeps to track 1 unless it is overtaken or the track is taken. */
final class Tracks {
  private Tracks() {}

  static void assign(Corridor corridor, Schedule.Builder times, int station) {
    int[] trains = StationOrder.by(corridor, station, train -> times.arrival(train, station));
    boolean[] overtaken = new boolean[trains.length];
    int nextToLeave = Integer.MAX_VALUE;
    for (int place = trains.length - 1; place >= 0; place--) {
      int departure = times.departure(trains[place], station);
      overtaken[place] = departure > nextToLeave;
      nextToLeave = Math.min(nextToLeave, departure);
    }
    int[] freeFrom = new int[Math.min(corridor.station(station).tracks(), trains.length)];
    Arrays.fill(freeFrom, Integer.MIN_VALUE);
    for (int place = 0; place < trains.length; place++) {
      int train = trains[place];
      // In order of arrival any free track will do, so the preference costs nothing.
      int track = overtaken[place] ? 1 % freeFrom.length : 0;
      for (int tried = 0;
          tried < freeFrom.length && freeFrom[track] > times.arrival(train, station);
          tried++) {
        track = (track + 1) % freeFrom.length;
      }
      freeFrom[track] = times.departure(train, station) + corridor.station(station).headway();
      times.track(train, station, track + 1);
    }
  }
}
