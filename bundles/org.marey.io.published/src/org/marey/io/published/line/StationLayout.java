package org.marey.io.published.line;

import java.util.Set;

/**
 * Holds what a planner's own file says of a station's tracks, and a feed does not.
 *
 * @param tracks for trains of either direction; 0 where the file does not say
 * @param headway null where it does not say
 * @param singleTo the neighbours to which single track leads
 */
public record StationLayout(int tracks, Integer headway, Set<String> singleTo) {
  /** For a source that says nothing. */
  public static final StationLayout UNKNOWN = new StationLayout(0, null, Set.of());
}
