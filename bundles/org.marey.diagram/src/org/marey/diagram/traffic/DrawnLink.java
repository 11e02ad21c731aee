package org.marey.diagram.traffic;

/**
 * A turn or a connection is drawn from one train's arrival to another's departure, where both lie
 * on the route.
 */
public record DrawnLink(boolean turn, TrainPath from, int call, TrainPath to, int toCall) {
  /** The arrival. */
  public int start() {
    return from.arrival(call);
  }

  /** The departure. */
  public int end() {
    return to.departure(toCall);
  }

  /** Whether any of it lies between two times. */
  public boolean meets(double earliest, double latest) {
    return Math.max(start(), end()) >= earliest && Math.min(start(), end()) <= latest;
  }
}
