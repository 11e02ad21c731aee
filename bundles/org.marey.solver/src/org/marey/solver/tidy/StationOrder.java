package org.marey.solver.tidy;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.marey.solver.snapshot.Corridor;

/** Puts the trains of one station in order. */
final class StationOrder {
  private StationOrder() {}

  static int[] by(Corridor corridor, int station, IntUnaryOperator time) {
    long[] keys = new long[corridor.trains().size()];
    int count = 0;
    for (int train = 0; train < keys.length; train++) {
      if (corridor.train(train).visits(station)) {
        keys[count++] = (long) time.applyAsInt(train) << Integer.SIZE | train;
      }
    }
    Arrays.sort(keys, 0, count);
    int[] trains = new int[count];
    Arrays.setAll(trains, place -> (int) keys[place]);
    return trains;
  }
}
