package org.marey.io.published.network;

import java.util.List;

/**
 * Lists the stops that some trains make, in running order.
 *
 * @param legs from each stop to the next
 * @param family equal for trains that are known to use the same railway; another may run beside it
 */
public record Way(List<String> stations, List<Leg> legs, int family) {
  /**
   * What a source says of the run between two stops.
   *
   * @param seconds the least that a train takes
   * @param km as stated; NaN where it is not
   * @param piece null where there is no shape
   */
  public record Leg(int seconds, double km, Shape.Piece piece) {}
}
