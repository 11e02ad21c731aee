package org.marey.analysis.waits;

/**
 * A part of a train's delay. It begins at its call {@code from} and ends at {@code to}, which are
 * the same for a train that stands.
 *
 * @param end when it is over
 */
public record Wait(int from, int to, int end, int seconds, Cause cause) {
  /** Why a train waits. */
  public enum Reason {
    ARRIVAL_HEADWAY,
    DEPARTURE_HEADWAY,
    /** The departure headway behind a train that came later. */
    OVERTAKEN,
    /** The departure headway behind a train that must be dispatched first. */
    DISPATCH,
    TRACKS,
    /** A train that comes the other way over single track. */
    CROSSING,
    /** A train ahead in a section that holds only one. */
    BLOCK,
    /** A train whose way crosses on the level. */
    JUNCTION,
    TURN,
    CONNECTION,
    INTERVAL,
    /** Braking and starting, for a stop that no other train forces. */
    STOP_LOSS,
    /** Nothing holds the train: the timetable gives it more time than it needs. */
    SLACK
  }

  /**
   * What holds the train. It may lie further on, where the train is not allowed to wait so long.
   *
   * @param behind the other train, or -1
   */
  public record Cause(Reason reason, int behind, int station) {
    static final Cause NONE = new Cause(Reason.SLACK, -1, -1);
  }
}
