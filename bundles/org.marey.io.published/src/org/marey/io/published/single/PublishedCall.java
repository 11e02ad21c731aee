package org.marey.io.published.single;

import org.marey.model.Station;
import org.marey.model.StationTime;
import org.marey.model.trains.PlannedTrain;

/** A train at a station in the published timetable, and the section over which it came. */
final class PublishedCall {
  final PlannedTrain train;

  /** Its place along the train's way. */
  final int index;

  final StationTime time;

  /** The station that stands for the place. */
  final Station place;

  /** The number of its arrival among all events. The departure has the next. */
  final int event;

  PublishedCall before;
  PublishedCall after;

  /** The station that describes the section; null at the train's first. */
  Station section;

  /** Whether the source gives the time. Otherwise it is an estimate, and may be moved. */
  boolean arrivalGiven;

  boolean departureGiven;

  /** The running time to here of the quickest train that stops and passes as this one does. */
  int usualRun;

  /** A running time to here below this is not believed. */
  int leastRun;

  /** The bounds that the given times and the least running times put on its estimates. */
  int earliestArrival;

  int latestDeparture;

  PublishedCall(PlannedTrain train, int index, StationTime time, Station place, int event) {
    this.train = train;
    this.index = index;
    this.time = time;
    this.place = place;
    this.event = event;
  }

  int arrival() {
    return time.getArrival();
  }

  int departure() {
    return time.getDeparture();
  }

  /** When it entered the section. */
  int entry() {
    return before.departure();
  }

  int run() {
    return arrival() - entry();
  }

  boolean stops() {
    return before == null || after == null || !train.calls().get(index).passes();
  }

  /** Whether the other train, which is at the same place, leaves over the section to here. */
  boolean isAwaitedBy(PublishedCall other) {
    return other.after != null && other.after.section == section;
  }
}
