package org.marey.solver.snapshot;

/**
 * The stretch between two consecutive stations of a line. Stations are indices into the network.
 *
 * @param from the station that comes first on the line
 * @param single whether both directions share one track
 * @param block whether it holds one train at a time; on double track, one each way
 * @param reversedAtFrom whether running along the line counts as backward at {@code from}
 * @param reversedAtTo the same at {@code to}
 */
public record Section(
    String line,
    int from,
    int to,
    boolean single,
    boolean block,
    boolean reversedAtFrom,
    boolean reversedAtTo) {
  /** Refuses a section that ends where it starts. */
  public Section {
    if (from < 0 || to < 0 || from == to) {
      throw new IllegalArgumentException("A section of " + line + " needs two stations");
    }
  }

  /** Whether the station is one of its two ends. */
  public boolean touches(int station) {
    return station == from || station == to;
  }

  /** The end opposite to the given one. */
  public int otherEnd(int station) {
    return station == from ? to : from;
  }

  /** Whether a train that comes over the section to one of its ends arrives there forward. */
  public boolean arrivesForwardAt(int station) {
    return station == to ? !reversedAtTo : reversedAtFrom;
  }

  /** Whether a train that enters the section at one of its ends leaves there forward. */
  public boolean leavesForwardAt(int station) {
    return !arrivesForwardAt(station);
  }
}
