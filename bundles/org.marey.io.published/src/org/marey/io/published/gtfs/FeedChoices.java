package org.marey.io.published.gtfs;

import org.marey.io.published.DistanceUnit;

/**
 * Holds what a user may decide about the import of a feed.
 *
 * @param skipFaulty whether to leave faulty trips out, rather than refuse them
 * @param unit of shape_dist_traveled; null to tell it from the feed
 */
public record FeedChoices(boolean skipFaulty, DistanceUnit unit, Turns turns) {
  /** For a user who decides nothing. */
  public static final FeedChoices DEFAULT = new FeedChoices(false, null, Turns.BLOCKS);

  /** Which trains become turns. */
  public enum Turns {
    /** Those that the feed joins. */
    BLOCKS,
    /** These, and the other arrivals and departures at each terminus. */
    PAIR,
    NONE
  }
}
