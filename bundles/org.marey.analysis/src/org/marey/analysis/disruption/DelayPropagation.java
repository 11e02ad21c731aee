package org.marey.analysis.disruption;

import java.util.stream.IntStream;
import org.marey.analysis.order.TimetableGraph;
import org.marey.solver.check.Violation;
import org.marey.solver.events.TimetableTracks;
import org.marey.solver.snapshot.Schedule;

/**
 * Runs a valid timetable with its orders kept. Nothing happens before its time, a late train runs
 * and stops as briefly as it may, and any train can be held anywhere for as long as it takes. Turns
 * pass delay on; intervals and the maximums of links no longer hold.
 */
public final class DelayPropagation {
  /** How long a train waits for a connection unless the user says otherwise, in seconds. */
  public static final int USUAL_HOLD = 180;

  /**
   * One run, by event.
   *
   * @param late in seconds
   * @param origin the train whose own delay that goes back to
   * @param passedAt the station at which it came from another train, or -1
   */
  public record Spread(int[] late, int[] origin, int[] passedAt) {}

  /** The buffer after an event that has no next one in its train. */
  private static final int ENDLESS = Integer.MAX_VALUE;

  private final Schedule timetable;
  private final TimetableGraph events;

  private final int[] inTimeOrder;
  private final int[] rank;

  /** By event: how late it can be before its train's next event is late too. */
  private final int[] ownBuffer;

  private final int[] stopLoss;

  /**
   * The lateness of an event passes to those of other trains, by the pushes from its first to the
   * next event's first.
   */
  private final int[] firstPush;

  private final int[] pushed;
  private final int[] pushBuffer;
  private final int[] pushStation;

  /** The most that a push passes on. More than that breaks a connection. */
  private final int[] pushLimit;

  /**
   * @param hold a train waits for a connection only if it then leaves at most so many seconds late
   */
  public DelayPropagation(Schedule timetable, int hold) {
    this.timetable = timetable;
    events = new TimetableGraph(timetable);
    int count = events.count();
    inTimeOrder =
        IntStream.range(0, count)
            .mapToLong(event -> (long) events.time(event) << Integer.SIZE | event)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
    rank = new int[count];
    ownBuffer = new int[count];
    stopLoss = new int[count];
    firstPush = new int[count + 1];
    for (int event = 0; event < count; event++) {
      rank[inTimeOrder[event]] = event;
      ownBuffer[event] =
          event == events.last(events.train(event))
              ? ENDLESS
              : events.time(event + 1) - events.time(event) - events.leastStep(event + 1);
      stopLoss[event] = events.isDeparture(event) ? events.limits(event).stopLoss() : 0;
      for (TimetableGraph.Gap gap : events.gaps(event)) {
        firstPush[gap.earlier()] += passesDelayOn(gap) ? 1 : 0;
      }
    }
    for (int event = 0; event < count; event++) {
      firstPush[event + 1] += firstPush[event];
    }
    pushed = new int[firstPush[count]];
    pushBuffer = new int[pushed.length];
    pushStation = new int[pushed.length];
    pushLimit = new int[pushed.length];
    for (int event = 0; event < count; event++) {
      for (TimetableGraph.Gap gap : events.gaps(event)) {
        if (passesDelayOn(gap)) {
          int push = --firstPush[gap.earlier()];
          pushed[push] = event;
          pushBuffer[push] = events.time(event) - events.time(gap.earlier()) - gap.seconds();
          pushStation[push] = events.station(event);
          pushLimit[push] = gap.rule() == Violation.Kind.CONNECTION ? hold : ENDLESS;
        }
      }
    }
  }

  Schedule timetable() {
    return timetable;
  }

  /** Of the timetable. */
  public TimetableGraph events() {
    return events;
  }

  /**
   * How late each event is.
   *
   * @param primary how late each is of its own accord
   * @param together false lets each train run as if it were alone
   */
  public Spread spread(int[] primary, boolean together) {
    Spread spread = new Spread(primary.clone(), new int[rank.length], new int[rank.length]);
    int[] late = spread.late();
    boolean[] due = new boolean[rank.length];
    for (int event = 0; event < rank.length; event++) {
      if (late[event] > 0) {
        due[rank[event]] = true;
        spread.origin()[event] = events.train(event);
        spread.passedAt()[event] = -1;
      }
    }
    // Nearly every event waits only for earlier ones, so this seldom has to go back.
    for (int place = 0; place < due.length; ) {
      place = due[place] ? passOn(place, spread, due, together) : place + 1;
    }
    return spread;
  }

  /** Returns the first place in the order of time at which an event may now be due. */
  private int passOn(int place, Spread spread, boolean[] due, boolean together) {
    due[place] = false;
    int first = place + 1;
    int event = inTimeOrder[place];
    int[] late = spread.late();
    if (stopLoss[event] > 0) {
      int dwell = events.time(event) + late[event] - events.time(event - 1) - late[event - 1];
      late[event] += dwell > 0 ? Math.max(0, stopLoss[event] - dwell) : 0;
    }
    if (ownBuffer[event] != ENDLESS) {
      int next = event + 1;
      boolean raised =
          raise(spread, event, next, late[event] - ownBuffer[event], spread.passedAt()[event]);
      if (stopLoss[next] > 0 && late[next] == 0) {
        spread.origin()[next] = spread.origin()[event];
        spread.passedAt()[next] = spread.passedAt()[event];
      }
      // A later arrival may leave a dwell that is too short for a stop.
      if (raised || stopLoss[next] > 0) {
        due[rank[next]] = true;
        first = Math.min(first, rank[next]);
      }
    }
    for (int push = firstPush[event]; together && push < firstPush[event + 1]; push++) {
      int needed = late[event] - pushBuffer[push];
      if (needed <= pushLimit[push]
          && raise(spread, event, pushed[push], needed, pushStation[push])) {
        due[rank[pushed[push]]] = true;
        first = Math.min(first, rank[pushed[push]]);
      }
    }
    return first;
  }

  private static boolean passesDelayOn(TimetableGraph.Gap gap) {
    return !gap.maximum() && gap.rule() != Violation.Kind.INTERVAL;
  }

  /** The times that result, with tracks. */
  public Schedule times(int[] primary) {
    return TimetableTracks.like(events.delayedBy(spread(primary, true).late()), timetable);
  }

  private static boolean raise(Spread spread, int from, int event, int seconds, int passedAt) {
    if (seconds <= spread.late()[event]) {
      return false;
    }
    spread.late()[event] = seconds;
    spread.origin()[event] = spread.origin()[from];
    spread.passedAt()[event] = passedAt;
    return true;
  }
}
