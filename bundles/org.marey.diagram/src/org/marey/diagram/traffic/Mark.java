package org.marey.diagram.traffic;

import java.util.List;

/**
 * Something to point out between trains.
 *
 * @param post where it happens; on the open line, where the section ends
 * @param place where it happens on the distance axis
 * @param trains those involved, the one that came first in front
 * @param words what it is, for people to read
 */
public record Mark(
    Kind kind, double time, int post, double place, List<TrainPath> trains, String words) {
  /** What a mark stands for. */
  public enum Kind {
    OVERTAKE,
    STATION_CONFLICT,
    OPEN_LINE_CONFLICT
  }

  /** Whether a rule is broken. */
  public boolean isConflict() {
    return kind != Kind.OVERTAKE;
  }
}
