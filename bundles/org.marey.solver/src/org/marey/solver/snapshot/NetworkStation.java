package org.marey.solver.snapshot;

/**
 * A place in a network. A junction is one station, however many lines meet there.
 *
 * @param line the first line that has the station
 * @param tracks for each direction, numbered from 1
 * @param sharedTracks for either direction, numbered from {@code tracks + 1}
 * @param headway in seconds, at least 1
 * @param clearance seconds from a train's arrival here until the section that it left is free
 */
public record NetworkStation(
    String line, String name, int tracks, int sharedTracks, int headway, int clearance) {
  /** Refuses a station without a track or a headway. */
  public NetworkStation {
    if (tracks < 0 || sharedTracks < 0 || tracks + sharedTracks < 1 || headway < 1) {
      throw new IllegalArgumentException(name + " needs a track and a headway of at least 1 s");
    }
    if (clearance < 0) {
      throw new IllegalArgumentException(name + " has a negative clearance");
    }
  }

  /** The highest number that a track has here. */
  public int lastTrack() {
    return tracks + sharedTracks;
  }
}
