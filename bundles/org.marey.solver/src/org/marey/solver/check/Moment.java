package org.marey.solver.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A time that belongs to a visit, and the order of visits by that time. */
enum Moment implements Comparator<TimedCall> {
  ARRIVAL,
  DEPARTURE,
  /** When the train entered the section that leads to the visit. */
  ENTRY,
  /** The earliest departure that the plan allows into that section. */
  EARLIEST_ENTRY;

  int of(TimedCall visit) {
    if (this == ARRIVAL) {
      return visit.arrival;
    }
    if (this == DEPARTURE) {
      return visit.departure;
    }
    return this == ENTRY ? visit.before.departure : visit.before.call.limits().earliestDeparture();
  }

  /** A sorted copy. Ties keep their order. */
  List<TimedCall> sorted(List<TimedCall> visits) {
    List<TimedCall> copy = new ArrayList<>(visits);
    copy.sort(this);
    return copy;
  }

  @Override
  public int compare(TimedCall one, TimedCall other) {
    return Integer.compare(of(one), of(other));
  }
}
