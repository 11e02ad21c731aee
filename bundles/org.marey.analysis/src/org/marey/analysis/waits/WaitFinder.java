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
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.NetworkTrain;

/** Follows one train from event to event, and finds a cause for each second that it loses. */
final class WaitFinder {
  /** The time before which other trains do not let an event happen. */
  private record Hold(int until, Cause cause) {}

  private final Journey journey;
  private final NetworkTrain train;
  private final TimetableGraph events;
  private final List<Wait> waits = new ArrayList<>();

  WaitFinder(Journey journey) {
    this.journey = journey;
    train = journey.train();
    events = new TimetableGraph(journey.schedule());
  }

  List<Wait> find() throws InputException {
    int first = events.departure(journey.index(), 0);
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
                + journey.station(events.call(event))
                + " sooner than its own limits allow, so its delay cannot be split into waits.");
      }
      absorb(late - (ready - alone));
      Hold hold = hold(event, false);
      int held = Math.max(ready, Math.min(hold.until(), events.time(event)));
      add(event, ready, held, hold.cause());
      add(event, held, events.time(event), causeOfRest(event, held > ready ? hold.cause() : null));
      late = events.time(event) - alone;
    }
    return List.copyOf(waits);
  }

  private int earliest(int event) {
    return events.isDeparture(event) ? events.limits(event).limits().earliestDeparture() : 0;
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
    int to = events.call(event);
    int from = events.isDeparture(event) ? to : to - 1;
    Wait last = waits.isEmpty() ? null : waits.get(waits.size() - 1);
    if (last != null && last.cause().equals(cause) && last.to() >= from) {
      waits.set(
          waits.size() - 1, new Wait(last.from(), to, end, last.seconds() + end - start, cause));
    } else {
      waits.add(new Wait(from, to, end, end - start, cause));
    }
  }

  /**
   * Why an event is later than its own holds ask.
   *
   * @param stopper what has held it for part of the time; may be null
   */
  private Cause causeOfRest(int event, Cause stopper) {
    boolean brakes =
        events.isDeparture(event)
            && events.time(event) - events.time(event - 1) <= events.limits(event).stopLoss();
    if (brakes && stopper != null) {
      return stopper;
    }
    // Time that an obstacle further on would take anyway is lost to that obstacle.
    for (boolean mutual : List.of(false, true)) {
      for (int next = event; next <= lastEvent(); next++) {
        Hold hold = hold(next, mutual);
        if (hold.until() >= events.time(next)) {
          return hold.cause();
        }
      }
    }
    return brakes ? new Cause(Reason.STOP_LOSS, -1, events.station(event)) : Cause.NONE;
  }

  /**
   * @param mutual whether to count intervals and the end of a turn. They bind both trains at once,
   *     so they are always tight and would hide any other cause.
   */
  private Hold hold(int event, boolean mutual) {
    Hold longest = new Hold(Integer.MIN_VALUE, Cause.NONE);
    for (Gap gap : events.gaps(event)) {
      int until = events.time(gap.earlier()) + gap.seconds();
      int other = events.train(gap.earlier());
      boolean bindsBoth =
          gap.rule() == Violation.Kind.INTERVAL
              || gap.rule() == Violation.Kind.TURN && event == lastEvent();
      if (until > longest.until() && other != journey.index() && (mutual || !bindsBoth)) {
        longest = new Hold(until, new Cause(reason(gap, event), other, events.station(event)));
      }
    }
    // Delay counts from the first departure, which also waits for the train to take its track.
    if (events.isDeparture(event) && events.isFirst(event - 1)) {
      Hold entry = hold(event - 1, mutual);
      int until = entry.until() + events.leastStep(event);
      Cause cause = entry.cause();
      if (cause.reason() == Reason.TRACKS && takesOnlyTrackAsItLeaves(event)) {
        cause =
            new Cause(leavingFirstStation(cause.behind(), event), cause.behind(), cause.station());
      }
      return until > longest.until() ? new Hold(until, cause) : longest;
    }
    return longest;
  }

  /** Such a train waits for the departure before its own, and that is what the user sees. */
  private boolean takesOnlyTrackAsItLeaves(int event) {
    NetworkStation station = journey.network().station(events.station(event));
    return events.leastStep(event) == 0 && station.tracks() == 1 && station.sharedTracks() == 0;
  }

  private Reason reason(Gap gap, int event) {
    return switch (gap.rule()) {
      case CAPACITY -> Reason.TRACKS;
      case ARRIVAL_HEADWAY -> Reason.ARRIVAL_HEADWAY;
      case SINGLE_TRACK -> Reason.CROSSING;
      // The other train has left the block here, so it came the other way.
      case BLOCK ->
          events.station(gap.earlier()) == events.station(event) ? Reason.CROSSING : Reason.BLOCK;
      case FLAT_CROSSING -> Reason.JUNCTION;
      case TURN -> Reason.TURN;
      case CONNECTION -> Reason.CONNECTION;
      case INTERVAL -> Reason.INTERVAL;
      default -> leaving(gap, event);
    };
  }

  private Reason leavingFirstStation(int other, int event) {
    Network network = journey.network();
    return network.fixedDispatch()
            && network.train(other).call(0).station() == events.station(event)
        ? Reason.DISPATCH
        : Reason.DEPARTURE_HEADWAY;
  }

  private Reason leaving(Gap gap, int event) {
    if (events.isFirst(event - 1)) {
      return leavingFirstStation(events.train(gap.earlier()), event);
    }
    boolean cameLater =
        !events.isFirst(gap.earlier() - 1)
            && events.time(gap.earlier() - 1) > events.time(event - 1);
    return cameLater ? Reason.OVERTAKEN : Reason.DEPARTURE_HEADWAY;
  }
}
