package org.marey.solver.routing;

import java.util.List;

/**
 * Trains that each take one way from their first operation to their last, whose resources are never
 * released. No number is negative, every operation but a train's last has a successor, and every
 * index leads somewhere.
 *
 * @param resources their names
 * @param trains the operations of each, at least one
 */
public record RoutingProblem(
    List<String> resources, List<List<Operation>> trains, List<DelayCost> costs) {
  /** Keeps its own copies of the lists. */
  public RoutingProblem {
    resources = List.copyOf(resources);
    trains = trains.stream().map(List::copyOf).toList();
    costs = List.copyOf(costs);
  }

  /** Whether there is such a train, and it has such an operation. */
  public boolean has(int train, int operation) {
    return train >= 0
        && train < trains.size()
        && operation >= 0
        && operation < trains.get(train).size();
  }
}
