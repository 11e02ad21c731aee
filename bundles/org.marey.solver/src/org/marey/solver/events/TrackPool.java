package org.marey.solver.events;

/**
 * The tracks that a group of calls draws on: those of one direction at a station, or all of a
 * station that has shared tracks. Within a pool, tracks are counted from 0.
 *
 * @param numbers each track's number in a timetable
 * @param arrivals the arrival events of its calls, in rising order
 * @param uniform whether each call may use every track
 * @param countable whether the tracks suffice exactly when there are never more trains than tracks:
 *     it is uniform, and no vehicles can come back while they still hold a track
 * @param hasChoice whether any call may use more than one track
 */
public record TrackPool(
    int station,
    int headway,
    int[] numbers,
    int[] arrivals,
    boolean uniform,
    boolean countable,
    boolean hasChoice) {
  /** How many tracks it has. */
  public int tracks() {
    return numbers.length;
  }
}
