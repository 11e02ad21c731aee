package org.marey.engine.search.routes;

/**
 * A moment is a second and a place in the order of events within it, in one long. A hand-over that
 * takes no time still takes a place, so a swap of two trains is a cycle that gains time.
 */
final class Moments {
  static final long NEVER = Long.MAX_VALUE / 2;

  private static final int PLACE_BITS = 20;

  private Moments() {}

  /** The first moment of a second. */
  static long of(long second) {
    return second << PLACE_BITS;
  }

  static long second(long moment) {
    return moment >> PLACE_BITS;
  }

  /** When a train can go on that needs so many seconds. */
  static long after(long moment, int seconds) {
    return seconds == 0 || moment >= NEVER ? moment : of(second(moment) + seconds);
  }

  /** When another train can take a resource that is given up at the moment. */
  static long released(long moment, int seconds) {
    return moment >= NEVER ? NEVER : seconds == 0 ? moment + 1 : of(second(moment) + seconds);
  }

  /** The first moment from which {@link #after} gives at least the wanted one. */
  static long before(long wanted, int seconds) {
    return seconds == 0 || wanted >= NEVER ? wanted : of(second(wanted - 1) + 1 - seconds);
  }

  /** The first moment from which {@link #released} gives at least the wanted one. */
  static long beforeRelease(long wanted, int seconds) {
    return seconds == 0 && wanted < NEVER ? wanted - 1 : before(wanted, seconds);
  }
}
