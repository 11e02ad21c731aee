package org.marey.solver.check;

import java.util.List;

/**
 * One broken rule. Trains and the station are indices into the schedule's corridor.
 *
 * @param station for a running time or an overtake on the open line, where the section ends
 * @param trains those involved, the one that came first in front
 * @param time about when it happens, in seconds from midnight
 * @param secondsShort by how much the rule is missed; 0 for a track that does not exist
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
    /** Two trains on one track, or a track that the station lacks. */
    TRACK,
    DISPATCH
  }

  /** Keeps its own copy of the trains. */
  public Violation {
    trains = List.copyOf(trains);
  }
}
