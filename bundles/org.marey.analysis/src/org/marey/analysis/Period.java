package org.marey.analysis;

import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.base.Limits;

/** A stretch of the service day, in seconds from midnight. */
public record Period(int from, int to) {
  /** Refuses one that is empty or outside the times that a plan can hold. */
  public static Period of(int from, int to) throws InputException {
    Period period = new Period(from, to);
    if (to <= from) {
      throw new InputException(
          "The window "
              + period
              + " is empty: it must end after it starts. Times past midnight go on from 24:00.");
    }
    if (from < 0 || to > Limits.TIME) {
      throw new InputException(
          "The window "
              + period
              + " must lie from 00:00 to "
              + Clock.formatShort(Limits.TIME)
              + ".");
    }
    return period;
  }

  /** Such as "07:00 to 08:00". */
  @Override
  public String toString() {
    return Clock.formatShort(from) + " to " + Clock.formatShort(to);
  }
}
