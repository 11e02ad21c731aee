package org.marey.io.published.line;

/**
 * What a source says of a train at one station. Both times are known, or both are {@link #UNTIMED}.
 *
 * @param stops false for a pass
 */
public record Halt(String station, int arrival, int departure, boolean stops) {
  /** A time that the source leaves blank. */
  public static final int UNTIMED = Integer.MIN_VALUE;

  /** Whether the source gives its times. */
  public boolean isTimed() {
    return departure != UNTIMED;
  }

  /** The same halt some seconds later. */
  public Halt later(int seconds) {
    return isTimed() ? new Halt(station, arrival + seconds, departure + seconds, stops) : this;
  }
}
