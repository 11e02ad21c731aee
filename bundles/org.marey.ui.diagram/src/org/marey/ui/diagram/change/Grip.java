package org.marey.ui.diagram.change;

import org.marey.diagram.traffic.TrainPath;

/**
 * What a drag takes hold of: a whole train, or its dwell at or its run into one call, or its link
 * handle.
 */
public record Grip(Kind kind, int call) {
  /** The whole train. */
  public static final Grip TRAIN = new Grip(Kind.TRAIN, 0);

  /** What changes. */
  public enum Kind {
    TRAIN,
    DWELL,
    RUN,
    /** No time changes: the drag leads to another train, to make a turn or a connection. */
    LINK
  }

  /** Whether the arrival at a call moves. */
  boolean movesArrival(int other) {
    return kind == Kind.DWELL && call == 0
        ? other == 0
        : other > call || other == call && kind != Kind.DWELL;
  }

  /**
   * Whether the departure from a call moves. The first dwell ends where it is, and starts earlier.
   */
  boolean movesDeparture(int other) {
    return other >= call && !(kind == Kind.DWELL && call == 0);
  }

  /** How much {@link #value} grows for each second that the grip moves to the right. */
  int sign() {
    return kind == Kind.DWELL && call == 0 ? -1 : 1;
  }

  /** The train's first departure, or the dwell, or the running time. */
  public int value(TrainPath path) {
    return switch (kind) {
      case TRAIN, LINK -> path.departure(0);
      case DWELL -> path.departure(call) - path.arrival(call);
      case RUN -> path.arrival(call) - path.departure(call - 1);
    };
  }

  /** Such as "Dwell at Harbour". */
  public String title(TrainPath path) {
    return switch (kind) {
      case TRAIN, LINK -> "Leaves " + station(path, 0);
      case DWELL -> "Dwell at " + station(path, call);
      case RUN -> "Running time from " + station(path, call - 1) + " to " + station(path, call);
    };
  }

  static String station(TrainPath path, int call) {
    return path.station(call).name();
  }
}
