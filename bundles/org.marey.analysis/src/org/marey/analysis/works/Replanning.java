package org.marey.analysis.works;

import java.util.List;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Period;
import org.marey.analysis.disruption.DelayPropagation;
import org.marey.analysis.disruption.RemainingTimetable;
import org.marey.analysis.order.TimetableGraph;
import org.marey.solver.snapshot.Schedule;

/**
 * Searches for the best times around one closure in one period. It always has valid times and a
 * true bound, however soon it is stopped.
 */
abstract class Replanning {
  final Schedule timetable;
  final Closure closure;
  final Period period;
  final int knownAt;
  final RemainingTimetable remaining;
  final Inquiry inquiry;
  private Schedule best;
  private long bound;

  Replanning(Works works, Period period, Inquiry inquiry) {
    timetable = works.timetable();
    closure = works.closure();
    knownAt = works.knownAt();
    this.period = period;
    this.inquiry = inquiry;
    remaining = new RemainingTimetable(timetable, knownAt, connection -> false);
    bound = timetable.delay();
  }

  static Replanning of(Works works, Period period, Inquiry inquiry) {
    Replanning replanning =
        switch (works.closure().kind()) {
          case SECTIONS -> new SectionReplanning(works, period, inquiry);
          case ONE_TRACK -> new OneTrackReplanning(works, period, inquiry);
          case STATION_TRACK -> new TrackReplanning(works, period, inquiry);
        };
    replanning.best = replanning.allWaiting();
    return replanning;
  }

  /** The events that must wait for the end of the closure, if the times are otherwise these. */
  abstract List<Integer> inTheWay(Schedule times, TimetableGraph events);

  /** Looks for better times and a higher bound, in one of so many shares of the time left. */
  abstract void improve(int shares);

  final Schedule best() {
    return best;
  }

  final long addedDelay() {
    return best.delay() - timetable.delay();
  }

  final long leastAddedDelay() {
    return Math.min(bound, best.delay()) - timetable.delay();
  }

  final boolean isOpen() {
    return leastAddedDelay() < addedDelay();
  }

  final void offer(Schedule times) {
    best = times.delay() < best.delay() ? times : best;
  }

  final void raiseBound(long proven) {
    bound = Math.max(bound, proven);
  }

  /** Valid times without a solve: all orders are kept, and whoever is in the way waits. */
  private Schedule allWaiting() {
    DelayPropagation propagation = new DelayPropagation(timetable, 0);
    TimetableGraph events = propagation.events();
    int[] primary = new int[events.count()];
    Schedule times = timetable;
    for (List<Integer> due = inTheWay(times, events);
        !due.isEmpty();
        due = inTheWay(times, events)) {
      due.forEach(event -> primary[event] = period.to() - events.time(event));
      times = propagation.times(primary);
    }
    return times;
  }
}
