package org.marey.solver.snapshot;

/**
 * Two moves at a station whose ways cross on the level. Two trains that make them do so at least
 * {@code gap} seconds apart. The station and the sections are indices into the network.
 */
public record FlatCrossing(
    int station, Move move, int section, Move otherMove, int otherSection, int gap) {
  /** What a train does at the station. First arrivals and last departures are no such moves. */
  public enum Move {
    /** It comes in from the section. */
    ARRIVAL,
    /** It leaves into the section. */
    DEPARTURE
  }

  /** Refuses a negative gap. */
  public FlatCrossing {
    if (gap < 0) {
      throw new IllegalArgumentException("The gap at a flat crossing must not be negative");
    }
  }
}
