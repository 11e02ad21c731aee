package org.marey.analysis.works;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Journey;
import org.marey.analysis.Period;
import org.marey.analysis.disruption.RemainingTimetable;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.planning.times.Schedules;
import org.marey.solver.events.TimetableTracks;
import org.marey.solver.snapshot.Schedule;

/**
 * Puts a closure into the timetable that it disturbs, and plans again around it.
 *
 * @param timetable of the whole plan, with all its tracks
 * @param knownAt nothing changes before then; {@link RemainingTimetable#START_OF_DAY} for planned
 *     works
 */
public record Works(Schedule timetable, Closure closure, Period period, int knownAt) {
  private static final int HOUR = 3600;

  /** The periods that look best come first, and none gets less than this part of the time left. */
  private static final int MOST_SHARES = 5;

  /** Refuses a timetable with conflicts, and a closure that begins before it is known. */
  public static Works of(Schedule timetable, Closure closure, Period period, OptionalInt knownAt)
      throws InputException {
    Schedules.requireValid(timetable);
    if (knownAt.isPresent() && knownAt.getAsInt() > period.from()) {
      throw new InputException(
          "The closure begins at "
              + Clock.formatShort(period.from())
              + ", so it cannot become known only at "
              + Clock.formatShort(knownAt.getAsInt())
              + ".");
    }
    return new Works(
        TimetableTracks.complete(timetable),
        closure,
        period,
        knownAt.orElse(RemainingTimetable.START_OF_DAY));
  }

  /**
   * Plans again around it.
   *
   * @param tryOtherTimes also for a closure of that length from each full hour of the service day
   */
  public WorksOutcome replan(boolean tryOtherTimes, Inquiry inquiry) {
    inquiry.report("Planning around the closure", 0);
    RemainingTimetable remaining = new RemainingTimetable(timetable, knownAt, connection -> false);
    Replanning<?> asked = Replanning.of(this, period, remaining);
    asked.improve(inquiry.share(tryOtherTimes ? 4 : 1));
    // Each period gets its first range before any is solved, so that a stop leaves none out.
    List<Replanning<?>> others = new ArrayList<>();
    List<Period> periods = tryOtherTimes ? periods() : List.of();
    for (int done = 0; done < periods.size() && !inquiry.isOver(); done++) {
      Period next = periods.get(done);
      others.add(next.equals(period) ? asked : Replanning.of(this, next, remaining));
    }
    others.sort(Comparator.comparingLong(Replanning::addedDelay));
    for (int done = 0; done < others.size(); done++) {
      inquiry.report("Trying " + others.get(done).period(), (double) done / others.size());
      others.get(done).improve(inquiry.share(Math.min(MOST_SHARES, others.size() - done)));
    }
    // The first turn has left time for solves that had to follow it.
    asked.improve(inquiry);
    return new WorksOutcome(this, asked, others, others.size() == periods.size());
  }

  /** Those that lie between the first departure and the last arrival; outside, nothing runs. */
  private List<Period> periods() {
    List<Journey> journeys = Journey.all(List.of(timetable)).toList();
    int first = Math.max(knownAt, journeys.stream().mapToInt(Journey::start).min().orElse(0));
    int last = journeys.stream().mapToInt(one -> one.start() + one.duration()).max().orElse(0);
    int length = period.to() - period.from();
    List<Period> periods = new ArrayList<>();
    for (int from = (first + HOUR - 1) / HOUR * HOUR; from + length <= last; from += HOUR) {
      periods.add(new Period(from, from + length));
    }
    if (!periods.contains(period)) {
      periods.add(period);
    }
    return periods;
  }
}
