package org.marey.analysis.works;

import java.util.ArrayList;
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
    Replanning asked = Replanning.of(this, period, inquiry);
    improve(asked, tryOtherTimes ? 4 : 2);
    List<Replanning> others = new ArrayList<>();
    List<Period> periods = tryOtherTimes ? periods() : List.of();
    for (int done = 0; done < periods.size() && !inquiry.isOver(); done++) {
      Period next = periods.get(done);
      inquiry.report("Trying " + next, (double) done / periods.size());
      others.add(next.equals(period) ? asked : Replanning.of(this, next, inquiry));
      if (!next.equals(period)) {
        improve(others.get(done), periods.size() - done + 1);
      }
    }
    // The first turn has left time for solves that had to follow it.
    improve(asked, 1);
    return new WorksOutcome(this, asked, others, others.size() == periods.size());
  }

  private static void improve(Replanning replanning, int shares) {
    if (replanning.isOpen() && !replanning.inquiry.isOver()) {
      replanning.improve(shares);
    }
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
