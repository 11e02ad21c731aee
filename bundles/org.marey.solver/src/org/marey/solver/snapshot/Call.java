package org.marey.solver.snapshot;

/**
 * The limits of one train at one station, in seconds. Running times are from the previous station,
 * and mean nothing at the first.
 *
 * @param earliestDeparture 0 where the plan gives none
 * @param latestDeparture {@link #NO_LATEST} where the plan gives none
 */
public record Call(
    int minRun,
    int maxRun,
    int minDwell,
    int maxDwell,
    int earliestDeparture,
    int latestDeparture) {
  /** The latest departure of a train that may leave at any time. */
  public static final int NO_LATEST = Integer.MAX_VALUE;

  /** Refuses negative durations and a minimum above its maximum. */
  public Call {
    if (minRun < 0 || minRun > maxRun || minDwell < 0 || minDwell > maxDwell) {
      throw new IllegalArgumentException(
          "running time "
              + minRun
              + ".."
              + maxRun
              + " or dwell "
              + minDwell
              + ".."
              + maxDwell
              + " is not a range of durations");
    }
  }

  /** Whether the departure has an upper limit. */
  public boolean hasLatest() {
    return latestDeparture != NO_LATEST;
  }

  /** The same limits with another window. */
  public Call withWindow(int earliest, int latest) {
    return new Call(minRun, maxRun, minDwell, maxDwell, earliest, latest);
  }
}
