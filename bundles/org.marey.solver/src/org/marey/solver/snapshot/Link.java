package org.marey.solver.snapshot;

/**
 * Ties the times of one train to those of another. Trains are indices into the network, and calls
 * into their train.
 *
 * @param call for a turn, the train's last; {@link #EVERY_CALL} for an interval over the whole run
 * @param toCall for a turn, 0; {@link #EVERY_CALL} when {@code call} is
 * @param min seconds
 * @param max seconds, or {@link #NO_MAX}
 */
public record Link(Kind kind, int train, int call, int toTrain, int toCall, int min, int max) {
  /** The call of an interval that holds for every arrival and departure, call by call. */
  public static final int EVERY_CALL = -1;

  /** The maximum of a link that has none. */
  public static final int NO_MAX = Integer.MAX_VALUE;

  /** Which two times lie between the minimum and the maximum apart. */
  public enum Kind {
    /** From an arrival to a departure with the same vehicles, which stay on their track. */
    TURN,
    /** From an arrival to a departure. */
    CONNECTION,
    /** From a departure to a departure, or from each time of one train to that of the other. */
    INTERVAL
  }

  /** Refuses a minimum above the maximum, and every call for anything but an interval. */
  public Link {
    if (min > max) {
      throw new IllegalArgumentException("A link's minimum is above its maximum");
    }
    if ((call == EVERY_CALL) != (toCall == EVERY_CALL)
        || call == EVERY_CALL && kind != Kind.INTERVAL) {
      throw new IllegalArgumentException("Only an interval holds at every call, of both trains");
    }
  }

  /** Whether it has an upper limit. */
  public boolean hasMax() {
    return max != NO_MAX;
  }

  /** The same link between trains of other indices. */
  public Link between(int otherTrain, int otherToTrain) {
    return new Link(kind, otherTrain, call, otherToTrain, toCall, min, max);
  }
}
