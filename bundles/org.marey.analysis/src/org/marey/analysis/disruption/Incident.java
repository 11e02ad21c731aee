package org.marey.analysis.disruption;

import org.marey.analysis.Journey;
import org.marey.base.Clock;
import org.marey.base.InputException;

/**
 * A train leaves one of its calls so many seconds late.
 *
 * @param hold the longest that another train waits for a connection, in seconds
 */
public record Incident(Journey journey, int call, int seconds, int hold) {
  /** The longest delay that can be simulated, in seconds. */
  public static final int LONGEST = 24 * 3600;

  /** Refuses a delay of nothing, or of more than a day. */
  public static int requireDelay(int seconds) throws InputException {
    if (seconds < 1 || seconds > LONGEST) {
      throw new InputException(
          "A delay must be from 1 s to 24 h, not " + Clock.formatDuration(seconds) + ".");
    }
    return seconds;
  }

  /** When the train should have left, and the delay becomes known. */
  public int moment() {
    return journey.departure(call);
  }
}
