package org.marey.solver.snapshot;

import java.util.List;

/**
 * One stop or pass of a train in a network. The station and section are indices into the network.
 *
 * @param section the one that leads here; {@link #NO_SECTION} at the train's first station
 * @param tracks those that the train may use here; empty for any
 * @param stopWeight how many times the lateness of this departure counts, besides the train's
 *     weight
 * @param stopLoss the dwell is either 0 or at least so many seconds
 */
public record NetworkCall(
    int station, int section, Call limits, List<Integer> tracks, int stopWeight, int stopLoss) {
  /** The section before a train's first station. */
  public static final int NO_SECTION = -1;

  /** Refuses a negative weight or loss. */
  public NetworkCall {
    tracks = List.copyOf(tracks);
    if (stopWeight < 0 || stopLoss < 0) {
      throw new IllegalArgumentException("A stop weight or stop loss must not be negative");
    }
  }

  /** On any track, without a stop weight or a stop loss. */
  public NetworkCall(int station, int section, Call limits) {
    this(station, section, limits, List.of(), 0, 0);
  }

  /** Whether the call does not rule the track out. */
  public boolean mayUse(int track) {
    return tracks.isEmpty() || tracks.contains(track);
  }

  /** The same call with other limits. */
  public NetworkCall withLimits(Call otherLimits) {
    return new NetworkCall(station, section, otherLimits, tracks, stopWeight, stopLoss);
  }
}
