package org.marey.analysis.disruption;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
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

  /** The lateness of an event passes to a later one, less the buffer between them. */
  private record Push(int later, int buffer, boolean connection) {}

  private final Schedule timetable;
  private final TimetableGraph events;
  private final int hold;
  private final int[] inTimeOrder;
  private final int[] rank;
  private final List<List<Push>> pushes = new ArrayList<>();

  /**
   * @param hold a train waits for a connection only if it then leaves at most so many seconds late
   */
  public DelayPropagation(Schedule timetable, int hold) {
    this.timetable = timetable;
    this.hold = hold;
    events = new TimetableGraph(timetable);
    inTimeOrder =
        IntStream.range(0, events.count())
            .boxed()
            .sorted(Comparator.comparingInt(events::time))
            .mapToInt(Integer::intValue)
            .toArray();
    rank = new int[inTimeOrder.length];
    for (int place = 0; place < rank.length; place++) {
      rank[inTimeOrder[place]] = place;
      pushes.add(new ArrayList<>(2));
    }
    for (int event = 0; event < rank.length; event++) {
      for (TimetableGraph.Gap gap : events.gaps(event)) {
        if (!gap.maximum() && gap.rule() != Violation.Kind.INTERVAL) {
          int buffer = events.time(event) - events.time(gap.earlier()) - gap.seconds();
          pushes
              .get(gap.earlier())
              .add(new Push(event, buffer, gap.rule() == Violation.Kind.CONNECTION));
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
    BitSet due = new BitSet();
    for (int event = 0; event < rank.length; event++) {
      if (late[event] > 0) {
        due.set(rank[event]);
        spread.origin()[event] = events.train(event);
        spread.passedAt()[event] = -1;
      }
    }
    // Nearly every event waits only for earlier ones, so this seldom has to go back.
    for (int place = due.nextSetBit(0); place >= 0; place = due.nextSetBit(place)) {
      due.clear(place);
      int event = inTimeOrder[place];
      if (events.isDeparture(event)) {
        int dwell = events.time(event) + late[event] - events.time(event - 1) - late[event - 1];
        late[event] += dwell > 0 ? Math.max(0, events.limits(event).stopLoss() - dwell) : 0;
      }
      if (event != events.last(events.train(event))) {
        int next = event + 1;
        int buffer = events.time(next) - events.time(event) - events.leastStep(next);
        boolean raised = raise(spread, event, next, late[event] - buffer, spread.passedAt()[event]);
        if (events.isDeparture(next) && late[next] == 0) {
          spread.origin()[next] = spread.origin()[event];
          spread.passedAt()[next] = spread.passedAt()[event];
        }
        // A later arrival may leave a dwell that is too short for a stop.
        if (raised || events.isDeparture(next)) {
          due.set(rank[next]);
          place = Math.min(place, rank[next]);
        }
      }
      for (Push push : together ? pushes.get(event) : List.<Push>of()) {
        int needed = late[event] - push.buffer();
        if ((!push.connection() || needed <= hold)
            && raise(spread, event, push.later(), needed, events.station(push.later()))) {
          due.set(rank[push.later()]);
          place = Math.min(place, rank[push.later()]);
        }
      }
    }
    return spread;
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
