package org.marey.solver.events;

/**
 * Something that trains use one after another.
 *
 * @param place the index of the station or the section
 * @param entryHeadway for a {@link Sharing#QUEUE}, the least time between two trains' entries
 */
public record Resource(Kind kind, int place, Sharing sharing, int entryHeadway) {
  /** Which rule it stands for. */
  public enum Kind {
    /** The arrivals at a station in one direction. */
    ARRIVALS,
    /** The departures from a station in one direction. */
    DEPARTURES,
    /** A section in one direction, on which no train can pass another. */
    OPEN_LINE,
    /** A section that holds one train, each way or in all. */
    BLOCK,
    /** A section that trains of both directions share. */
    SINGLE_TRACK,
    /** A station track, for the trains that can use no other. */
    TRACK,
    /** Two moves that cross on the level. */
    FLAT_CROSSING,
    /** A station that trains are taken to leave in the order in which they came. */
    STATION_QUEUE
  }

  /** What it means for one use to come before another. */
  public enum Sharing {
    /** The second enters once the first is released. */
    EXCLUSIVE,
    /** The same, but only between uses on opposite sides. */
    OPPOSED,
    /** The second enters a headway after the first has, and leaves once the first is released. */
    QUEUE
  }
}
