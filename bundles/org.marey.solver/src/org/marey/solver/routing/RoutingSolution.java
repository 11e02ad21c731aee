package org.marey.solver.routing;

import java.util.List;

/**
 * The start of every operation that is taken, valid or not.
 *
 * @param cost as claimed
 * @param starts in order of time; within one second, a resource is released before it is taken
 */
public record RoutingSolution(long cost, List<Start> starts) {
  /** A train starts one of its operations. The time is in seconds. */
  public record Start(long time, int train, int operation) {}

  /** Keeps its own copy of the list. */
  public RoutingSolution {
    starts = List.copyOf(starts);
  }
}
