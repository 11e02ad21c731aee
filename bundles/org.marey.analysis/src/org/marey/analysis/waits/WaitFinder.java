package org.marey.analysis.waits;

import java.util.ArrayList;
import java.util.List;
import org.marey.analysis.Journey;
import org.marey.analysis.order.TimetableGraph;
import org.marey.analysis.order.TimetableGraph.Gap;
import org.marey.analysis.waits.Wait.Cause;
import org.marey.analysis.waits.Wait.Reason;
import org.marey.base.InputException;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.CorridorTrain;

/** Follows one train from event to event, and finds a cause for each second that it loses. */
final class WaitFinder {
  /** The time before which other trains do not let an event happen. */
  private record Hold(int until, Cause cause) {}

  private final Journey journey;
  private final CorridorTrain train;
  private final TimetableGraph events;
  private final List<Wait> waits = new ArrayList<>();

  WaitFinder(Journey journey) {
    this.journey = journey;
    train = journey.train();
    events = new TimetableGraph(journey.schedule());
  }

  List<Wait> find() throws InputException {
    int first = events.departure(journey.index(), train.firstStation());
    int alone = train.requestedDeparture();
    int late = 0;
    for (int event = first; event <= lastEvent(); event++) {
      int earliest = earliest(event);
      int ready =
          event == first
              ? earliest
              : Math.max(earliest, events.time(event - 1) + events.leastStep(event));
      alone = event == first ? alone : Math.max(earliest, alone + events.leastStep(event));
      if (events.time(event) < ready) {
        throw new InputException(
            journey.name()
                + " is at "
                + journey.corridor().station(events.station(event)).name()
                + " sooner than its own limits allow, so its delay cannot be split into waits.");
      }
      absorb(late - (ready - alone));
      Hold hold = hold(event);
      int held = Math.max(ready, Math.min(hold.until(), events.time(event)));
      add(event, ready, held, hold.cause());
      add(event, held, events.time(event), causeAhead(event));
      late = events.time(event) - alone;
    }
    return List.copyOf(waits);
  }

  private int earliest(int event) {
    return events.isDeparture(event) ? train.call(events.station(event)).earliestDeparture() : 0;
  }

  private int lastEvent() {
    return events.last(journey.index());
  }

  /** A window at which the train would have waited anyway takes back the latest waits. */
  private void absorb(int seconds) {
    for (int left = seconds; left > 0; ) {
      Wait last = waits.remove(waits.size() - 1);
      if (last.seconds() > left) {
        waits.add(
            new Wait(last.from(), last.to(), last.end(), last.seconds() - left, last.cause()));
      }
      left -= last.seconds();
    }
  }

  private void add(int event, int start, int end, Cause cause) {
    if (end == start) {
      return;
    }
    int to = events.station(event);
    int from = events.isDeparture(event) ? to : to - 1;
    Wait last = waits.isEmpty() ? null : waits.get(waits.size() - 1);
    if (last != null && last.cause().equals(cause) && last.to() >= from) {
      waits.set(
          waits.size() - 1, new Wait(last.from(), to, end, last.seconds() + end - start, cause));
    } else {
      waits.add(new Wait(from, to, end, end - start, cause));
    }
  }

  /** Time that an obstacle further on would take anyway is lost to that obstacle. */
  private Cause causeAhead(int event) {
    for (int next = event + 1; next <= lastEvent(); next++) {
      Hold hold = hold(next);
      if (hold.until() >= events.time(next)) {
        return hold.cause();
      }
    }
    return Cause.NONE;
  }

  private Hold hold(int event) {
    Hold longest = new Hold(Integer.MIN_VALUE, Cause.NONE);
    for (Gap gap : events.gaps(takesOnlyTrackAsItLeaves(event) ? event - 1 : event)) {
      int until = events.time(gap.earlier()) + gap.seconds();
      int other = events.train(gap.earlier());
      if (until > longest.until() && other != journey.index()) {
        longest = new Hold(until, new Cause(reason(gap, event), other, events.station(event)));
      }
    }
    // Delay counts from the first departure, which also waits for the train to take its track.
    if (events.isDeparture(event) && events.isFirst(event - 1)) {
      Hold entry = hold(event - 1);
      int until = entry.until() + events.leastStep(event);
      return until > longest.until() ? new Hold(until, entry.cause()) : longest;
    }
    return longest;
  }

  /** Such a train waits for the departure before its own, and that is what the user sees. */
  private boolean takesOnlyTrackAsItLeaves(int event) {
    return events.isDeparture(event)
        && events.isFirst(event - 1)
        && events.leastStep(event) == 0
        && journey.corridor().station(events.station(event)).tracks() == 1;
  }

  private Reason reason(Gap gap, int event) {
    if (!events.isDeparture(event)) {
      return gap.rule() == Violation.Kind.CAPACITY ? Reason.TRACKS : Reason.ARRIVAL_HEADWAY;
    }
    if (events.isFirst(event - 1)) {
      return journey.corridor().fixedDispatch() && events.isFirst(gap.earlier() - 1)
          ? Reason.DISPATCH
          : Reason.DEPARTURE_HEADWAY;
    }
    boolean cameLater =
        !events.isFirst(gap.earlier() - 1)
            && events.time(gap.earlier() - 1) > events.time(event - 1);
    return cameLater ? Reason.OVERTAKEN : Reason.DEPARTURE_HEADWAY;
  }
}
