package org.marey.engine.search.corridor;

import java.util.Arrays;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;

/**
 * A bound from the departure headway of one station alone. The k-th departure there is no earlier
 * than in a queue served first come, first served, and each train is delayed by at least as much as
 * it leaves after the last moment that would still get it in on time. It holds for any number of
 * trains, where the search reaches only the first dozen of a queue.
 */
public final class Bottleneck {
  private Bottleneck() {}

  public static long bound(CorridorEvents events) {
    Corridor corridor = events.corridor();
    long[] arrivalsOnTime = new long[events.trains()];
    long best = 0;
    int leastWeight = corridor.trains().stream().mapToInt(CorridorTrain::weight).min().orElse(1);
    for (int station = corridor.stations().size() - 1; station >= 0; station--) {
      int[] ready = new int[events.trains()];
      int count = 0;
      long delay = 0;
      for (int train = 0; train < events.trains(); train++) {
        if (corridor.train(train).visits(station)) {
          int event = events.departure(train, station);
          long onTime =
              event == events.last(train)
                  ? events.floor(event)
                  : arrivalsOnTime[train] - events.minGap(event);
          arrivalsOnTime[train] = onTime - events.minGap(event - 1);
          delay -= onTime;
          ready[count++] = events.floor(event);
        }
      }
      Arrays.sort(ready, 0, count);
      long free = Long.MIN_VALUE;
      for (int place = 0; place < count; place++) {
        long departure = Math.max(free, ready[place]);
        delay += departure;
        free = departure + corridor.station(station).headway();
      }
      best = Math.max(best, delay * leastWeight);
    }
    return best;
  }
}
