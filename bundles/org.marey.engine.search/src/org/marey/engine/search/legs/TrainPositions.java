package org.marey.engine.search.legs;

import java.util.Arrays;
import org.marey.solver.snapshot.Network;

/** Where the trains are, without the times: not started, standing at a station, or finished. */
final class TrainPositions {
  /** A train can start ahead of fewer than this many of lower number. */
  static final int WINDOW = Long.SIZE - 1;

  /** Per slot, the train that stands on that track. At a station they fill the last slots. */
  final int[] standing;

  /** The lowest train that has not started. */
  int next;

  /** Bit i says that train {@code next + i} has started. */
  long ahead;

  /** The next leg starts at this point at the latest. */
  int limit;

  /** Of {@link #standing}, kept up to date. */
  private int standingHash;

  TrainPositions(int slots) {
    standing = new int[slots];
    Arrays.fill(standing, Network.NO_TRAIN);
  }

  void copy(TrainPositions other) {
    System.arraycopy(other.standing, 0, standing, 0, standing.length);
    next = other.next;
    ahead = other.ahead;
    limit = other.limit;
    standingHash = other.standingHash;
  }

  boolean hasStarted(int train) {
    return train < next || train - next < WINDOW && (ahead >>> train - next & 1) != 0;
  }

  /** No train from this number on has started. */
  int untouched() {
    return next + Long.SIZE - Long.numberOfLeadingZeros(ahead);
  }

  void start(int train) {
    ahead |= 1L << train - next;
    int passed = Long.numberOfTrailingZeros(~ahead);
    ahead >>>= passed;
    next += passed;
  }

  /** Once when the train stops at the station, and once when it leaves. */
  void toggle(int train, int station) {
    standingHash ^= mix((long) train << Integer.SIZE | station + 1);
  }

  @Override
  public int hashCode() {
    return standingHash ^ mix(ahead * 1_000_003 + next * 8191L + limit);
  }

  @Override
  public boolean equals(Object object) {
    return object instanceof TrainPositions other
        && next == other.next
        && ahead == other.ahead
        && limit == other.limit
        && Arrays.equals(standing, other.standing);
  }

  private static int mix(long value) {
    long mixed = value * 0x9E3779B97F4A7C15L;
    return (int) ((mixed ^ mixed >>> 29) * 0xD6E8FEB86659FD93L >>> Integer.SIZE);
  }
}
