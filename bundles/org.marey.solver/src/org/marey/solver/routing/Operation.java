package org.marey.solver.routing;

import java.util.List;

/**
 * One step that a train may take. It lasts until the train starts its next. Times are in seconds.
 *
 * @param latestStart {@link #NO_LATEST} where there is no limit
 * @param successors the operations of which the train takes one next, all later in its list; none
 *     for its last
 */
public record Operation(
    int earliestStart,
    int latestStart,
    int minDuration,
    List<Hold> holds,
    List<Integer> successors) {
  /** The latest start of an operation that may start at any time. */
  public static final int NO_LATEST = Integer.MAX_VALUE;

  /**
   * A resource that no other train may have during the operation, nor for the release time after.
   *
   * @param resource an index into the problem's resources
   */
  public record Hold(int resource, int release) {}

  /** Keeps its own copies of the lists. */
  public Operation {
    holds = List.copyOf(holds);
    successors = List.copyOf(successors);
  }
}
