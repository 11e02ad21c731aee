package org.marey.lagrangian;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.marey.solver.snapshot.Corridor;

/**
 * A lower bound on the delay of all corridors together.
 *
 * @param bound no valid timetable has less delay
 * @param history the first iteration of each corridor, then the second of each, and so on
 */
public record BoundResult(long bound, Stop stop, List<Iteration> history, double seconds) {
  /** Copies the history. */
  public BoundResult {
    history = List.copyOf(history);
  }

  /** The most that any corridor took. */
  public int iterations() {
    return history.isEmpty() ? 0 : history.get(history.size() - 1).number();
  }

  /** For each iteration, the sum of the corridors' values. One that has ended keeps its last. */
  public List<Double> values() {
    Map<Corridor, Double> latest = new IdentityHashMap<>();
    double[] sums = new double[iterations()];
    for (int index = 0; index < history.size(); index++) {
      Iteration iteration = history.get(index);
      latest.put(iteration.corridor(), iteration.value());
      if (index + 1 == history.size() || history.get(index + 1).number() > iteration.number()) {
        sums[iteration.number() - 1] = latest.values().stream().mapToDouble(value -> value).sum();
      }
    }
    return Arrays.stream(sums).boxed().toList();
  }
}
