package org.marey.engine.search.tree;

/**
 * When the trains run if nothing delays them, to tell which can be near a given time. Immutable.
 */
public final class TrainSpans {
  private final long[] finishes;
  private final long[] earliestFrom;
  private final long[] latestUpTo;
  private final long longestRelease;
  private final double meanLength;

  /**
   * All in seconds, by train.
   *
   * @param starts no train binds another before this
   * @param longestRelease no train binds another for longer than this after its finish
   */
  public TrainSpans(long[] starts, long[] finishes, long longestRelease) {
    this.finishes = finishes;
    this.longestRelease = longestRelease;
    double sum = 0;
    for (int train = 0; train < starts.length; train++) {
      sum += finishes[train] - starts[train];
    }
    meanLength = sum / Math.max(1, starts.length);
    earliestFrom = new long[starts.length + 1];
    earliestFrom[starts.length] = Long.MAX_VALUE;
    for (int train = starts.length - 1; train >= 0; train--) {
      earliestFrom[train] = Math.min(earliestFrom[train + 1], starts[train]);
    }
    latestUpTo = finishes.clone();
    for (int train = 1; train < latestUpTo.length; train++) {
      latestUpTo[train] = Math.max(latestUpTo[train], latestUpTo[train - 1]);
    }
  }

  /** No train from this number on binds another before this time. */
  public long earliestFrom(int train) {
    return earliestFrom[train];
  }

  public long longestRelease() {
    return longestRelease;
  }

  /** How long a train runs, on average. */
  public double meanLength() {
    return meanLength;
  }

  long finish(int train) {
    return finishes[train];
  }

  /** If none finishes more than so late, no train before the one returned binds another then. */
  int firstPresentAt(long time, long lateness) {
    long finish = time - longestRelease - lateness;
    int low = 0;
    for (int high = latestUpTo.length; low < high; ) {
      int middle = low + high >>> 1;
      if (latestUpTo[middle] < finish) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
