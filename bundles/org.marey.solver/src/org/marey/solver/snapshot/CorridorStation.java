package org.marey.solver.snapshot;

/**
 * A station as one direction sees it.
 *
 * @param headway in seconds, at least 1
 */
public record CorridorStation(String name, int tracks, int headway) {
  /** Refuses a station without a track or a headway. */
  public CorridorStation {
    if (tracks < 1 || headway < 1) {
      throw new IllegalArgumentException(name + " needs a track and a headway of at least 1 s");
    }
  }
}
