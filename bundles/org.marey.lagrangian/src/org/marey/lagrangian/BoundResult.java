package org.marey.lagrangian;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.marey.solver.snapshot.Network;

/**
 * Holds a lower bound on the delay of all parts together, and how it was reached.
 *
 * @param bound no valid timetable has less delay
 * @param history the first iteration of each part, then the second of each, and so on
 */
public record BoundResult(long bound, Stop stop, List<Iteration> history, double seconds) {
  /** Copies the history. */
  public BoundResult {
    history = List.copyOf(history);
  }

  /** The most that any part took. */
  public int iterations() {
    return history.isEmpty() ? 0 : history.get(history.size() - 1).number();
  }

  /** For each iteration, the sum of the parts' values. One that has ended keeps its last. */
  public List<Double> values() {
    Map<Network, Double> latest = new IdentityHashMap<>();
    double[] sums = new double[iterations()];
    for (int index = 0; index < history.size(); index++) {
      Iteration iteration = history.get(index);
      latest.put(iteration.part(), iteration.value());
      if (index + 1 == history.size() || history.get(index + 1).number() > iteration.number()) {
        sums[iteration.number() - 1] = latest.values().stream().mapToDouble(value -> value).sum();
      }
    }
    return Arrays.stream(sums).boxed().toList();
  }
}
