package org.marey.solver.routing;

import java.util.List;

/**
 * One rule that a routing solution breaks.
 *
 * @param event its place among the solution's starts; {@link #NO_EVENT} for a fault of the whole
 * @param trains those involved, the one that came first in front
 * @param message all of this in words
 */
public record RoutingViolation(Kind kind, int event, List<Integer> trains, String message) {
  /** The event of a violation that belongs to none. */
  public static final int NO_EVENT = -1;

  /** The rules of a valid solution. */
  public enum Kind {
    /** An event names a train or an operation that the problem lacks. */
    UNKNOWN,
    /** An event stands after a later one. */
    ORDER,
    WINDOW,
    /** A train does not go from its first operation to its last by successors. */
    ROUTE,
    DURATION,
    RESOURCE,
    /** The cost is not the one claimed. */
    COST
  }

  /** Keeps its own copy of the trains. */
  public RoutingViolation {
    trains = List.copyOf(trains);
  }
}
