package org.marey.analysis.disruption;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.marey.analysis.order.TimetableGraph;
import org.marey.solver.snapshot.Schedule;

/**
 * Runs a valid timetable with its orders kept. Nothing happens before its time, a late train runs
 * and stops as briefly as it may, and any train can be held anywhere for as long as it takes.
 */
final class DelayPropagation {
  private final Schedule timetable;
  private final TimetableGraph events;
  private final int[] inTimeOrder;

  DelayPropagation(Schedule timetable) {
    this.timetable = timetable;
    events = new TimetableGraph(timetable);
    // Each event waits only for earlier ones, so one pass in this order settles all.
    inTimeOrder =
        IntStream.range(0, events.count())
            .boxed()
            .sorted(Comparator.comparingInt(events::time))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  Schedule timetable() {
    return timetable;
  }

  TimetableGraph events() {
    return events;
  }

  /**
   * How late each event is.
   *
   * @param primary how late each is of its own accord
   * @param together false lets each train run as if it were alone
   */
  int[] lateness(int[] primary, boolean together) {
    int[] late = primary.clone();
    for (int event : inTimeOrder) {
      if (!events.isFirst(event)) {
        push(late, event - 1, events.leastStep(event), event);
      }
      if (together) {
        for (TimetableGraph.Gap gap : events.gaps(event)) {
          push(late, gap.earlier(), gap.seconds(), event);
        }
      }
    }
    return late;
  }

  /** The times that result, without tracks. */
  Schedule times(int[] late) {
    return events.delayedBy(late);
  }

  private void push(int[] late, int earlier, int seconds, int event) {
    int buffer = events.time(event) - events.time(earlier) - seconds;
    late[event] = Math.max(late[event], late[earlier] - buffer);
  }
}
