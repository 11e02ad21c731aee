package org.marey.io.published.line;

import org.marey.model.LinkKind;

/**
 * A turn or a connection from the arrival of one working to the departure of another.
 *
 * @param station where the first arrives; null for a turn
 * @param toStation where the second leaves; null for a turn
 * @param least in seconds; the plan asks for less where the published times allow no more
 */
public record PublishedLink(
    LinkKind kind, Working from, String station, Working to, String toStation, int least) {
  /** The vehicles of the first working go on as the second. */
  public static PublishedLink turn(Working from, Working to, int least) {
    return new PublishedLink(LinkKind.TURN, from, null, to, null, least);
  }
}
