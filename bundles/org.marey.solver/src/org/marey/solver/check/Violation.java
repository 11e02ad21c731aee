package org.marey.solver.check;

import java.util.List;

/**
 * One broken rule. Trains and the station are indices into the schedule's network or corridor.
 *
 * @param station for a rule of a section, where it ends for the last of the trains; for a link,
 *     where the last of the trains is
 * @param trains those involved, the one that came first in front; for a link, in the link's order
 * @param time about when it happens, in seconds from midnight
 * @param secondsShort by how much the rule is missed; 0 for a track that is wrong or missing
 * @param message all of this in words
 */
public record Violation(
    Kind kind, int station, List<Integer> trains, int time, long secondsShort, String message) {
  /** The rules of a valid timetable. */
  public enum Kind {
    RUNNING_TIME,
    DWELL,
    WINDOW,
    ARRIVAL_HEADWAY,
    DEPARTURE_HEADWAY,
    OPEN_LINE,
    /** More trains than tracks. */
    CAPACITY,
    /** Two trains on one track, or a track that the station lacks or the train may not use. */
    TRACK,
    DISPATCH,
    /** A dwell above 0 that is shorter than the time lost in braking and starting. */
    STOP_LOSS,
    /** No track where the station has shared ones, the call names its tracks or the train turns. */
    NO_TRACK,
    /** Two trains that run opposite ways are in one single-track section. */
    SINGLE_TRACK,
    /** Two trains that run the same way are in one block section. */
    BLOCK,
    FLAT_CROSSING,
    /** A turn is too short or too long, or its two trains differ in hand-over time or track. */
    TURN,
    CONNECTION,
    INTERVAL
  }

  /** Keeps its own copy of the trains. */
  public Violation {
    trains = List.copyOf(trains);
  }
}
