package org.marey.ui.diagram.change;

import org.marey.diagram.traffic.TrainPath;
import org.marey.planning.edits.RetimedPart;

/**
 * A grip is what a drag takes hold of: a whole train, its dwell at or its run into one call, or its
 * link handle.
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

  /** The part of the train's run that it changes. A link handle stands for the whole train. */
  RetimedPart part() {
    return switch (kind) {
      case TRAIN, LINK -> RetimedPart.TRAIN;
      case DWELL -> new RetimedPart(RetimedPart.Kind.DWELL, call);
      case RUN -> new RetimedPart(RetimedPart.Kind.RUN, call);
    };
  }

  /** How much {@link #value} grows for each second that the grip moves to the right. */
  int sign() {
    return part().sign();
  }

  /** The train's first departure, or the dwell, or the running time. */
  public int value(TrainPath path) {
    return part().value(path.schedule(), path.index());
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
