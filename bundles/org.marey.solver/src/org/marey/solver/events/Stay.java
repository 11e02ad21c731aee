package org.marey.solver.events;

/**
 * What needs one track: a call, or the two calls of a turn.
 *
 * @param usable the tracks of its pool that it may use
 */
record Stay(int arrival, int departure, int[] usable) {
  /**
   * Whether the two stays cannot share a track at these times.
   *
   * @param separations if not null, receives the two ways to end that, as departure and arrival
   */
  boolean clashes(Stay other, Events events, int[] time, int headway, Ints separations) {
    if (!overlap(arrival, departure, other.arrival, other.departure, time, headway)) {
      return false;
    }
    int[] calls = {arrival, departure - 1};
    int[] otherCalls = {other.arrival, other.departure - 1};
    boolean allStrangers = true;
    int found = -1;
    int otherFound = -1;
    // A turn's partner is exempt from only one of a stay's two calls, so each pair counts alone.
    for (int call : calls) {
      for (int otherCall : otherCalls) {
        if (!events.network().areStrangers(events.trainOf(call), events.trainOf(otherCall))) {
          allStrangers = false;
        } else if (overlap(call, call + 1, otherCall, otherCall + 1, time, headway)) {
          found = call;
          otherFound = otherCall;
        }
      }
    }
    if (!allStrangers && found < 0) {
      return false;
    }
    if (separations != null) {
      separations.add(allStrangers ? departure : found + 1);
      separations.add(allStrangers ? other.arrival : otherFound);
      separations.add(allStrangers ? other.departure : otherFound + 1);
      separations.add(allStrangers ? arrival : found);
    }
    return true;
  }

  private static boolean overlap(
      int arrival, int departure, int otherArrival, int otherDeparture, int[] time, int headway) {
    return time[departure] + headway > time[otherArrival]
        && time[otherDeparture] + headway > time[arrival];
  }
}
