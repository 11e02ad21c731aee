package org.marey.io.published.line;

import java.util.List;

/**
 * Holds what a planner's own file says of a halt, and a feed does not.
 *
 * @param exact whether it gives the arrival and the departure, even if they are equal
 * @param track among those of the {@link StationLayout}, from 1; 0 where it gives none
 * @param usable the tracks that the train may use; empty for any
 * @param leastDwell null where it gives none
 */
public record HaltDetails(boolean exact, int track, List<Integer> usable, Integer leastDwell) {
  /** For a source that says nothing. */
  public static final HaltDetails NONE = new HaltDetails(false, 0, List.of(), null);
}
