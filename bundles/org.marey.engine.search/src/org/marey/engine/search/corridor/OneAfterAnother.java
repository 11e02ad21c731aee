package org.marey.engine.search.corridor;

import java.util.Arrays;
import java.util.Optional;
import org.marey.engine.search.tree.SuffixTimetable;

/**
 * The timetable in which nobody overtakes: each train follows all earlier ones, one track at a
 * time. A train can always leave later, so it fails only on a latest departure.
 */
public final class OneAfterAnother {
  private OneAfterAnother() {}

  /** Empty if a train would miss a latest departure. */
  public static Optional<SuffixTimetable> of(CorridorEvents events) {
    int[] times = new int[events.count()];
    int[] freeFrom = new int[events.corridor().stations().size()];
    Arrays.fill(freeFrom, Integer.MIN_VALUE);
    long delay = 0;
    for (int train = 0; train < events.trains(); train++) {
      int first = events.first(train);
      int last = events.last(train);
      for (int event = first; event <= last; event++) {
        int station = (events.firstPoint(train) + event - first) / 2;
        times[event] = Math.max(events.floor(event), freeFrom[station]);
        if (event > first) {
          times[event] = Math.max(times[event], times[event - 1] + events.minGap(event - 1));
        }
      }
      for (int event = last; event >= first; event--) {
        if (event < last) {
          times[event] = Math.max(times[event], times[event + 1] - events.maxGap(event));
        }
        if (times[event] > events.ceiling(event)) {
          return Optional.empty();
        }
      }
      for (int station = events.corridor().train(train).firstStation();
          events.corridor().train(train).visits(station);
          station++) {
        freeFrom[station] =
            times[events.departure(train, station)] + events.corridor().station(station).headway();
      }
      delay += events.cost(train, times);
    }
    return Optional.of(
        new SuffixTimetable(
            0, events.trains(), times, SuffixTimetable.empty(events.trains()), delay));
  }
}
