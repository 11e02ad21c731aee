package org.marey.solver.tidy;

import org.marey.solver.snapshot.Schedule;

/**
 * Makes any engine's valid schedule fit to show: no needless waiting, and a track for each call.
 */
public final class Tidy {
  private Tidy() {}

  /** The result has the same overtakes and no more delay. */
  public static Schedule of(Schedule schedule) {
    return of(schedule, false);
  }

  /**
   * As {@link #of(Schedule)}. With {@code keepApart}, trains that did not share a station still do
   * not: the printed capacity equations count such meetings.
   */
  public static Schedule of(Schedule schedule, boolean keepApart) {
    Schedule.Builder times = new EarliestTimes(schedule, keepApart).compute();
    for (int station = 0; station < schedule.corridor().stations().size(); station++) {
      FirstArrivals.postpone(schedule.corridor(), times, station);
      Tracks.assign(schedule.corridor(), times, station);
    }
    return times.build();
  }
}
