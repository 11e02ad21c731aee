package org.marey.io.published.gtfs;

import java.util.List;
import java.util.Optional;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.ImplausibleTimes;
import org.marey.io.published.line.Working;

/**
 * One run of a trip, or a part of one.
 *
 * @param first the index in the trip of the working's first halt, while it has no passes added
 * @param suffix tells the runs of a repeated trip apart
 */
record TripRun(Trip trip, Working working, int first, String suffix)
    implements ImplausibleTimes.Subject<TripRun> {
  List<String> stations() {
    return working.stations();
  }

  @Override
  public String label() {
    return "trip " + trip.id;
  }

  @Override
  public List<Halt> halts() {
    return working.halts();
  }

  /** For messages. */
  String id() {
    return trip.id + suffix;
  }

  /** Empty where the trip has none. */
  String number() {
    return trip.shortName.isEmpty() ? "" : trip.shortName + suffix;
  }

  int arrival() {
    return halts().get(halts().size() - 1).arrival();
  }

  @Override
  public TripRun with(List<Halt> halts) {
    return new TripRun(trip, working.with(halts), first, suffix);
  }

  @Override
  public Optional<TripRun> part(int from, int to) {
    int start = from;
    int end = to;
    while (start < end && !halts().get(start).isTimed()) {
      start++;
    }
    while (start < end && !halts().get(end).isTimed()) {
      end--;
    }
    return start >= end
        ? Optional.empty()
        : Optional.of(
            new TripRun(
                trip,
                working.with(List.copyOf(halts().subList(start, end + 1))),
                first + start,
                suffix));
  }
}
