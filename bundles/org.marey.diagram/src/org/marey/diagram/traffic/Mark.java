package org.marey.diagram.traffic;

import java.util.List;
import java.util.Set;

/**
 * A mark points out an overtake, a crossing or a conflict between trains.
 *
 * @param call of the last of the trains; on the open line, the one where the section ends
 * @param place where it happens on the distance axis; NaN off the route
 * @param trains those involved, the one that came first in front
 * @param words what it is, for people to read
 */
public record Mark(
    Kind kind, double time, int call, double place, List<TrainPath> trains, String words) {
  /** What a mark stands for. */
  public enum Kind {
    OVERTAKE,
    /** One train waits for another to leave a single track. */
    CROSSING,
    STATION_CONFLICT,
    OPEN_LINE_CONFLICT
  }

  /** Whether a rule is broken. */
  public boolean isConflict() {
    return kind == Kind.STATION_CONFLICT || kind == Kind.OPEN_LINE_CONFLICT;
  }

  /** Whether it concerns any of these trains. */
  public boolean involves(Set<TrainPath.Id> some) {
    for (TrainPath train : trains) {
      if (some.contains(train.id())) {
        return true;
      }
    }
    return false;
  }
}
