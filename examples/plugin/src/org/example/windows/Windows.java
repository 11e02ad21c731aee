package org.example.windows;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Chooses the trains that are freed together. */
final class Windows {
  /** The most time that one window gets. */
  static final Duration TIME = Duration.ofMillis(200);

  private Windows() {}

  /**
   * Sweeps over the trains by their times, two at a time, then four, and so on. Each window
   * overlaps half of the one before, and none holds all trains.
   */
  static List<Set<Integer>> over(int trains, ToLongFunction<Integer> time) {
    List<Integer> order =
        IntStream.range(0, trains).boxed().sorted(Comparator.comparingLong(time)).toList();
    List<Set<Integer>> windows = new ArrayList<>();
    for (int size = 2; size < trains; size *= 2) {
      for (int from = 0; from + size / 2 < trains; from += size / 2) {
        windows.add(Set.copyOf(order.subList(from, Math.min(trains, from + size))));
      }
    }
    return windows;
  }
}
