package org.marey.planning.edits;

import org.marey.solver.snapshot.Schedule;

/**
 * The part of a train's run that a {@link Retiming} changes: the whole train, its dwell at one
 * call, or its running time into one call. The later times of the train follow.
 */
public record RetimedPart(Kind kind, int call) {
  /** The whole train. */
  public static final RetimedPart TRAIN = new RetimedPart(Kind.TRAIN, 0);

  /** What changes. */
  public enum Kind {
    TRAIN,
    DWELL,
    RUN
  }

  /**
   * How much {@link #value} grows for each second that the part moves later. The first dwell ends
   * where it is, and so grows by starting earlier.
   */
  public int sign() {
    return kind == Kind.DWELL && call == 0 ? -1 : 1;
  }

  /** The train's first departure, or the dwell, or the running time, in seconds. */
  public int value(Schedule schedule, int train) {
    return switch (kind) {
      case TRAIN -> schedule.departureOfCall(train, 0);
      case DWELL -> schedule.departureOfCall(train, call) - schedule.arrivalOfCall(train, call);
      case RUN -> schedule.arrivalOfCall(train, call) - schedule.departureOfCall(train, call - 1);
    };
  }

  boolean movesArrival(int other) {
    return sign() < 0 ? other == 0 : other > call || other == call && kind != Kind.DWELL;
  }

  boolean movesDeparture(int other) {
    return other >= call && sign() > 0;
  }
}
